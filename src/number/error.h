// How arithmetic fails. Lack of memory is std::bad_alloc.
#pragma once

#include <cstddef>
#include <stdexcept>

namespace bc {

// The most digits that a result may have, and the largest scale.
inline constexpr std::size_t kMaxDigits = 2147483647;

// An operation without a result. The text is shown to the user as a runtime error.
class MathError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Called with an estimate of a result's size before the work starts.
inline void require_digits_fit(double digits) {
  if (digits > static_cast<double>(kMaxDigits)) {
    throw MathError("Result too large: it would have more than 2147483647 digits");
  }
}

}  // namespace bc
