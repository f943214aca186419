#include <algorithm>
#include <span>

#include "ir/passes/flow.h"
#include "ir/passes/passes.h"

namespace bc::ir {
namespace {

// Beyond these, the one jump or the few instructions saved are a small part of the loop.
constexpr std::size_t kLongestTest = 12;
constexpr std::size_t kLongestPeeled = 120;

using Range = std::span<const Step>;

// A loop runs from a label to the last jump back to it.
struct Loop {
  std::size_t head;
  std::size_t last;
};

// In the order of their heads.
std::vector<Loop> find_loops(const Routine& routine) {
  const std::vector<std::size_t> positions = label_positions(routine);
  std::vector<std::size_t> last_jump_back(routine.steps.size());
  for (std::size_t index = 0; index < routine.steps.size(); ++index) {
    const Step& step = routine.steps[index];
    if (is_jump(step.op) && positions[step.c] < index) last_jump_back[positions[step.c]] = index;
  }
  std::vector<Loop> loops;
  for (std::size_t head = 0; head < last_jump_back.size(); ++head) {
    if (last_jump_back[head] != 0) loops.push_back({head, last_jump_back[head]});
  }
  return loops;
}

// The copy has labels of its own.
Steps copy_of(Routine& routine, Range steps) {
  Steps copy(steps.begin(), steps.end());
  std::unordered_map<LabelId, LabelId> fresh;
  for (Step& step : copy) {
    if (step.op == Op::Label) step.a = fresh[step.a] = routine.add_label();
  }
  for (Step& step : copy) {
    if (is_jump(step.op) && fresh.contains(step.c)) step.c = fresh[step.c];
  }
  return copy;
}

bool has_invariant(Routine& routine, Range loop) {
  BitSet written(routine.slot_count());
  bool writes_arrays = false;
  for (const Step& step : loop) {
    if (has_result(step.op)) written.add(step.a);
    const Effects* const effects = routine.hidden_effects(step);
    writes_arrays =
        writes_arrays || has_trait(step.op, kWritesArray) || (effects != nullptr && effects->writes_arrays);
  }
  return std::ranges::any_of(loop, [&](const Step& step) {
    bool is_invariant = has_trait(step.op, kPure) && step.op != Op::Move &&
                        !(writes_arrays && has_trait(step.op, kReadsArray));
    for_each_slot_read(step, [&](Slot slot) { is_invariant = is_invariant && !written.has(slot); });
    return is_invariant;
  });
}

// Replaces the jump from just before the loop to its test.
void copy_test(Routine& routine, Loop loop, Steps& before) {
  if (before.empty() || before.back().op != Op::Jump) return;
  const Range body(&routine.steps[loop.head], loop.last + 1 - loop.head);
  const auto test = std::ranges::find_if(
      body, [&](const Step& step) { return step.op == Op::Label && step.a == before.back().c; });
  if (test == body.begin() || test == body.end() ||
      static_cast<std::size_t>(body.end() - test) > kLongestTest)
    return;
  const Step jump = before.back();
  before.pop_back();
  for (Step& step : copy_of(routine, {test, body.end()})) before.push_back(std::move(step));
  // A label follows each loop.
  before.push_back(jump.beside(Op::Jump, 0, 0, routine.steps[loop.last + 1].a));
}

// The first round keeps the labels, so whatever enters the loop enters that.
void append_peeled(Routine& routine, Range loop, LabelId exit, Steps& out) {
  Steps later_rounds = copy_of(routine, loop);
  for (Step step : loop) {
    if (is_jump(step.op) && step.c == loop.front().a) step.c = later_rounds.front().a;
    out.push_back(std::move(step));
  }
  out.push_back(loop.back().beside(Op::Jump, 0, 0, exit));
  std::ranges::move(later_rounds, std::back_inserter(out));
}

void label_exits(Routine& routine) {
  std::vector<bool> ends_loop(routine.steps.size());
  for (const Loop loop : find_loops(routine)) ends_loop[loop.last] = true;
  Steps out;
  for (std::size_t index = 0; index < ends_loop.size(); ++index) {
    out.push_back(std::move(routine.steps[index]));
    if (ends_loop[index]) out.push_back(out.back().beside(Op::Label, routine.add_label()));
  }
  routine.steps = std::move(out);
}

}  // namespace

void peel_loops(Routine& routine) {
  label_exits(routine);
  const std::vector<Loop> loops = find_loops(routine);
  const Steps& steps = routine.steps;
  Steps out;
  std::size_t next = 0;
  for (std::size_t i = 0; i < loops.size(); ++i) {
    const Loop loop = loops[i];
    out.insert(out.end(), steps.begin() + next, steps.begin() + loop.head);
    next = loop.head;
    copy_test(routine, loop, out);
    const Range body(&steps[loop.head], loop.last + 1 - loop.head);
    const bool is_innermost = i + 1 == loops.size() || loops[i + 1].head > loop.last;
    if (is_innermost && body.size() <= kLongestPeeled && has_invariant(routine, body)) {
      append_peeled(routine, body, steps[loop.last + 1].a, out);
      next = loop.last + 1;
    }
  }
  out.insert(out.end(), steps.begin() + next, steps.end());
  routine.steps = std::move(out);
}

}  // namespace bc::ir
