// The one loop that turns balls into digits: precision rises until the truncation is certain.
#pragma once

#include <cstddef>
#include <functional>

#include "mathlib/balls/ball.h"
#include "mathlib/decimals.h"
#include "mathlib/rounding_mode.h"

namespace bc::mathlib {

// Encloses a function's value in a ball whose radius is about B^-precision.
using Evaluation = std::function<Ball(Precision)>;

// The sign of the value minus a digit boundary that it lies next to, or 0 if there is no quick way to tell.
using BoundaryTest = std::function<int(const Decimal& boundary)>;

// Truncates the value at `scale`, by Ziv's strategy. It never ends if the value lies exactly on a digit
// boundary other than zero, so the caller deals with such exact cases first.
Decimal truncate_certainly(const Evaluation& evaluate, std::size_t scale,
                           RoundingMode mode = RoundingMode::kTruncate, const BoundaryTest& side_of = {});

// The limbs that hold so many digits, and none for a negative count.
Precision limbs_for(double digits);

}  // namespace bc::mathlib
