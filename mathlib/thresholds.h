// Where one method gives way to the next. These change the time that a result takes, never its digits.
#pragma once

#include <cstdint>

#include "mathlib/ball.h"

namespace bc::mathlib {

inline constexpr Precision kShortSplittingLimbs = 100;
inline constexpr Precision kBurstLimbs = 2000;
inline constexpr double kBurstZeroBits = 60;
inline constexpr double kZeroBitsFactor = 4;
inline constexpr std::int64_t kBurstTerms = 200;
inline constexpr std::int64_t kInverseTerms = 12;
inline constexpr double kSeriesTermLimbs = 4000;
inline constexpr double kBallOverheadLimbs = 50;
inline constexpr double kHankelTermCost = 5;

}  // namespace bc::mathlib
