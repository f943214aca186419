#include "mathlib/balls/reduction.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "mathlib/balls/thresholds.h"

namespace bc::mathlib {

std::optional<ShortRatio> as_short_ratio(const Ball& x, Precision precision) {
  if (precision < kShortSplittingLimbs || !x.is_exact() || x.exponent < -1 || x.top() > 1) {
    return std::nullopt;
  }
  const std::uint64_t whole = x.mantissa.to_uint64().value_or(0);
  const std::uint64_t unit = x.exponent < 0 ? kLimbBase : 1;
  const std::uint64_t common = std::gcd(whole, unit);
  if (std::max(whole, unit) / common > kLargestShortTerm) {
    return std::nullopt;
  }
  ShortRatio ratio{Ball(whole / common), unit / common};
  ratio.numerator.negative = x.negative;
  return ratio;
}

std::int64_t count_halvings(const Ball& x, Precision precision, int step) {
  const double zero_bits = precision >= kBurstLimbs
                               ? kBurstZeroBits
                               : kZeroBitsFactor * std::cbrt(static_cast<double>(precision) / step);
  return static_cast<std::int64_t>(std::max(std::ceil(x.upper_bound().log2() + zero_bits), 0.0));
}

std::optional<Ball> take_bit_burst(Ball& x, Precision precision, int step) {
  const std::int64_t zeros = std::max<std::int64_t>(-x.top(), 1);
  if (precision < kBurstLimbs || precision / zeros < kBurstTerms * step) {
    return std::nullopt;
  }
  return x.take_head(-kBurstGrowth * zeros);
}

}  // namespace bc::mathlib
