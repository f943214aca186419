#pragma once

#include <stdexcept>

namespace bc {

// Ends the execution block that is running. The text is shown to the user, and bc goes on.
class RuntimeError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The same, and bc's final status is then 1.
class AssertionFailure : public RuntimeError {
 public:
  using RuntimeError::RuntimeError;
};

// Ends bc once its output is written.
struct ExitRequest {
  int status;
};

}  // namespace bc
