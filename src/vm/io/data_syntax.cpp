#include "vm/io/data_syntax.h"

#include <algorithm>
#include <string>

#include "number/value/arithmetic.h"
#include "number/value/literal.h"
#include "text/encoding.h"

namespace bc::vm {
namespace {

constexpr std::string_view kDecimalDigits = "0123456789";
constexpr std::string_view kDigitsOfAnyBase = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

// Some of these digits, with perhaps a point among them.
bool is_mantissa(std::string_view text, std::string_view digits) {
  const std::size_t point = text.find_first_not_of(digits);
  if (point == text.npos) return !text.empty();
  return text[point] == '.' && text.size() > 1 && text.find_first_not_of(digits, point + 1) == text.npos;
}

}  // namespace

std::size_t exponent_length(std::string_view text) {
  if (!text.starts_with('e') && !text.starts_with('E')) return 0;
  const std::size_t first = 1 + sign_length(text.substr(1));
  std::size_t end = first;
  while (end < text.size() && is_digit(text[end])) ++end;
  return end > first ? end : 0;
}

bool is_prefixed_number(std::string_view text) {
  text.remove_prefix(sign_length(text));
  if (text.size() < 3 || text[0] != '0') return false;
  const char letter = upper_case(text[1]);
  const std::string_view digits = letter == 'X'   ? "0123456789abcdefABCDEF"
                                  : letter == 'O' ? "01234567"
                                  : letter == 'B' ? "01"
                                                  : "";
  return text.find_first_not_of(digits, 2) == text.npos;
}

bool is_decimal_number(std::string_view text) {
  text.remove_prefix(sign_length(text));
  const std::size_t end = std::min(text.find_first_of("eE"), text.size());
  return is_mantissa(text.substr(0, end), kDecimalDigits) &&
         end + exponent_length(text.substr(end)) == text.size();
}

Value value_of_number(std::string_view text) {
  std::string literal(text.substr(sign_length(text)));
  for (char& c : literal) c = is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c;
  Value value;
  parse_literal(value, literal, 10);
  if (text.starts_with('-')) negate(value, value);
  return value;
}

bool holds_only_numbers(std::string_view line) {
  // bc prints a long number with a backslash at the end of every line but the last.
  if (const std::size_t last = line.find_last_not_of("\r\n"); last != line.npos && line[last] == '\\') {
    line = line.substr(0, last);
  }
  for (auto at = line.begin(); (at = std::find_if_not(at, line.end(), is_separator)) != line.end();) {
    const std::string_view word(at, std::find_if(at, line.end(), is_separator));
    const bool is_in_any_base = is_mantissa(word.substr(sign_length(word)), kDigitsOfAnyBase);
    if (!is_in_any_base && !is_decimal_number(word) && !is_prefixed_number(word)) return false;
    at += static_cast<std::ptrdiff_t>(word.size());
  }
  return true;
}

}  // namespace bc::vm
