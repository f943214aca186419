// Most registers only ever hold whole numbers that fit a word. So optimised code starts by assuming that of
// every register that it can, and uses the word forms, which test no tag. When a register is seen to hold
// anything else, the opcodes are chosen again where they stand, and the run goes on from the same place.
//
// An assumed register holds a word whenever its code is running: what writes it is a word form, always gives
// a word, or is followed by a CheckWords, as the entry is.
#pragma once

#include "ir/passes/routine.h"

namespace bc::ir {

// Adds the CheckWords steps. Returns the assumptions, by slot.
std::vector<Optimised::Assumption> assume_words(Routine& routine);

// Chooses word forms by the assumptions, and then pairs. Neither of these needs memory.
void choose_forms(Optimised& code) noexcept;
void drop_assumption(Optimised& code, Register subject) noexcept;

}  // namespace bc::ir
