// From plain code to a routine's steps.
#pragma once

#include <unordered_map>

#include "ir/passes/routine.h"

namespace bc::ir {

// Gives each value that the plain code keeps in a temporary a slot of its own, and makes constants of its
// numbers. `locals` gives the slots that stand for some names. `inlined_call` is as in Optimised::Origin.
// The steps begin at `start`, which is as in Optimised.
Steps translate(Routine& routine, const Chunk& code, std::unordered_map<Register, Slot> locals,
                std::uint32_t inlined_call, std::uint32_t start);

}  // namespace bc::ir
