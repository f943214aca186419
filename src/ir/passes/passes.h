// The passes, each in the file of its name. None changes what a program prints, which error it meets first,
// or what its variables then hold.
#pragma once

#include "ir/passes/routine.h"

namespace bc::ir {

// Puts the bodies of small functions in place of their calls.
void inline_calls(Routine& routine);
// Makes temporaries of the locals that no callee can see, so that a call need not hide their names.
void own_locals(Routine& routine);
// Gives a loop's entry a copy of its test, and runs the first round of an inner loop apart. What does not
// change from round to round is then known already, and reuse_values() takes it out of the loop.
void peel_loops(Routine& routine);
// Removes copies, and repeats of a calculation or a load.
void reuse_values(Routine& routine);
// Works out what constants settle, and chooses cheaper instructions for constant operands.
void fold_constants(Routine& routine);
// Removes `s = scale; scale = 0; ...; scale = s` around arithmetic, which then carries its scale itself.
void follow_scale(Routine& routine);
// Sends each jump straight to where it leads, and drops what cannot be reached.
void shorten_jumps(Routine& routine);
// Changes an element where it lies, for a[i] += x.
void update_in_place(Routine& routine);
// Drops the moves whose results are not used, and has a result go straight to where it would be moved.
void remove_dead_moves(Routine& routine);

// Gives the slots their registers and the jumps their distances. `assumed` has the slots for the word forms.
std::unique_ptr<Optimised> assemble(Routine& routine, const std::vector<Optimised::Assumption>& assumed);

}  // namespace bc::ir
