// The ways of making an argument easy for a series, which the exponential and the sine share.
#pragma once

#include <cstdint>
#include <optional>

#include "mathlib/balls/ball.h"

namespace bc::mathlib {

// An exact ball as numerator / denominator, in lowest terms and both of a few digits.
struct ShortRatio {
  Ball numerator;
  std::uint64_t denominator;
};
// Nothing if x is not that short, or if the precision is too low for binary splitting to gain.
std::optional<ShortRatio> as_short_ratio(const Ball& x, Precision precision);

// How many times to halve x before a series. Each halving shortens the series and costs a squaring
// afterwards. `step` is the power of x from one term to the next.
std::int64_t count_halvings(const Ball& x, Precision precision, int step);

// One step of the bit-burst method: takes from a small x its leading digits, a few times as many as it has
// leading zeros. They are short enough for binary splitting, and the rest needs a few times fewer terms than
// x did. Returns nothing once the rest is better summed in one go.
std::optional<Ball> take_bit_burst(Ball& x, Precision precision, int step);

}  // namespace bc::mathlib
