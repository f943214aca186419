// Where one method overtakes another with each set of kernels, in limbs. Each is the crossing of the two
// methods' times on operands of equal length, measured on an AMD Zen 5. Where division's two crossings
// differ, with and without the remainder, it lies between them.
#pragma once

#include "number/kernels/kernels.h"

namespace bc {

namespace avx512 {
// Squaring by columns holds its lead until the transform takes over.
inline constexpr Thresholds kThresholds = {.karatsuba = 220,
                                           .karatsuba_square = 470,
                                           .transform = 420,
                                           .transform_square = 470,
                                           .newton_division = 170,
                                           .newton_root = 700};
}  // namespace avx512

namespace avx2 {
inline constexpr Thresholds kThresholds = {.karatsuba = 150,
                                           .karatsuba_square = 280,
                                           .transform = 440,
                                           .transform_square = 490,
                                           .newton_division = 260,
                                           .newton_root = 1200};
}

namespace portable {
inline constexpr Thresholds kThresholds = {.karatsuba = 90,
                                           .karatsuba_square = 170,
                                           .transform = 270,
                                           .transform_square = 400,
                                           .newton_division = 260,
                                           .newton_root = 1800};
}

}  // namespace bc
