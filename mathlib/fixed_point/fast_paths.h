// The first try at the usual scales: a few machine words, no allocation, and nothing to set up.
//
// Each function gives the final digits or nothing. It gives nothing when the scale or the argument is too
// large, and when its error bound leaves the last digit in doubt. The caller has checked the domain.
#pragma once

#include <cstddef>
#include <optional>

#include "number/value/decimal.h"

namespace bc::mathlib::fixed_point {

std::optional<Decimal> sine(const Decimal& x, std::size_t scale);
std::optional<Decimal> cosine(const Decimal& x, std::size_t scale);
std::optional<Decimal> arctangent(const Decimal& x, std::size_t scale);
std::optional<Decimal> exponential(const Decimal& x, std::size_t scale);
std::optional<Decimal> logarithm(const Decimal& x, std::size_t scale);
// Only to base 2 or 10.
std::optional<Decimal> logarithm_base(const Decimal& x, const Decimal& base, std::size_t scale);
// |x|^y.
std::optional<Decimal> power(const Decimal& x, const Decimal& y, std::size_t scale);
std::optional<Decimal> arcsine(const Decimal& x, std::size_t scale);
std::optional<Decimal> arccosine(const Decimal& x, std::size_t scale);
std::optional<Decimal> hyperbolic_sine(const Decimal& x, std::size_t scale);
std::optional<Decimal> hyperbolic_cosine(const Decimal& x, std::size_t scale);
std::optional<Decimal> hyperbolic_tangent(const Decimal& x, std::size_t scale);
std::optional<Decimal> inverse_hyperbolic_sine(const Decimal& x, std::size_t scale);
std::optional<Decimal> inverse_hyperbolic_cosine(const Decimal& x, std::size_t scale);
std::optional<Decimal> inverse_hyperbolic_tangent(const Decimal& x, std::size_t scale);

}  // namespace bc::mathlib::fixed_point
