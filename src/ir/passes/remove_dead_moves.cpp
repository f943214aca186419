#include "ir/passes/flow.h"
#include "ir/passes/passes.h"

namespace bc::ir {

void remove_dead_moves(Routine& routine) {
  Steps& steps = routine.steps;
  for_each_step_backwards(routine, [&](std::size_t index, const BitSet& live) {
    const auto is_dead = [&](Slot slot) { return routine.is_temporary(slot) && !live.has(slot); };
    Step& step = steps[index];
    if (has_trait(step.op, kHarmless) && is_dead(step.a)) return erase(step);
    if (step.op != Op::Move || index == 0 || !is_dead(step.b)) return;
    Step& source = steps[index - 1];
    if (!has_result(source.op) || source.a != step.b) return;
    // The move's place is taken, since that is where its result stops being live.
    source.a = step.a;
    step = source;
    erase(source);
  });
  drop_deleted(routine);
}

}  // namespace bc::ir
