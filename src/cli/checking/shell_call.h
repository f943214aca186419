// Reads the command line of a call of bc in a shell script, as that bc would.
#pragma once

#include "check/shell/program.h"

namespace bc::cli {

// The findings in the call's options and in its program. `checking` is the configuration of --check itself,
// which gives the dialects and the rules.
Diagnostics check_shell_call(const check::shell::Invocation& invocation, const check::shell::Script& script,
                             const Configuration& checking);

}  // namespace bc::cli
