// What a number looks like as data: for read(), for --set, and in what read() leaves over.
#pragma once

#include <cstddef>
#include <string_view>

#include "number/value/value.h"

namespace bc::vm {

// What read() passes over before a number.
inline bool is_separator(char c) {
  return static_cast<unsigned char>(c) <= ' ';
}
inline bool is_white_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}
inline char upper_case(char letter) {
  return static_cast<char>(letter & ~('a' - 'A'));
}
inline bool is_letter(char c) {
  return upper_case(c) >= 'A' && upper_case(c) <= 'Z';
}
// A letter in either case, as a digit.
inline unsigned letter_value(char letter) {
  return static_cast<unsigned>(upper_case(letter) - 'A') + 10;
}

inline std::size_t sign_length(std::string_view text) {
  return text.starts_with('-') || text.starts_with('+') ? 1 : 0;
}
// The length of an exponent such as e-3 or E+03 at the start of the text, or 0.
std::size_t exponent_length(std::string_view text);

// These two are about the whole text, which may have a sign.
// 0x, 0o or 0b and digits of that base, all in either case.
bool is_prefixed_number(std::string_view text);
// Digits with perhaps a point, then perhaps an exponent.
bool is_decimal_number(std::string_view text);

// The value of such a text. Throws RuntimeError if its exponent is too large.
Value value_of_number(std::string_view text);

// Whether the line has only white space and numbers, in any base and spelling that is no name in a program.
bool holds_only_numbers(std::string_view line);

}  // namespace bc::vm
