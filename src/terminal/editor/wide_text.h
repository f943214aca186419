// Text as libedit wants it, in wide characters. A byte that is no part of a character survives the trip.
#pragma once

#include <string>
#include <string_view>

namespace bc::terminal {

// bc's input is UTF-8 whatever the locale, so editing is too.
void use_utf8_characters();

std::wstring widen(std::string_view bytes);
std::string narrow(std::wstring_view text);

}  // namespace bc::terminal
