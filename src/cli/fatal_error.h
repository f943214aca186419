#pragma once

#include <string>

namespace bc::cli {

// Ends bc with this message and a status that is not 0.
struct FatalError {
  std::string message;
};

}  // namespace bc::cli
