// The lines that are commands to the terminal, and no part of the program: help, list and reload.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "dialect/configuration.h"
#include "terminal/workspace.h"

namespace bc::terminal {

// Returns the answer, or nothing if the line is no command. A name that the user has taken is the user's.
// If it `gives_advice`, a bare `exit` is told how to leave.
std::optional<std::string> run_command(std::string_view line, Workspace& workspace,
                                       const Configuration& configuration, bool gives_advice);

// Whether the line is a command's word alone, or `quit`.
bool is_bare_command(std::string_view line);

}  // namespace bc::terminal
