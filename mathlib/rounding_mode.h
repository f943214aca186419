// How a true value becomes digits. The fixed-point functions and the balls both follow it.
#pragma once

namespace bc::mathlib {

enum class RoundingMode {
  kTruncate,
  // As kTruncate, but a value within 10^-(scale + 2) of 1 or -1 becomes that.
  kSnapToOne,
};

}  // namespace bc::mathlib
