// Rounding. The time depends on the digits that a number stores, however large its scale.
#pragma once

#include <cstddef>
#include <cstdint>

#include "number/value/value.h"

namespace bc::mathlib {

enum class Rounding { TowardZero, Away, Down, Up, HalfAway };

// The result has `places` as its scale.
Value rounded(const Value& x, std::size_t places, Rounding rounding);
// To the nearest multiple of 10^exponent, with a half going away from zero.
Value rounded_to_power_of_ten(const Value& x, std::uint64_t exponent);
// a - b * floor(a / b), at the larger of their scales. Throws MathError if b is zero.
Value floored_remainder(const Value& a, const Value& b);

}  // namespace bc::mathlib
