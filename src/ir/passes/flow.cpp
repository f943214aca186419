#include "ir/passes/flow.h"

namespace bc::ir {

std::vector<std::size_t> label_positions(const Routine& routine) {
  std::vector<std::size_t> positions(routine.label_count());
  for (std::size_t index = 0; index < routine.steps.size(); ++index) {
    if (routine.steps[index].op == Op::Label) positions[routine.steps[index].a] = index;
  }
  return positions;
}

std::vector<BasicBlock> basic_blocks(const Routine& routine) {
  const Steps& steps = routine.steps;
  std::vector<BasicBlock> blocks{{0, 0}};
  std::vector<std::size_t> block_of_label(routine.label_count());
  for (std::size_t index = 0; index < steps.size(); ++index) {
    const bool follows_jump =
        index != 0 && (is_jump(steps[index - 1].op) || has_trait(steps[index - 1].op, kLeaves));
    if (follows_jump || steps[index].op == Op::Label) blocks.push_back({index, index});
    if (steps[index].op == Op::Label) block_of_label[steps[index].a] = blocks.size() - 1;
    ++blocks.back().end;
  }
  for (std::size_t block = 0; block < blocks.size(); ++block) {
    const Step* const last = blocks[block].end != 0 ? &steps[blocks[block].end - 1] : nullptr;
    const bool falls_through = last == nullptr || !has_trait(last->op, kLeaves);
    if (falls_through && block + 1 < blocks.size()) blocks[block].successors.push_back(block + 1);
    if (last != nullptr && is_jump(last->op)) blocks[block].successors.push_back(block_of_label[last->c]);
  }
  return blocks;
}

void step_back(BitSet& live, const Step& step) {
  if (has_result(step.op)) live.remove(step.a);
  for_each_slot_read(step, [&](Slot slot) { live.add(slot); });
}

std::vector<BitSet> live_after_blocks(const Routine& routine, const std::vector<BasicBlock>& blocks) {
  BitSet live(routine.slot_count());
  std::vector<BitSet> before(blocks.size(), live);
  std::vector<BitSet> after(blocks.size(), live);
  for (bool is_first = true, has_changed = true; has_changed; is_first = false) {
    has_changed = false;
    for (std::size_t block = blocks.size(); block-- != 0;) {
      bool is_stale = is_first;
      for (const std::size_t successor : blocks[block].successors)
        is_stale |= after[block].add_all(before[successor]);
      if (!is_stale) continue;
      live = after[block];
      for (std::size_t index = blocks[block].end; index-- != blocks[block].begin;)
        step_back(live, routine.steps[index]);
      has_changed |= before[block].add_all(live);
    }
  }
  return after;
}

}  // namespace bc::ir
