// Products of up to about 200 digits, in scalar code on pairs of limbs.
#pragma once

#include "number/limb_span.h"

namespace bc {

// Scalar code finishes a product this long before the kernel has padded its operand and filled its pipeline.
inline constexpr std::size_t kMaxShortProductLimbs = 24;

// For b_size <= a_size. A factor of one limb is quicker by multiply_limb.
inline bool suits_short_product(std::size_t a_size, std::size_t b_size) {
  return b_size >= 2 && a_size + b_size <= kMaxShortProductLimbs;
}

// Writes a.size() + b.size() limbs, which may overlap the factors. b is neither empty nor the longer.
void multiply_short(Limb* out, LimbSpan a, LimbSpan b);

}  // namespace bc
