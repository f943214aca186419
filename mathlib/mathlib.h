// The real functions that -l defines.
//
// Each returns the true value truncated toward zero at `scale`, and with that scale. An argument outside
// the domain, or a result of more than kMaxDigits digits, throws MathError. docs/mathlib.md has the method.
#pragma once

#include <cstddef>

#include "number/value/decimal.h"

namespace bc::mathlib {

// These two return exactly 1 or -1 when the true value is within 10^-(scale + 2) of it.
Decimal sine(const Decimal& x, std::size_t scale);
Decimal cosine(const Decimal& x, std::size_t scale);
Decimal tangent(const Decimal& x, std::size_t scale);

// These two need |x| <= 1.
Decimal arcsine(const Decimal& x, std::size_t scale);
Decimal arccosine(const Decimal& x, std::size_t scale);
Decimal arctangent(const Decimal& x, std::size_t scale);
// The angle of the point (x, y), above -pi and at most pi. The origin has none.
Decimal arctangent2(const Decimal& y, const Decimal& x, std::size_t scale);

Decimal hyperbolic_sine(const Decimal& x, std::size_t scale);
Decimal hyperbolic_cosine(const Decimal& x, std::size_t scale);
Decimal hyperbolic_tangent(const Decimal& x, std::size_t scale);

Decimal inverse_hyperbolic_sine(const Decimal& x, std::size_t scale);
// Needs x >= 1.
Decimal inverse_hyperbolic_cosine(const Decimal& x, std::size_t scale);
// Needs |x| < 1.
Decimal inverse_hyperbolic_tangent(const Decimal& x, std::size_t scale);

Decimal exponential(const Decimal& x, std::size_t scale);
// Needs x > 0.
Decimal natural_logarithm(const Decimal& x, std::size_t scale);
// The same, but 1 - 10^scale for x <= 0, as in GNU bc.
Decimal logarithm(const Decimal& x, std::size_t scale);
// Needs x > 0, base > 0 and base != 1.
Decimal logarithm_base(const Decimal& x, const Decimal& base, std::size_t scale);

// A negative x needs a whole y, and zero needs y >= 0. Zero to the power zero is 1.
Decimal real_power(const Decimal& x, const Decimal& y, std::size_t scale);
// The fraction of n is dropped. Needs n >= 1, and an odd n for a negative x.
Decimal root(const Decimal& x, const Decimal& n, std::size_t scale);

// The Bessel function of the first kind. The fraction of the order n is dropped.
Decimal bessel(const Decimal& n, const Decimal& x, std::size_t scale);

Decimal pi(std::size_t scale);
Decimal radians_to_degrees(const Decimal& x, std::size_t scale);
Decimal degrees_to_radians(const Decimal& x, std::size_t scale);

}  // namespace bc::mathlib
