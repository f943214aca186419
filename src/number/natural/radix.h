// Change of base.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "number/natural/natural.h"

namespace bc {

// Digits are most significant first, and a base is from 2 to 2^32.
// Zero has no digits.
std::vector<std::uint32_t> to_radix(const Natural& value, std::uint64_t base);
Natural from_radix(std::span<const std::uint32_t> digits, std::uint64_t base);

// The digits that bc prints for fraction / 10^scale, which is below 1: the first k, truncated, where
// k is the least count with base^k >= 10^scale.
std::vector<std::uint32_t> fraction_to_radix(const Natural& fraction, std::size_t scale, std::uint64_t base);
// The decimal digits of 0.digits, truncated at as many places as there are digits.
Natural fraction_from_radix(std::span<const std::uint32_t> digits, std::uint64_t base);

}  // namespace bc
