#include <algorithm>

#include "ir/passes/borrowed_arrays.h"
#include "ir/passes/flow.h"
#include "ir/passes/passes.h"
#include "ir/passes/translate.h"

namespace bc::ir {
namespace {

// A call costs about as much as eight instructions, so a longer body than this gains little.
constexpr std::size_t kLongestBody = 80;
// Helpers rarely nest deeper. It must stay well within the margin of CallStack::kMaxOptimisedDepth.
constexpr std::size_t kDeepest = 4;
// The code should stay in the first-level cache, and be quick to optimise.
constexpr std::size_t kLongestRoutine = 1000;

bool has_instruction(const Function& function, std::initializer_list<Op> ops) {
  return std::ranges::any_of(function.code,
                             [&](const Instruction& each) { return std::ranges::count(ops, each.op) != 0; });
}

// Whether the body means the same with no frame of its own, and with temporaries for its locals.
bool needs_no_frame(Routine& routine, const Function& callee) {
  const Effects& effects = routine.effects(callee);
  if (effects.is_unknown || has_instruction(callee, {Op::NewArray})) return false;
  for (const Instruction& each : callee.code) {
    if (each.op == Op::CopyArray && !can_borrow(routine, callee, each.b)) return false;
  }
  if (std::ranges::count(callee.hidden, kSeed) != 0) return false;
  const bool stores_settings = effects.stores_scale || effects.stores_ibase || effects.stores_obase;
  if (stores_settings && routine.program.configuration().global_stacks) return false;
  // The callee's numbers must be read in the ibase of its call. Once inlined they are read as the caller's
  // are: in a function in the ibase of that function's call, and in a block in the current ibase.
  const bool is_base_at_hand =
      routine.plain.function != nullptr ? !routine.changes_base : !effects.stores_ibase;
  if (!is_base_at_hand && has_instruction(callee, {Op::ShortNumber, Op::Number, Op::Watch})) return false;
  return std::ranges::none_of(callee.calls, [&](const CallSite& site) {
    const Function* const inner = routine.program.callee(site);
    return inner != nullptr && std::ranges::any_of(callee.hidden, [&](Register local) {
             return routine.effects(*inner).may_use(local);
           });
  });
}

bool is_worth_it(const Routine& routine, const Function& callee, const Step& call, std::size_t length) {
  if (callee.code.size() > kLongestBody || length + callee.code.size() > kLongestRoutine) return false;
  // With n copies of a recursive function inside itself, one call in n + 1 is left.
  const std::size_t most_copies = length < kLongestBody ? 2 : 1;
  std::size_t copies = 0;
  for (std::uint32_t outer = call.origin.inlined_call; outer != 0;
       outer = routine.result->inlined_calls[outer - 1].outer) {
    copies += routine.result->inlined_calls[outer - 1].callee == &callee ? 1 : 0;
  }
  return copies < most_copies;
}

void append_body(Routine& routine, const Function& callee, const Step& call, Steps& out) {
  std::unordered_map<Register, Slot> locals;
  for (const Register local : callee.hidden) {
    locals[local] = routine.add_temporary(routine.program.use(local).role == Program::Role::Array);
  }
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    out.push_back(call.beside(Op::Move, locals[callee.parameters[i]], call.arguments[i]));
  }
  auto& inlined_calls = routine.result->inlined_calls;
  inlined_calls.push_back({&callee, call.offset, call.origin.inlined_call});
  const LabelId end = routine.add_label();
  for (Step& step : translate(routine, callee, std::move(locals), inlined_calls.size(), 0)) {
    if (step.op != Op::Return) {
      out.push_back(std::move(step));
      continue;
    }
    out.push_back(step.beside(Op::Move, call.a, step.a));
    out.push_back(step.beside(Op::Jump, 0, 0, end));
  }
  out.push_back(call.beside(Op::Label, end));
}

// For each step, whether it is in a function or a loop.
std::vector<bool> repeating_steps(const Routine& routine) {
  std::vector<bool> repeats(routine.steps.size(), routine.plain.function != nullptr);
  const std::vector<std::size_t> positions = label_positions(routine);
  std::size_t loop_start = routine.steps.size();
  for (std::size_t index = routine.steps.size(); index-- != 0;) {
    const Step& step = routine.steps[index];
    if (is_jump(step.op)) loop_start = std::min(loop_start, positions[step.c]);
    if (loop_start <= index) repeats[index] = true;
  }
  return repeats;
}

}  // namespace

void inline_calls(Routine& routine) {
  for (std::size_t depth = 0, inlined_before = 0; depth < kDeepest; ++depth) {
    const std::vector<bool> repeats = repeating_steps(routine);
    Steps out;
    for (std::size_t index = 0; index < routine.steps.size(); ++index) {
      Step& step = routine.steps[index];
      const Function* const callee =
          step.op == Op::Call && repeats[index] ? routine.program.callee(*step.site) : nullptr;
      if (callee != nullptr &&
          is_worth_it(routine, *callee, step, out.size() + routine.steps.size() - index) &&
          needs_no_frame(routine, *callee)) {
        append_body(routine, *callee, step, out);
      } else {
        out.push_back(std::move(step));
      }
    }
    routine.steps = std::move(out);
    const std::size_t inlined = routine.result->inlined_calls.size();
    if (std::exchange(inlined_before, inlined) == inlined) return;
  }
}

}  // namespace bc::ir
