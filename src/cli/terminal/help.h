// What bc says to someone at a terminal.
#pragma once

#include <string>
#include <string_view>

#include "vm/settings.h"

namespace bc::cli {

inline constexpr std::string_view kBanner =
    "bc " BC_VERSION ", an arbitrary-precision calculator. Type help for help, quit to leave.\n";

inline constexpr std::string_view kExitHint = "To leave bc, type quit or press Ctrl-D.\n";

// A reference that fits 80 columns and 24 rows, together with the line that asked for it and the next.
std::string help_screen(const vm::Configuration& configuration);

}  // namespace bc::cli
