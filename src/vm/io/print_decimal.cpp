// Numbers in base ten, and the options that change how numbers look.
#include <algorithm>
#include <array>
#include <string>

#include "mathlib/discrete/rounding.h"
#include "number/interrupt.h"
#include "number/value/arithmetic.h"
#include "number/value/wide.h"
#include "vm/io/digits.h"
#include "vm/io/printer.h"

namespace bc::vm {
namespace {

// Long numbers go out in pieces that stay in the first-level cache.
constexpr std::size_t kPieceLimbs = 1024;

void trim_zeros(Value& value) {
  const std::size_t scale = value.scale();
  const std::size_t zeros = value.is_zero() ? scale : DecimalView(value)->magnitude.trailing_zero_digits();
  with_scale(value, value, scale - std::min(scale, zeros));
}

}  // namespace

void Printer::number(const Value& value, Style style) {
  if (!adjusts_numbers_) [[likely]] {
    return exactly(value, style);
  }
  if (!configuration_.prints_values) {
    last_truth_ = !value.is_zero();
    return;
  }
  if (style.base != 10 && style.base > kEngineering) return exactly(value, style);
  Value shown = value;
  if (configuration_.rounded_places) {
    shown = mathlib::rounded(value, *configuration_.rounded_places, mathlib::Rounding::HalfAway);
  }
  if (configuration_.trims_zeros) trim_zeros(shown);
  if (!configuration_.rounded_places || style.base != 10) return exactly(shown, style);
  style.leading_zero = true;
  if (!shown.is_zero() || shown.scale() == 0) return exactly(shown, style);
  long_decimal(*DecimalView(shown), true);
  if (style.ends_line) newline();
}

void Printer::exactly(const Value& value, Style style) {
  if (value.is_zero()) {
    std::array<char, 2> zero{'0'};
    return last_digits(zero.data(), &zero[1], style.ends_line);
  }
  if (style.base != 10)
    return style.base > kEngineering ? in_base(value, style) : with_exponent(value, style);
  if (!value.is_long()) return short_decimal(value, style);
  long_decimal(*DecimalView(value), style.leading_zero);
  if (style.ends_line) newline();
}

void Printer::short_decimal(const Value& value, Style style) {
  // A sign, a zero, the point, and the newline.
  std::array<char, Value::kMaxShortScale + 4> buffer;
  char* const end = &buffer.back();
  const std::size_t scale = value.short_scale();
  const Uint128 size = wide::magnitude(value.short_mantissa());
  char* first = end;
  std::uint64_t upper = wide::low(size);
  std::size_t places_left = scale;
  if (!value.is_word()) {
    constexpr std::size_t kLowerDigits = 18;
    std::uint64_t lower = wide::high(size);
    upper = wide::divide_step(lower, upper, wide::low(wide::kPowersOfTen[kLowerDigits]));
    const std::size_t places = std::min(scale, kLowerDigits);
    first = write_low_digits(lower, places, first);
    places_left -= places;
    if (places > 0 && places_left == 0) *--first = '.';
    first = write_low_digits(lower, kLowerDigits - places, first);
  }
  if (places_left > 0) {
    first = write_low_digits(upper, places_left, first);
    *--first = '.';
    if (upper == 0 && style.leading_zero) *--first = '0';
  }
  first = write_digits(upper, first);
  if (value.is_negative()) *--first = '-';
  last_digits(first, end, style.ends_line);
}

void Printer::long_decimal(const Decimal& value, bool leading_zero) {
  const std::size_t count = value.magnitude.digit_count();
  if (value.negative) digits("-");
  if (count > value.scale) {
    decimal_digits(value.magnitude, count, value.scale);
  } else if (leading_zero) {
    digits("0");
  }
  if (value.scale == 0) return;
  digits(".");
  decimal_digits(value.magnitude, value.scale, 0);
}

// The digits of 10^(from - 1) down to 10^to; those above the number's own are zeros.
void Printer::decimal_digits(const Natural& value, std::size_t from, std::size_t to) {
  std::array<char, kPieceLimbs * kLimbDigits> piece;
  while (from > to) {
    poll_interrupt();
    const std::size_t top = (from + kLimbDigits - 1) / kLimbDigits;
    const std::size_t bottom = std::max(to / kLimbDigits, top - std::min(top, kPieceLimbs));
    const std::size_t stored = std::clamp(value.size(), bottom, top) - bottom;
    char* const own_digits = std::fill_n(piece.data(), (top - bottom - stored) * kLimbDigits, '0');
    if (stored > 0) value.write_limbs(bottom, stored, own_digits);
    const std::size_t until = std::max(to, bottom * kLimbDigits);
    digits({piece.data() + (top * kLimbDigits - from), from - until});
    from = until;
  }
}

void Printer::with_exponent(const Value& value, Style style) {
  std::int64_t exponent = static_cast<std::int64_t>(DecimalView(value)->magnitude.digit_count()) - 1 -
                          static_cast<std::int64_t>(value.scale());
  if (style.base == kEngineering) exponent -= (exponent % 3 + 3) % 3;
  Value mantissa;
  move_point(mantissa, value, -exponent);
  if (configuration_.trims_zeros) trim_zeros(mantissa);
  const std::string suffix = 'e' + std::to_string(exponent);
  exactly(mantissa, {10, false, false});
  digits(suffix);
  if (style.ends_line) newline();
}

}  // namespace bc::vm
