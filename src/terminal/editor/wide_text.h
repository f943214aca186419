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

// A place in text that wraps as libedit wraps it.
struct Position {
  std::size_t row = 0;
  std::size_t column = 0;

  // The start of the next row, if the character is too wide for this one.
  Position fitting(wchar_t character, std::size_t columns) const;
  Position after(wchar_t character, std::size_t columns) const;
};

}  // namespace bc::cli
