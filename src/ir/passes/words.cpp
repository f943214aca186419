#include "ir/passes/words.h"

#include <algorithm>

namespace bc::ir {
namespace {

using Assumptions = std::vector<Optimised::Assumption>;

// Each failure costs a pass over the code, so after this many all remaining assumptions are dropped.
constexpr unsigned kMostFailures = 64;

// The assumption about `subject`, or null if there is none that still holds.
Optimised::Assumption* find(Assumptions& assumptions, std::uint32_t subject) {
  const auto found = std::ranges::lower_bound(assumptions, subject, {}, &Optimised::Assumption::subject);
  return found != assumptions.end() && found->subject == subject && found->holds ? &*found : nullptr;
}

// The word form of an opcode, or the opcode itself if it has none.
Op word_form(Op op) {
#define BC_CASE(general) \
  if (op == Op::general) return Op::general##Words;
  BC_WORD_FORMS(BC_CASE)
#undef BC_CASE
  return op;
}

bool can_take_word_form(const Instruction& instruction, Assumptions& assumptions) {
  const Op op = general_form(instruction.op);
  bool can = word_form(op) != op && (!has_result(op) || find(assumptions, instruction.a) != nullptr);
  for_each_input(instruction, [&](std::uint32_t input) { can = can && find(assumptions, input) != nullptr; });
  return can;
}

// Drops the assumption about each register that some instruction might fill with anything else.
template <typename Code>
void settle(const Code& code, Assumptions& assumptions) {
  bool has_changed = true;
  const auto examine = [&](const Instruction& instruction) {
    if (!has_result(instruction.op) || has_trait(instruction.op, kGivesWord) || instruction.op == Op::Call)
      return;
    Optimised::Assumption* const result = find(assumptions, instruction.a);
    if (result == nullptr || can_take_word_form(instruction, assumptions)) return;
    result->holds = false;
    has_changed = true;
  };
  // Both ways, so that a chain of dependent instructions takes one round whichever way it runs.
  while (std::exchange(has_changed, false)) {
    std::for_each(code.begin(), code.end(), examine);
    if (has_changed) std::for_each(code.rbegin(), code.rend(), examine);
  }
}

Op paired(Op first, Op second) {
#define BC_MATCH(one, two) \
  if (first == Op::one && second == Op::two) return Op::one##Then##two;
  BC_PAIRS(BC_MATCH)
#undef BC_MATCH
  return first;
}

// A variable is worth checking only if some word form would use it.
Assumptions useful_assumptions(const Routine& routine) {
  Assumptions assumptions;
  for (Slot slot = 0; slot < routine.slot_count(); ++slot) {
    const bool may_hold =
        routine[slot].value.is_integer_word() && !routine.has_role(slot, Program::Role::Shared);
    assumptions.push_back({slot, may_hold});
  }
  settle(routine.steps, assumptions);
  std::vector<bool> is_useful(routine.slot_count());
  for (const Step& step : routine.steps) {
    // A temporary that is known to hold a word need not be released.
    if (has_result(step.op) && routine.is_temporary(step.a)) is_useful[step.a] = true;
    if (!can_take_word_form(step, assumptions)) continue;
    if (has_result(step.op)) is_useful[step.a] = true;
    for_each_input(step, [&](Slot input) { is_useful[input] = true; });
  }
  std::erase_if(assumptions, [&](const Optimised::Assumption& each) { return !is_useful[each.subject]; });
  return assumptions;
}

void append_checks(const Step& place, std::vector<Slot> slots, Steps& out) {
  slots.resize((slots.size() + 2) / 3 * 3, Routine::kZeroSlot);
  for (std::size_t i = 0; i < slots.size(); i += 3)
    out.push_back(place.beside(Op::CheckWords, slots[i], slots[i + 1], slots[i + 2]));
}

}  // namespace

Assumptions assume_words(Routine& routine) {
  Assumptions assumptions = useful_assumptions(routine);
  std::vector<Slot> variables;
  for (const Optimised::Assumption& each : assumptions) {
    if (routine.has_role(each.subject, Program::Role::Variable)) variables.push_back(each.subject);
  }
  std::vector<Slot> unchecked = variables;
  for (const Slot parameter : routine.parameters) {
    const bool is_own_number = routine.is_temporary(parameter) && !routine[parameter].is_array;
    if (is_own_number && find(assumptions, parameter) != nullptr) unchecked.push_back(parameter);
  }
  Steps out;
  for (Step& step : routine.steps) {
    // A PrintResult stays next to its call.
    if (step.op != Op::PrintResult) append_checks(step, std::exchange(unchecked, {}), out);
    if (const Effects* const effects = routine.hidden_effects(step)) {
      std::ranges::copy_if(variables, std::back_inserter(unchecked), [&](Slot variable) {
        return variable != step.a && effects->may_write(routine[variable].fixed);
      });
      if (find(assumptions, step.a) != nullptr) unchecked.push_back(step.a);
    }
    out.push_back(std::move(step));
  }
  routine.steps = std::move(out);
  return assumptions;
}

void choose_forms(Optimised& code) noexcept {
  for (Instruction& instruction : code.code) {
    const Op general = general_form(instruction.op);
    instruction.op = can_take_word_form(instruction, code.assumptions) ? word_form(general) : general;
    if (general != Op::CheckWords) continue;
    for_each_input(instruction, [&](Register& checked) {
      if (find(code.assumptions, checked) == nullptr) checked = kZero;
    });
  }
  // The second of a pair stays in its place, for jumps to it, and may be the first of another.
  for (std::size_t second = 1; code.has_pairs && second < code.code.size(); ++second) {
    code.code[second - 1].op = paired(code.code[second - 1].op, code.code[second].op);
  }
  code.temporaries.clear();
  std::ranges::copy_if(code.all_temporaries, std::back_inserter(code.temporaries),
                       [&](Register each) { return find(code.assumptions, each) == nullptr; });
  code.needs_cleanup = code.always_needs_cleanup || !code.temporaries.empty();
  const auto checks_nothing = [](const Instruction& each) {
    return each.op == Op::CheckWords && each.a == kZero && each.b == kZero && each.c == kZero;
  };
  code.entry = &*std::ranges::find_if_not(code.code, checks_nothing);
}

void drop_assumption(Optimised& code, Register subject) noexcept {
  Optimised::Assumption* const failed = find(code.assumptions, subject);
  if (failed == nullptr) return;
  failed->holds = false;
  if (++code.failed_assumptions == kMostFailures) code.assumptions.clear();
  settle(code.code, code.assumptions);
  choose_forms(code);
}

}  // namespace bc::ir
