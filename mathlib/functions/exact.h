// The arithmetic that finds the exact cases of powers, roots and logarithms.
#pragma once

#include <cstdint>
#include <optional>

#include "number/decimal.h"

namespace bc::mathlib {

// significand * 10^exponent. The significand is no multiple of 10, and so neither is any power of it:
// the n-th power of this form is (significand^n, n * exponent).
struct Scientific {
  Natural significand;
  std::int64_t exponent;
};
// Of |x|, which is not zero.
Scientific to_scientific(const Decimal& x);

// Whether |x| is below 1, and whether it is 1.
bool is_below_one(const Decimal& x);
bool is_one(const Decimal& x);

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
