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

// For an odd function f with |f(x) - x| < |x|^3 when |x| < 0.1, and on that side of x: the digits of f(x), if
// x is so small that they follow from the side alone.
enum class Side { kTowardZero, kAwayFromZero };
std::optional<Decimal> digits_for_tiny_argument(const Decimal& x, Side side, std::size_t scale);

// A quick test in linear time: true for every power of that degree, and false for nearly all other numbers.
bool may_be_power(const Natural& value, std::int64_t degree);

// With a positive denominator.
struct Rational {
  std::int64_t numerator;
  std::int64_t denominator;
};
// x, which is not zero, as a ratio in lowest terms. Nothing if a term would be above 2^62.
std::optional<Rational> to_rational(const Decimal& x);

// The logarithm, if it is rational. Both arguments are positive and not 1.
std::optional<Rational> rational_logarithm(const Decimal& x, const Decimal& base);

}  // namespace bc::mathlib
