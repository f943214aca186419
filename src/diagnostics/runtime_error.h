#pragma once

#include <stdexcept>

namespace bc {

// Ends the execution block that is running. The text is shown to the user, and bc goes on.
class RuntimeError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace bc
