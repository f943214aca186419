#include <algorithm>

#include "ir/passes/flow.h"
#include "ir/passes/passes.h"

namespace bc::ir {
namespace {

// The first step from `index` on that is no label.
std::size_t skip_labels(const Steps& steps, std::size_t index) {
  while (index + 1 < steps.size() && steps[index].op == Op::Label) ++index;
  return index;
}

// The step that runs next from `index`, past labels and plain jumps.
std::size_t next_action(const Steps& steps, const std::vector<std::size_t>& positions, std::size_t index) {
  // `for (;;);` is a circle of jumps.
  constexpr int kMostJumps = 8;
  index = skip_labels(steps, index);
  for (int jumps = 0; jumps < kMostJumps && steps[index].op == Op::Jump; ++jumps) {
    index = skip_labels(steps, positions[steps[index].c]);
  }
  return index;
}

// `t = 1` that leads to a test of t, as an inlined `return 1` does, goes on to where the test would send it.
void skip_known_tests(Routine& routine) {
  const std::vector<std::size_t> positions = label_positions(routine);
  const Steps& steps = routine.steps;
  std::vector<LabelId> jump_after(steps.size(), kNoLabel);
  std::vector<LabelId> label_after(steps.size(), kNoLabel);
  for (std::size_t index = 0; index + 1 < steps.size(); ++index) {
    const Value* const value = steps[index].op == Op::Move ? routine.number_in(steps[index].b) : nullptr;
    if (value == nullptr) continue;
    const std::size_t at = next_action(steps, positions, index + 1);
    const Step& test = steps[at];
    if ((test.op != Op::JumpIfZero && test.op != Op::JumpIfNonZero) || test.a != steps[index].a) continue;
    const bool is_taken = value->is_zero() == (test.op == Op::JumpIfZero);
    if (!is_taken && label_after[at] == kNoLabel) label_after[at] = routine.add_label();
    jump_after[index] = is_taken ? test.c : label_after[at];
  }
  Steps out;
  for (std::size_t index = 0; index < steps.size(); ++index) {
    out.push_back(std::move(routine.steps[index]));
    if (jump_after[index] != kNoLabel) out.push_back(out.back().beside(Op::Jump, 0, 0, jump_after[index]));
    if (label_after[index] != kNoLabel) out.push_back(out.back().beside(Op::Label, label_after[index]));
  }
  routine.steps = std::move(out);
}

void follow_jumps(Routine& routine) {
  const std::vector<std::size_t> positions = label_positions(routine);
  Steps& steps = routine.steps;
  // From the end, so that a forward jump finds its target already shortened.
  for (std::size_t index = steps.size(); index-- != 0;) {
    Step& jump = steps[index];
    if (!is_jump(jump.op)) continue;
    if (const Step& target = steps[skip_labels(steps, positions[jump.c])]; target.op == Op::Jump)
      jump.c = target.c;
    const Step& target = steps[skip_labels(steps, positions[jump.c])];
    if (jump.op == Op::Jump && target.op == Op::Return) jump = target;
  }
}

void drop_unreachable(Routine& routine) {
  const std::vector<BasicBlock> blocks = basic_blocks(routine);
  std::vector<bool> is_reached(blocks.size());
  for (std::vector<std::size_t> pending{0}; !pending.empty();) {
    const std::size_t block = pending.back();
    pending.pop_back();
    if (is_reached[block]) continue;
    is_reached[block] = true;
    pending.insert(pending.end(), blocks[block].successors.begin(), blocks[block].successors.end());
  }
  for (std::size_t block = 0; block < blocks.size(); ++block) {
    for (std::size_t index = blocks[block].begin; !is_reached[block] && index != blocks[block].end; ++index)
      erase(routine.steps[index]);
  }
  drop_deleted(routine);
}

void drop_unused_labels(Routine& routine) {
  std::vector<bool> is_used(routine.label_count());
  for (const Step& step : routine.steps) {
    if (is_jump(step.op)) is_used[step.c] = true;
  }
  std::erase_if(routine.steps, [&](const Step& step) {
    return is_deleted(step) || (step.op == Op::Label && !is_used[step.a]);
  });
}

// A jump to the next step goes, and a conditional jump over a plain one takes its place.
void drop_short_jumps(Routine& routine) {
  const std::vector<std::size_t> positions = label_positions(routine);
  Steps& steps = routine.steps;
  const auto lands_just_after = [&](const Step& jump, std::size_t index) {
    return positions[jump.c] > index && positions[jump.c] < skip_labels(steps, index + 1);
  };
  for (std::size_t index = steps.size(); index-- != 0;) {
    if (steps[index].op != Op::Jump) continue;
    if (lands_just_after(steps[index], index)) {
      erase(steps[index]);
    } else if (Step* const test = index != 0 ? &steps[index - 1] : nullptr;
               test != nullptr && is_jump(test->op) && test->op != Op::Jump &&
               lands_just_after(*test, index)) {
      static_cast<Instruction&>(*test) = opposite(*test);
      test->c = steps[index].c;
      erase(steps[index]);
    }
  }
}

}  // namespace

void shorten_jumps(Routine& routine) {
  skip_known_tests(routine);
  follow_jumps(routine);
  drop_unreachable(routine);
  drop_unused_labels(routine);
  drop_short_jumps(routine);
  drop_unused_labels(routine);
}

}  // namespace bc::ir
