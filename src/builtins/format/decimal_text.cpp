#include "builtins/format/decimal_text.h"

#include <algorithm>
#include <array>

#include "builtins/format/digits.h"
#include "mathlib/discrete/rounding.h"
#include "number/interrupt.h"
#include "number/value/arithmetic.h"
#include "number/value/wide.h"

namespace bc::builtins {
namespace {

// Long numbers go out in pieces that stay in the first-level cache.
constexpr std::size_t kPieceLimbs = 1024;

// The digits of 10^(from - 1) down to 10^to; those above the number's own are zeros.
void write_digit_range(const Natural& value, std::size_t from, std::size_t to,
                       const std::function<void(std::string_view)>& write) {
  std::array<char, kPieceLimbs * kLimbDigits> piece;
  while (from > to) {
    poll_interrupt();
    const std::size_t top = (from + kLimbDigits - 1) / kLimbDigits;
    const std::size_t bottom = std::max(to / kLimbDigits, top - std::min(top, kPieceLimbs));
    const std::size_t stored = std::clamp(value.size(), bottom, top) - bottom;
    char* const own_digits = std::fill_n(piece.data(), (top - bottom - stored) * kLimbDigits, '0');
    if (stored > 0) value.write_limbs(bottom, stored, own_digits);
    const std::size_t until = std::max(to, bottom * kLimbDigits);
    write({piece.data() + (top * kLimbDigits - from), from - until});
    from = until;
  }
}

// The power of ten of the first digit, for a number that is not zero.
std::int64_t order_of(const Value& number) {
  const std::size_t digits = number.is_long() ? DecimalView(number)->magnitude.digit_count()
                                              : wide::digit_count(wide::magnitude(number.short_mantissa()));
  return static_cast<std::int64_t>(digits) - 1 - static_cast<std::int64_t>(number.scale());
}

}  // namespace

char* write_short_size(const Value& value, bool leading_zero, char* end) {
  const Uint128 size = wide::magnitude(value.short_mantissa());
  char* first = end;
  std::uint64_t upper = wide::low(size);
  std::size_t places_left = value.short_scale();
  if (!value.is_word()) {
    constexpr std::size_t kLowerDigits = 18;
    std::uint64_t lower = wide::high(size);
    upper = wide::divide_step(lower, upper, wide::low(wide::kPowersOfTen[kLowerDigits]));
    const std::size_t places = std::min(places_left, kLowerDigits);
    first = write_low_digits(lower, places, first);
    places_left -= places;
    if (places > 0 && places_left == 0) *--first = '.';
    first = write_low_digits(lower, kLowerDigits - places, first);
  }
  if (places_left > 0) {
    first = write_low_digits(upper, places_left, first);
    *--first = '.';
  }
  if (upper == 0 && leading_zero) *--first = '0';
  return write_digits(upper, first);
}

void write_size(const Decimal& value, bool leading_zero, const std::function<void(std::string_view)>& write) {
  const std::size_t count = value.is_zero() ? 0 : value.magnitude.digit_count();
  if (count > value.scale) {
    write_digit_range(value.magnitude, count, value.scale, write);
  } else if (leading_zero) {
    write("0");
  }
  if (value.scale == 0) return;
  write(".");
  write_digit_range(value.magnitude, value.scale, 0, write);
}

void trim_zeros(Value& number) {
  const std::size_t scale = number.scale();
  const std::size_t zeros = number.is_zero() ? scale : DecimalView(number)->magnitude.trailing_zero_digits();
  with_scale(number, number, scale - std::min(scale, zeros));
}

AdjustedNumber adjust(const Value& number, bool leading_zero, const Configuration& configuration) {
  AdjustedNumber adjusted{number, leading_zero};
  if (configuration.rounded_places) {
    adjusted = {mathlib::rounded(number, *configuration.rounded_places, mathlib::Rounding::HalfAway), true};
  } else if (number.is_zero()) {
    adjusted = {Value(), true};
  }
  if (configuration.trims_zeros) trim_zeros(adjusted.value);
  return adjusted;
}

Scientific to_scientific(const Value& number, int step, std::optional<std::size_t> most_places) {
  Scientific result;
  if (number.is_zero()) return result;
  const std::int64_t order = order_of(number);
  result.exponent = order - (order % step + step) % step;
  move_point(result.mantissa, number, -result.exponent);
  if (!most_places || result.mantissa.scale() <= *most_places) return result;
  result.mantissa = mathlib::rounded(result.mantissa, *most_places, mathlib::Rounding::HalfAway);
  // Rounding has carried into a new digit, as from 9.99 to 10.0.
  if (order_of(result.mantissa) == step) {
    result.mantissa = Value(number.is_negative() ? -1 : 1);
    result.exponent += step;
  }
  return result;
}

}  // namespace bc::builtins
