#include "number/value/literal.h"

#include <algorithm>
#include <string>
#include <vector>

#include "number/error.h"
#include "number/natural/radix.h"
#include "number/value/arithmetic.h"

namespace bc {
namespace {

unsigned digit_value(char digit) {
  // Anything but a digit comes out larger than any base.
  return digit <= '9' ? digit - '0' : (digit | ('a' - 'A')) - 'a' + 10;
}

unsigned prefix_base(std::string_view text) {
  return text.starts_with("0x") ? 16 : text.starts_with("0o") ? 8 : text.starts_with("0b") ? 2 : 0;
}

// A whole number below 2^63 needs no allocation.
std::optional<std::int64_t> to_word(std::string_view text, unsigned base) {
  std::int64_t word = 0;
  for (const char c : text) {
    const unsigned digit = digit_value(c);
    if (digit >= base || __builtin_mul_overflow(word, base, &word) ||
        __builtin_add_overflow(word, digit, &word)) {
      return std::nullopt;
    }
  }
  return word;
}

// Digits that are all below the base. At face value, the excess of each is carried to the left.
std::vector<std::uint32_t> proper_digits(std::string_view whole, std::string_view fraction, unsigned base,
                                         DigitRule rule) {
  // What is carried out at the top is below 36, which has six digits in base two.
  constexpr std::size_t kCarryDigits = 6;
  std::vector<std::uint32_t> digits(kCarryDigits + whole.size() + fraction.size());
  std::ranges::transform(whole, digits.begin() + kCarryDigits, digit_value);
  std::ranges::transform(fraction, digits.end() - fraction.size(), digit_value);
  for (std::size_t i = digits.size(); i-- > 1;) {
    if (digits[i] < base) continue;
    if (rule == DigitRule::FaceValue) digits[i - 1] += digits[i] / base;
    digits[i] = rule == DigitRule::FaceValue ? digits[i] % base : base - 1;
  }
  return digits;
}

Value from_digits(std::string_view whole, std::string_view fraction, unsigned base, DigitRule rule) {
  const auto is_decimal = [](std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return c <= '9'; });
  };
  if (base == 10 && is_decimal(whole) && is_decimal(fraction)) {
    if (fraction.empty()) return Value(Decimal{Natural::from_digits(whole)});
    std::string digits;
    digits.reserve(whole.size() + fraction.size());
    return Value(Decimal{Natural::from_digits(digits.append(whole).append(fraction)), fraction.size()});
  }
  const std::vector<std::uint32_t> digits = proper_digits(whole, fraction, base, rule);
  Value value(Decimal{from_radix(std::span(digits).first(digits.size() - fraction.size()), base)});
  if (fraction.empty()) return value;
  const Value part(
      Decimal{fraction_from_radix(std::span(digits).last(fraction.size()), base), fraction.size()});
  add(value, value, part);
  return value;
}

Value parse_mantissa(std::string_view text, unsigned base, LiteralOrigin origin, DigitRule rule) {
  const std::size_t point = std::min(text.find('.'), text.size());
  std::string_view whole = text.substr(0, point);
  const std::string_view fraction = text.substr(std::min(point + 1, text.size()));
  const bool in_program = origin == LiteralOrigin::Program;
  if (in_program) whole.remove_prefix(std::min(whole.find_first_not_of('0'), whole.size()));

  // A lone digit keeps its value in any base, so that ibase=A always works.
  const bool is_lone = whole.size() == 1 && !(in_program && base == 10 && !fraction.empty());
  if (!is_lone || digit_value(whole[0]) < base) return from_digits(whole, fraction, base, rule);
  Value value = from_digits({}, fraction, base, rule);
  add(value, value, Value(digit_value(whole[0])));
  return value;
}

Value parse_prefixed(std::string_view text, unsigned base) {
  const std::string_view digits = text.substr(2);
  if (digits.empty() || std::ranges::any_of(digits, [base](char c) { return digit_value(c) >= base; })) {
    throw MathError("A number that starts with " + std::string(text.substr(0, 2)) +
                    " must go on with digits of base " + std::to_string(base));
  }
  if (const auto word = to_word(digits, base)) return Value(*word);
  return from_digits(digits, {}, base, DigitRule::Clamp);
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

Value parse_any_literal(std::string_view text, unsigned base, LiteralOrigin origin, DigitRule rule) {
  // Lower case marks a prefix or an exponent.
  if (std::ranges::all_of(text, [](char c) { return c <= 'Z'; })) {
    if (const auto word = to_word(text, base)) return Value(*word);
  }
  std::string joined;
  if (text.find('\\') != std::string_view::npos) {
    joined = text;
    std::erase_if(joined, [](char c) { return c == '\\' || c <= ' '; });
    text = joined;
  }
  if (const unsigned own_base = prefix_base(text)) return parse_prefixed(text, own_base);
  const std::size_t mark = text.find('e');
  if (mark == std::string_view::npos) {
    if (text.size() == 1 && text != ".") return Value(digit_value(text[0]));
    return parse_mantissa(text, base, origin, rule);
  }
  if (base != 10) {
    throw MathError("An exponent needs ibase ten; if this 'e' is a digit, write it in upper case");
  }
  Value value = parse_mantissa(text.substr(0, mark), base, origin, rule);
  move_point(value, value, parse_exponent(text.substr(mark + 1)));
  return value;
}

std::size_t find_large_digit(std::string_view text, unsigned base) {
  constexpr std::string_view kDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  if (text.starts_with("0x") || text.starts_with("0o") || text.starts_with("0b")) return text.npos;
  const std::string_view mantissa = text.substr(0, text.find('e'));
  // A digit with only zeros before it, and nothing after, counts as a lone one.
  if (mantissa.find_first_not_of('0') + 1 == mantissa.size()) return text.npos;
  return mantissa.find_first_of(kDigits.substr(base));
}

}  // namespace bc
