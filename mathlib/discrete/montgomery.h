// Modular powers in binary words, where Montgomery's reduction takes the place of division.
#pragma once

#include "mathlib/discrete/binary.h"

namespace bc::mathlib {

// Past this the vector kernels on decimal limbs are quicker.
inline constexpr std::size_t kMaxMontgomeryLimbs = 72;

// base^exponent % modulus, odd or even. Neither the exponent nor the modulus is zero.
Natural montgomery_power(const Natural& base, std::span<const Word> exponent, const Natural& modulus);

}  // namespace bc::mathlib
