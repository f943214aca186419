// The command line and the environment.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "dialect/configuration.h"
#include "ir/passes/optimise.h"
#include "number/value/value.h"

namespace bc::cli {

// What messages call standard input, and the text of -e.
inline constexpr std::string_view kStandardInputName = "(standard_in)";
inline constexpr std::string_view kExpressionName = "(expression)";

struct SourceName {
  enum class Kind { File, Expression, StandardInput };

  Kind kind;
  // The path or the expression.
  std::string text;
  // Given by -e or -f. In such a source, the statements before a `quit` on the same line still run.
  bool is_script = false;
};

// From --set or -E.
struct StartingValue {
  std::string name;
  Value value;
};

struct Options {
  // If the options ask for several, the one that is last in this list wins.
  enum class Action { Run, List, Check, Help, Version };

  Action action = Action::Run;
  Configuration machine;
  ir::Tuning tuning;
  // In the order to be read.
  std::vector<SourceName> sources;
  std::vector<StartingValue> variables;
  // Without a choice, hints are given at a terminal.
  std::optional<bool> hints;
  // Standard input and output are a terminal. Parsing leaves this false, and main sets it.
  bool is_at_terminal = false;
  // Scale was given outright, as by -S, or starts above 0 because of an option such as -l.
  bool scale_was_chosen = false;
  bool interactive = false;
  bool quiet = false;
  bool fail_fast = false;
  bool shows_prompt = true;
  bool shows_read_prompt = true;
  // The first mistake, or nothing. The options after it are read too, since --test changes the status.
  std::string mistake;

  bool is_test() const { return !machine.prints_values; }
  int failure_status() const { return is_test() ? 2 : 1; }
};

// `arguments` start with the program's name, and follow those of BC_ENV_ARGS.
Options parse_options(std::span<char*> arguments);

// `text` and `value` are parts of the arguments.
struct WrittenOption {
  // Its whole long name.
  std::string_view name;
  // Its letter, or its dashes and as much of the name as was written.
  std::string_view text;
  std::string_view value;
};

// For the arguments of another bc, without its name. Each option that they hold is added to `written`.
Options parse_arguments(std::span<char*> arguments, std::vector<WrittenOption>& written);

}  // namespace bc::cli
