#include "number/value/literal.h"

#include <algorithm>
#include <string>
#include <vector>

#include "number/error.h"
#include "number/radix.h"

namespace bc {
namespace {

unsigned digit_value(char digit) {
  return digit <= '9' ? digit - '0' : digit - 'A' + 10;
}

// A digit too large for the base counts as the largest that it has.
std::vector<std::uint32_t> clamped_digits(std::string_view text, unsigned base) {
  std::vector<std::uint32_t> digits(text.size());
  std::ranges::transform(text, digits.begin(), [base](char c) { return std::min(digit_value(c), base - 1); });
  return digits;
}

Decimal from_digits(std::string_view whole, std::string_view fraction, unsigned base) {
  if (base == 10) {
    std::string digits;
    digits.reserve(whole.size() + fraction.size());
    digits.append(whole).append(fraction);
    for (char& digit : digits) digit = std::min(digit, '9');
    return {Natural::from_digits(digits), fraction.size()};
  }
  Decimal value{from_radix(clamped_digits(whole, base), base)};
  if (!fraction.empty()) add_in_place(value, fraction_from_radix(clamped_digits(fraction, base), base));
  return value;
}

Decimal parse_mantissa(std::string_view text, unsigned base, LiteralOrigin origin) {
  const std::size_t point = std::min(text.find('.'), text.size());
  std::string_view whole = text.substr(0, point);
  const std::string_view fraction = text.substr(std::min(point + 1, text.size()));
  const bool in_program = origin == LiteralOrigin::Program;
  if (in_program) whole.remove_prefix(std::min(whole.find_first_not_of('0'), whole.size()));

  // A lone digit keeps its value in any base, so that ibase=A always works.
  const bool is_lone = whole.size() == 1 && !(in_program && base == 10 && !fraction.empty());
  if (!is_lone || digit_value(whole[0]) < base) return from_digits(whole, fraction, base);
  return add(Decimal::from_integer(digit_value(whole[0])), from_digits({}, fraction, base));
}

std::int64_t parse_exponent(std::string_view text) {
  // Far past any size limit, and far from overflow.
  constexpr std::int64_t kCeiling = std::int64_t{1} << 50;
  std::int64_t exponent = 0;
  for (const char c : text) {
    if (c >= '0') exponent = std::min(exponent * 10 + (c - '0'), kCeiling);
  }
  return text.starts_with('-') ? -exponent : exponent;
}

}  // namespace

Value parse_any_literal(std::string_view text, unsigned base, LiteralOrigin origin) {
  std::string joined;
  if (text.find('\\') != std::string_view::npos) {
    joined = text;
    std::erase_if(joined, [](char c) { return c == '\\' || c == '\r' || c == '\n'; });
    text = joined;
  }
  const std::size_t mark = text.find('e');
  if (mark == std::string_view::npos) return Value(parse_mantissa(text, base, origin));
  if (base != 10) {
    throw MathError("An exponent needs ibase ten; if this 'e' is a digit, write it in upper case");
  }
  const Decimal mantissa = parse_mantissa(text.substr(0, mark), base, origin);
  return Value(move_point(mantissa, parse_exponent(text.substr(mark + 1))));
}

}  // namespace bc
