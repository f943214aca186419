#include <algorithm>
#include <numeric>

#include "ir/passes/passes.h"

namespace bc::ir {

void own_locals(Routine& routine) {
  std::vector<const Effects*> calls;
  for (const Step& step : routine.steps) {
    if (const Effects* const effects = routine.hidden_effects(step)) calls.push_back(effects);
  }
  const auto is_seen_elsewhere = [&](Register local) {
    return routine.program.use(local).role == Program::Role::Shared ||
           std::ranges::any_of(calls, [local](const Effects* effects) { return effects->may_use(local); });
  };

  std::vector<Register>& hidden = routine.result->hidden;
  for (const Register local : hidden) routine.fixed(local);
  std::vector<Slot> renamed(routine.slot_count());
  std::iota(renamed.begin(), renamed.end(), 0);
  // A version that takes over in a loop finds the locals under their names.
  Steps entry;
  std::erase_if(hidden, [&](Register local) {
    if (is_seen_elsewhere(local)) return false;
    const Slot named = routine.fixed(local);
    renamed[named] = routine.add_temporary(routine[named].is_array);
    if (routine.result->start != 0)
      entry.push_back(routine.steps.front().beside(Op::Move, renamed[named], named));
    return true;
  });

  for (Slot& parameter : routine.parameters) parameter = renamed[parameter];
  for (Step& step : routine.steps) {
    for_each_slot_read(step, [&](Slot& slot) { slot = renamed[slot]; });
    if (has_result(step.op)) step.a = renamed[step.a];
  }
  routine.steps.insert(routine.steps.begin(), entry.begin(), entry.end());
}

}  // namespace bc::ir
