// The fuzzers take their options from the input's length, so that any script is a seed as it stands.
#pragma once

#include <string_view>

#include "tests/support/in_memory.h"

namespace bc::test {

inline void run_fuzz_input(std::string_view text, cli::Options::Action action) {
  const std::size_t choice = text.size();
  cli::Options options;
  options.action = action;
  options.machine.math_library = true;
  options.machine.initial.scale = choice % 2 == 0 ? 20 : 0;
  options.machine.global_stacks = choice % 3 == 0;
  options.machine.leading_zero = choice % 5 == 0;
  const DialectSet dialects{static_cast<Dialect>(choice / 77 % 4)};
  if (choice % 7 == 0) options.machine.standard = {dialects, ExtensionPolicy::Warn};
  if (choice % 11 == 0) options.machine.standard = {dialects, ExtensionPolicy::Refuse};
  options.hints = choice % 8 < 3;
  options.machine.clamps_digits = choice % 13 != 0;
  options.machine.trims_zeros = choice % 17 == 0;
  if (choice % 19 == 0) options.machine.rounded_places = choice % 4;
  // So that an input that fails does so again.
  options.variables.push_back({"seed", Value(1)});
  const std::size_t bytes_per_read = choice % 4 == 0 ? 1 + choice % 13 : std::string_view::npos;
  run_in_memory(text, options, bytes_per_read, {choice % 3 == 1, true, false});
}

}  // namespace bc::test
