// The answers to `help` and `help NAME`.
#pragma once

#include <string>
#include <string_view>

#include "dialect/configuration.h"
#include "terminal/workspace.h"

namespace bc::terminal {

// Fits 80 columns and 24 rows, together with the line that asked for it and the next.
std::string overview(const Configuration& configuration);

// The user's own function comes before anything else of that name.
std::string explain(std::string_view name, const Workspace& workspace, const Configuration& configuration);

}  // namespace bc::terminal
