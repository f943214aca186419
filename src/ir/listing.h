// The readable form of the IR, for -c.
#pragma once

#include <string>

#include "ir/program.h"

namespace bc::ir {

std::string list_block(const Chunk& block, const Program& program);
std::string list_function(const Function& function, const Program& program);

}  // namespace bc::ir
