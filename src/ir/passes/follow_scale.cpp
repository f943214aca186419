#include <algorithm>

#include "ir/passes/flow.h"
#include "ir/passes/passes.h"

namespace bc::ir {
namespace {

// Such a step learns the scale only from its own `scale` field, which also tells the machine what the scale
// was if the step fails.
bool can_carry_scale(const Step& step) {
  bool reads_scale = false;
  for_each_slot_read(step, [&](Slot slot) { reads_scale = reads_scale || slot == Routine::kScaleSlot; });
  const bool is_simple = has_trait(step.op, kPure) || has_trait(step.op, kReadsArray) ||
                         has_trait(step.op, kWritesArray) || step.op == Op::Power ||
                         step.op == Op::CachedNumber;
  return is_simple && !reads_scale && step.scale == kScale;
}

}  // namespace

void follow_scale(Routine& routine) {
  // The slots that are known to hold the scale.
  std::vector<Slot> copies;
  const auto follow = [&](const Step& step) {
    if (has_result(step.op)) std::erase(copies, step.a);
  };
  for (auto step = routine.steps.begin(); step != routine.steps.end(); ++step) {
    if (step->op == Op::StoreScale && routine.has_role(step->a, Program::Role::Digit)) {
      const auto end = std::find_if_not(step + 1, routine.steps.end(), can_carry_scale);
      std::for_each(step + 1, end, follow);
      if (end->op == Op::StoreScale && std::ranges::count(copies, end->a) != 0) {
        for (auto inner = step + 1; inner != end; ++inner) inner->scale = routine[step->a].fixed;
        erase(*step);
        erase(*end);
        step = end;
        continue;
      }
    }
    if (step->op == Op::Label || step->op == Op::StoreScale || routine.hidden_effects(*step) != nullptr)
      copies.clear();
    follow(*step);
    const bool is_copy = step->op == Op::Move && step->b == Routine::kScaleSlot;
    if (is_copy && !routine.has_role(step->a, Program::Role::Shared)) copies.push_back(step->a);
  }
  drop_deleted(routine);
}

}  // namespace bc::ir
