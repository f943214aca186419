// Keeps the most precise value of a constant that has been asked for so far.
#pragma once

#include "mathlib/balls/ball.h"

namespace bc::mathlib {

// Constant-initialised and never destroyed, so a program pays nothing for it at its start or its end.
// For use by one thread.
class ConstantCache {
 public:
  constexpr explicit ConstantCache(Ball (*compute)(Precision)) : compute_(compute) {}

  // Leaves the cache as it was if the computation throws.
  Ball get(Precision precision) {
    if (precision > precision_) {
      // The spare limbs serve the slightly higher requests that tend to follow.
      const Precision higher = precision + 4;
      const Ball* fresh = new Ball(compute_(higher));
      delete value_;
      value_ = fresh;
      precision_ = higher;
    }
    return rounded(*value_, precision);
  }

 private:
  Ball (*compute_)(Precision);
  const Ball* value_ = nullptr;
  Precision precision_ = -1;
};

}  // namespace bc::mathlib
