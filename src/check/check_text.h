// --check for a program that is held in memory, such as one that a shell script gives to bc.
#pragma once

#include <string_view>

#include "check/surroundings.h"
#include "diagnostics/diagnostic.h"
#include "dialect/configuration.h"

namespace bc::check {

struct TextReport {
  // In the order of the text, with offsets from its start. Those that are allowed are left out.
  Diagnostics findings;
  // It has no syntax error, though it may hold what a dialect refuses.
  bool parses = true;
};

// The text is taken as a file would be, so it should end in a newline unless `surroundings.is_expression`.
TextReport check_text(std::string_view text, const Configuration& configuration,
                      const Surroundings& surroundings);

}  // namespace bc::check
