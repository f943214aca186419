#include "mathlib/discrete/rounding.h"

#include "mathlib/discrete/integers.h"
#include "mathlib/discrete/whole.h"
#include "number/value/arithmetic.h"
#include "number/value/wide.h"

namespace bc::mathlib {
namespace {

// What is cut off, in units of the last place that stays.
struct Rest {
  bool is_zero;
  bool reaches_half;
};

bool goes_away_from_zero(Rounding rounding, bool negative, Rest rest) {
  switch (rounding) {
    case Rounding::TowardZero: return false;
    case Rounding::Away: return !rest.is_zero;
    case Rounding::Down: return !rest.is_zero && negative;
    case Rounding::Up: return !rest.is_zero && !negative;
    case Rounding::HalfAway: break;
  }
  return rest.reaches_half;
}

// `dropped` is from 1 to wide::kPairDigits.
Value rounded_short(const Value& x, unsigned dropped, Rounding rounding) {
  const bool negative = x.is_negative();
  const Uint128 size = wide::magnitude(x.short_mantissa());
  const Uint128 unit = wide::kPowersOfTen[dropped];
  const bool in_words = wide::high(size | unit) == 0;
  Uint128 kept = in_words ? Uint128{wide::low(size) / wide::low(unit)} : size / unit;
  const Uint128 rest = size - kept * unit;
  if (goes_away_from_zero(rounding, negative, {rest == 0, rest >= unit - rest})) kept += 1;
  Value result;
  // With a digit fewer than x, it fits.
  static_cast<void>(
      result.try_set_short(static_cast<Int128>(negative ? -kept : kept), x.short_scale() - dropped));
  return result;
}

Value rounded_long(const Decimal& x, std::size_t dropped, Rounding rounding) {
  Natural kept = shift_down(x.magnitude, dropped - 1);
  const bool reaches_half = kept.divide_by(10) >= 5;
  const bool is_exact = x.is_zero() || x.magnitude.trailing_zero_digits() >= dropped;
  if (goes_away_from_zero(rounding, x.negative, {is_exact, reaches_half})) kept += Natural(1);
  const bool negative = x.negative && !kept.is_zero();
  return Value(Decimal{std::move(kept), x.scale - dropped, negative});
}

// a % b with a whole quotient. The zeros that b's finer scale would add to a are never written out.
Decimal remainder_by_finer(const Decimal& a, const Decimal& b) {
  const Value zeros = to_value(b.scale - a.scale);
  const Value factor = modular_power(Value(10), zeros, to_value(Natural(b.magnitude)));
  Natural size = a.magnitude * whole_part(factor) % b.magnitude;
  const bool negative = a.negative && !size.is_zero();
  return {std::move(size), b.scale, negative};
}

}  // namespace

Value rounded(const Value& x, std::size_t places, Rounding rounding) {
  const std::size_t scale = x.scale();
  if (places == scale) return x;
  if (places > scale) {
    Value padded;
    with_scale(padded, x, places);
    return padded;
  }
  const std::size_t dropped = scale - places;
  if (x.is_long() || dropped > wide::kPairDigits) return rounded_long(*DecimalView(x), dropped, rounding);
  return rounded_short(x, static_cast<unsigned>(dropped), rounding);
}

Value rounded_to_power_of_ten(const Value& x, std::uint64_t exponent) {
  if (exponent == 0) return rounded(x, 0, Rounding::HalfAway);
  // The half is a whole number, so the fraction cannot matter.
  Value result = rounded(x, 0, Rounding::TowardZero);
  if (exponent > result.length()) return {};
  move_point(result, result, -static_cast<std::int64_t>(exponent));
  result = rounded(result, 0, Rounding::HalfAway);
  move_point(result, result, static_cast<std::int64_t>(exponent));
  return result;
}

Value floored_remainder(const Value& a, const Value& b) {
  // A modular power takes at most 62 products of b's size, so beyond this it is less work than dividing.
  constexpr std::size_t kZerosPerDigit = 100;
  Value remainder;
  if (b.is_long() && !b.is_zero() && b.scale() > a.scale() &&
      (b.scale() - a.scale()) / kZerosPerDigit > b.long_limbs().size() * kLimbDigits) {
    remainder.set(remainder_by_finer(*DecimalView(a), *DecimalView(b)));
  } else {
    modulo(remainder, a, b, 0);
  }
  if (!remainder.is_zero() && remainder.is_negative() != b.is_negative()) add(remainder, remainder, b);
  return remainder;
}

}  // namespace bc::mathlib
