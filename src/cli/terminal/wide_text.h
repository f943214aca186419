// Text as libedit wants it, in wide characters. A byte that is no part of a character survives the trip.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace bc::cli {

// bc's input is UTF-8 whatever the locale, so editing is too.
void use_utf8_characters();

std::wstring widen(std::string_view bytes);
std::string narrow(std::wstring_view text);

// How many cells the line editor takes to show the text from the start of a row.
std::size_t display_width(std::wstring_view text);

}  // namespace bc::cli
