// The functions of files that have yet to run. In `bc lib.bc -e 'k(1)'` the expression runs first, which
// surprises people, so the message about k names the file.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "cli/options/options.h"

namespace bc::cli {

class LaterDefinitions {
 public:
  explicit LaterDefinitions(std::span<const SourceName> sources) : sources_(sources) {}

  // The name of a file operand that defines the function and runs after the source named `running`. Empty if
  // there is none, or if `running` did not come from -e or -f.
  std::string_view file_defining(std::string_view function, std::string_view running);

 private:
  void read_files();

  std::span<const SourceName> sources_;
  // By function, the last source that defines it. The files are read when the first function is asked for.
  std::optional<std::map<std::string, const SourceName*, std::less<>>> definers_;
};

}  // namespace bc::cli
