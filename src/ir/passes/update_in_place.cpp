#include <optional>

#include "ir/passes/flow.h"
#include "ir/passes/passes.h"

namespace bc::ir {
namespace {

// The index of the step that loads `element` from where `store` stores, if all the steps from there up to
// `sum` leave the element, the array and the subscript alone.
std::optional<std::size_t> find_load(const Steps& steps, std::size_t sum, Slot element) {
  const Step& store = steps[sum + 1];
  for (std::size_t index = sum; index-- != 0;) {
    const Step& step = steps[index];
    if (step.op == Op::LoadElement && step.a == element) {
      const bool is_same = step.b == store.b && step.c == store.c && element != store.c;
      return is_same ? std::optional(index) : std::nullopt;
    }
    bool is_in_the_way = !has_trait(step.op, kPure) && step.op != Op::Power && step.op != Op::CachedNumber;
    for_each_slot_read(step, [&](Slot slot) { is_in_the_way = is_in_the_way || slot == element; });
    if (is_in_the_way || step.a == element || step.a == store.b || step.a == store.c) break;
  }
  return std::nullopt;
}

}  // namespace

void update_in_place(Routine& routine) {
  Steps& steps = routine.steps;
  for_each_step_backwards(routine, [&](std::size_t index, const BitSet& live) {
    if (index == 0 || steps[index].op != Op::StoreElement) return;
    const auto is_spare = [&](Slot slot) { return routine.is_temporary(slot) && !live.has(slot); };
    Step& store = steps[index];
    Step& sum = steps[index - 1];
    if ((sum.op != Op::Add && sum.op != Op::Subtract) || sum.a != store.a || sum.a == store.c) return;
    if (!is_spare(sum.a) || !is_spare(sum.b) || sum.b == sum.c) return;
    const std::optional<std::size_t> found = find_load(steps, index - 1, sum.b);
    if (!found) return;

    Step& load = steps[*found];
    store = sum.with(sum.op == Op::Add ? Op::AddToElement : Op::TakeFromElement, sum.c, store.b, store.c);
    store.origin.array = load.origin.array;
    // A bad subscript must still be met first, and on its own line.
    const std::uint32_t call = sum.origin.inlined_call;
    const SourceText& source =
        call != 0 ? routine.result->inlined_calls[call - 1].callee->text : *routine.plain.source;
    if (*found + 2 == index && load.origin.inlined_call == call && load.scale == sum.scale &&
        source.on_one_line(load.offset, sum.offset)) {
      erase(load);
    } else {
      load.op = Op::TouchElement;
    }
    erase(sum);
  });
  drop_deleted(routine);
}

}  // namespace bc::ir
