// Where one method overtakes another with each set of kernels, in limbs.
#pragma once

#include "number/kernels/kernels.h"

namespace bc {

namespace avx512 {
inline constexpr Thresholds kThresholds = {.karatsuba = 250,
                                           .karatsuba_square = 400,
                                           .transform = 400,
                                           .transform_square = 450,
                                           .newton_division = 250,
                                           .newton_root = 500};
}

namespace avx2 {
inline constexpr Thresholds kThresholds = {.karatsuba = 150,
                                           .karatsuba_square = 250,
                                           .transform = 350,
                                           .transform_square = 400,
                                           .newton_division = 200,
                                           .newton_root = 500};
}

namespace portable {
inline constexpr Thresholds kThresholds = {.karatsuba = 50,
                                           .karatsuba_square = 80,
                                           .transform = 1000,
                                           .transform_square = 1000,
                                           .newton_division = 200,
                                           .newton_root = 500};
}

}  // namespace bc
