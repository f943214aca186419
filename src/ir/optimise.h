// Passes over code that may run many times. Each rewrites instructions where they stand, so jumps, offsets
// and watches keep their positions. The listing of -c shows the result.
#pragma once

#include "ir/chunk.h"
#include "ir/program.h"

namespace bc::ir {

void optimise(Chunk& chunk, const Program& program);

}  // namespace bc::ir
