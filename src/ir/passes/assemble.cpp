#include <algorithm>

#include "ir/passes/flow.h"
#include "ir/passes/passes.h"

namespace bc::ir {
namespace {

// A call puts its arguments in the parameters one by one, so in f(b, a) inside f(a, b) the second is copied.
void stage_arguments(Routine& routine) {
  Steps out;
  for (Step& step : routine.steps) {
    const bool is_recursive =
        step.op == Op::Call && routine.program.callee(*step.site) == routine.plain.function;
    for (std::size_t i = 0; is_recursive && i < std::min(step.arguments.size(), routine.parameters.size());
         ++i) {
      const std::size_t overwritten =
          std::ranges::find(routine.parameters, step.arguments[i]) - routine.parameters.begin();
      if (overwritten >= i || step.arguments[overwritten] == step.arguments[i]) continue;
      const Slot copy = routine.add_temporary();
      out.push_back(step.beside(Op::Move, copy, std::exchange(step.arguments[i], copy)));
    }
    out.push_back(std::move(step));
  }
  routine.steps = std::move(out);
}

// For each call, from the last: the temporaries that it must save, since it may run the same code again.
std::vector<std::vector<Slot>> saved_by_calls(Routine& routine) {
  std::vector<std::vector<Slot>> saved;
  const auto may_come_back = [&](const Step& step) {
    return step.op == Op::Call && routine.plain.function != nullptr &&
           routine.hidden_effects(step)->may_call(*routine.plain.function);
  };
  if (std::ranges::none_of(routine.steps, may_come_back)) {
    saved.resize(std::ranges::count(routine.steps, Op::Call, &Step::op));
    return saved;
  }
  for_each_step_backwards(routine, [&](std::size_t index, const BitSet& live) {
    const Step& step = routine.steps[index];
    if (step.op == Op::Call) saved.emplace_back();
    if (!may_come_back(step)) return;
    for (Slot slot = 0; slot < routine.slot_count(); ++slot) {
      if (live.has(slot) && routine.is_temporary(slot) && slot != step.a) saved.back().push_back(slot);
    }
  });
  return saved;
}

// Returns the register of each slot.
std::vector<Register> choose_registers(Routine& routine) {
  BitSet is_used(routine.slot_count());
  for (const Slot parameter : routine.parameters) is_used.add(parameter);
  for (const Step& step : routine.steps) {
    if (has_result(step.op)) is_used.add(step.a);
    for_each_slot_read(step, [&](Slot slot) { is_used.add(slot); });
  }
  const auto size_of = [&](Slot slot) -> std::uint32_t {
    if (!is_used.has(slot)) return 0;
    switch (routine[slot].kind) {
      case SlotFacts::Kind::Fixed: break;
      case SlotFacts::Kind::Temporary: return 1;
      // A constant is followed by its reciprocal, and a cache's spelling by a base and a value.
      case SlotFacts::Kind::Constant: return 2;
      case SlotFacts::Kind::Cache: return 3;
    }
    return 0;
  };
  Optimised& result = *routine.result;
  result.register_count = 1;
  for (Slot slot = 0; slot < routine.slot_count(); ++slot) result.register_count += size_of(slot);
  Register next = result.first_register = routine.program.add_private(result.register_count);
  std::vector<Register> registers;
  for (Slot slot = 0; slot < routine.slot_count(); ++slot) {
    const SlotFacts& facts = routine[slot];
    registers.push_back(facts.kind == SlotFacts::Kind::Fixed ? facts.fixed : next);
    if (size_of(slot) == 1) result.all_temporaries.push_back(next);
    if (size_of(slot) > 1) result.constants.push_back({next, facts.value, facts.spelling});
    next += size_of(slot) * kRegisterSize;
  }
  return registers;
}

}  // namespace

std::unique_ptr<Optimised> assemble(Routine& routine, const std::vector<Optimised::Assumption>& assumed) {
  stage_arguments(routine);
  std::vector<std::vector<Slot>> saved = saved_by_calls(routine);
  const std::vector<Register> registers = choose_registers(routine);
  const auto in_registers = [&](std::vector<Slot> slots) {
    for (Slot& each : slots) each = registers[each];
    return slots;
  };

  Optimised& result = *routine.result;
  std::vector<std::uint32_t> label_places(routine.label_count());
  for (const Step& step : routine.steps) {
    if (step.op == Op::Label) {
      label_places[step.a] = result.code.size();
      continue;
    }
    Instruction& instruction = result.code.emplace_back(step);
    result.offsets.push_back(step.offset);
    result.origins.push_back(step.origin);
    for_each_input(instruction, [&](std::uint32_t& operand) { operand = registers[operand]; });
    if (has_result(step.op)) instruction.a = registers[step.a];
    if (step.op != Op::Call) continue;

    instruction.b = result.calls.size();
    CallSite& site = result.calls.emplace_back(CallSite{step.site->function, step.site->is_statement,
                                                        step.site->precedes_definition, step.site->shape,
                                                        in_registers(step.arguments)});
    site.saved = result.saved_lists.emplace_back(in_registers(saved.back()));
    saved.pop_back();
    for (std::uint32_t outer = step.origin.inlined_call; outer != 0;
         outer = result.inlined_calls[outer - 1].outer)
      ++site.levels;
  }
  for (std::uint32_t place = 0; place < result.code.size(); ++place) {
    Instruction& instruction = result.code[place];
    if (is_jump(instruction.op)) instruction.c = (label_places[instruction.c] - place) * sizeof(Instruction);
  }
  attach_sites(result.code, result.calls);

  result.parameters = in_registers(routine.parameters);
  result.temporaries.reserve(result.all_temporaries.size());
  result.always_needs_cleanup = routine.program.configuration().global_stacks ||
                                std::ranges::any_of(result.code, [](const Instruction& each) {
                                  return each.op == Op::NewArray || each.op == Op::CopyArray;
                                });
  for (const Optimised::Assumption& each : assumed)
    result.assumptions.push_back({registers[each.subject], each.holds});
  std::ranges::sort(result.assumptions, {}, &Optimised::Assumption::subject);
  return std::move(routine.result);
}

}  // namespace bc::ir
