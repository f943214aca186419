#pragma once

#include <string>

namespace bc::cli {

// Ends bc with this message and status 1.
struct FatalError {
  std::string message;
};

}  // namespace bc::cli
