// --check: reads the inputs, shell scripts aside, as one program, runs nothing, and reports the findings.
#pragma once

#include "cli/options/options.h"
#include "cli/reporter.h"
#include "syntax/inputs.h"

namespace bc::cli {

// Returns the exit status.
int check_inputs(const Options& options, syntax::Inputs& inputs, Reporter& reporter);

}  // namespace bc::cli
