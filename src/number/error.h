// How arithmetic fails. Lack of memory is std::bad_alloc.
#pragma once

#include <cstddef>

#include "diagnostics/runtime_error.h"

namespace bc {

// The most digits that a result may have, and the largest scale.
inline constexpr std::size_t kMaxDigits = 2147483647;

// An operation without a result.
class MathError : public RuntimeError {
 public:
  using RuntimeError::RuntimeError;
};

// Called with an estimate of a result's size before the work starts.
inline void require_digits_fit(double digits) {
  if (digits > static_cast<double>(kMaxDigits)) {
    throw MathError("Result too large: it would have more than 2147483647 digits");
  }
}

}  // namespace bc
