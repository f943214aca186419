// What `list` shows.
#pragma once

#include <string>

#include "terminal/workspace.h"

namespace bc::terminal {

// A line for each variable, then each array, then each function, in order of name.
std::string list_workspace(Workspace& workspace);

}  // namespace bc::terminal
