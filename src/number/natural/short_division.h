// Division of up to a few thousand digits, with no allocation. B is the limb base.
#pragma once

#include "number/limb_span.h"

namespace bc {

// Long division is the quickest method for every dividend up to here.
inline constexpr std::size_t kMaxShortDividendLimbs = 256;

// As Kernels::long_divide, for a divisor of three limbs or more. Neither output overlaps an operand.
void short_divide(Limb* quotient, Limb* remainder, LimbSpan a, LimbSpan b);

}  // namespace bc
