// How a true value becomes digits, which the words and the balls must agree on.
#pragma once

namespace bc::mathlib {

enum class RoundingMode {
  kTruncate,
  // As kTruncate, but a value within 10^-(scale + 2) of 1 or -1 becomes that.
  kSnapToOne,
};

}  // namespace bc::mathlib
