// The arithmetic that finds the exact cases, and the arguments next to them.
#pragma once

#include <cstdint>
#include <optional>

#include "mathlib/balls/ball.h"
#include "number/value/decimal.h"

namespace bc::mathlib {

// significand * 10^exponent. The significand is no multiple of 10, and so neither is any power of it:
// the n-th power of this form is (significand^n, n * exponent).
struct Scientific {
  Natural significand;
  std::int64_t exponent;
};
// Of |x|, which is not zero.
Scientific to_scientific(const Decimal& x);

// How far |x| is from 1, with a relative error of about B^-precision however near it is.
Ball distance_from_one(const Decimal& x, Precision precision);

// For an odd function that is x plus or minus less than |x|^3 when |x| < 0.1: its digits, if x is so small
// that the side alone decides them.
enum class Side { kTowardZero, kAwayFromZero };
std::optional<Decimal> next_to_argument(const Decimal& x, Side side, std::size_t scale);

// False only if `value` is no power of that degree. Linear time, and it rules out nearly all of those.
bool may_be_power(const Natural& value, std::int64_t degree);

// With a positive denominator.
struct Rational {
  std::int64_t numerator;
  std::int64_t denominator;
};
// A decimal that is not zero in lowest terms, unless a term would be above 2^62.
std::optional<Rational> to_rational(const Decimal& x);

// The logarithm, if it is rational. Both arguments are positive and not 1.
std::optional<Rational> rational_logarithm(const Decimal& x, const Decimal& base);

}  // namespace bc::mathlib
