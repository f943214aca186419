// What bc says to someone at a terminal.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "dialect/configuration.h"
#include "ir/program.h"

namespace bc::cli {

inline constexpr std::string_view kBanner =
    "bc " BC_VERSION ", an arbitrary-precision calculator. Type help for help, quit to leave.\n";

// The answer to `help`, `help NAME` or `exit`, unless the line can be about a name of the user's own.
std::optional<std::string> answer_request(std::string_view line, const ir::Program& program,
                                          const Configuration& configuration);

// Whether the line is one of those words, or `quit`.
bool is_call_for_help(std::string_view line);

}  // namespace bc::cli
