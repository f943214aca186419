// The readable form of the IR, for -c.
#pragma once

#include <string>

#include "ir/program.h"

namespace bc::ir {

// Of a block's code or a function's, plain or optimised.
std::string listing(const Chunk& code, const Program& program);

}  // namespace bc::ir
