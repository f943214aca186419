// The command line and the environment.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "vm/settings.h"

namespace bc::cli {

struct SourceName {
  enum class Kind { File, Expression, StandardInput };

  Kind kind;
  // The path or the expression.
  std::string text;
};

struct Options {
  enum class Action { Run, List, Check, Help, Version };

  Action action = Action::Run;
  vm::Configuration machine;
  // In the order to be read.
  std::vector<SourceName> sources;
  bool interactive = false;
  bool quiet = false;
  bool fail_fast = false;
};

// Throws FatalError for a mistake.
Options parse_options(std::span<char*> arguments);

}  // namespace bc::cli
