#include "ir/passes/routine.h"

#include <utility>

namespace bc::ir {
namespace {

// A block that is taken over in a loop never again runs what stands before its outermost loop. In a function
// even that counts, since it may have left ibase other than it was at the call.
std::size_t first_that_counts(const Plain& plain, std::uint32_t start) {
  for (std::size_t place = 0; plain.function == nullptr && place < start; ++place) {
    if (plain.code[place].op == Op::Loop && place + plain.code[place].b >= start) return place;
  }
  return 0;
}

}  // namespace

Routine::Routine(const Plain& plain, std::uint32_t start, unsigned base, Program& program)
    : plain(plain),
      program(program),
      base(base),
      changes_base(effects_of(plain, program, first_that_counts(plain, start)).stores_ibase) {
  fixed(kScale);
  fixed(kZero);
  // A built-in function reads no variable but `seed`, and may fill an array that it is given.
  builtin_effects_.writes_arrays = true;
}

Slot Routine::add(SlotFacts facts) {
  slots_.push_back(std::move(facts));
  return static_cast<Slot>(slots_.size() - 1);
}

Slot Routine::fixed(Register r) {
  if (const auto known = fixed_slots_.find(r); known != fixed_slots_.end()) return known->second;
  const Program::RegisterUse use = program.use(r);
  return fixed_slots_[r] = add({SlotFacts::Kind::Fixed, r, use.role == Program::Role::Array,
                                Value(use.role == Program::Role::Digit ? use.id : 0)});
}

Slot Routine::add_temporary(bool is_array) {
  return add({SlotFacts::Kind::Temporary, kZero, is_array});
}

// One spelling has one value, since a routine's constants are all read in one base.
Slot Routine::constant(const Value& value, std::string spelling) {
  if (value.is_integer_word() && value.word() >= 0 && value.word() < kDigits)
    return fixed(digit_register(value.word()));
  if (value.is_integer_word()) spelling = std::to_string(value.word());
  if (const auto known = constant_slots_.find(spelling); known != constant_slots_.end()) return known->second;
  return constant_slots_[spelling] = add({SlotFacts::Kind::Constant, kZero, false, value, spelling});
}

Slot Routine::add_cache(std::string_view spelling) {
  return add({SlotFacts::Kind::Cache, kZero, false, Value::from_text(spelling), std::string(spelling)});
}

const Value* Routine::number_in(Slot slot) const {
  const bool is_constant =
      slots_[slot].kind == SlotFacts::Kind::Constant || has_role(slot, Program::Role::Digit);
  return is_constant && !slots_[slot].value.is_string() ? &slots_[slot].value : nullptr;
}

const Effects& Routine::effects(const Function& function) {
  const auto known = effects_.find(&function);
  return known != effects_.end() ? known->second : effects_[&function] = effects_of(function, program);
}

const Effects* Routine::hidden_effects(const Step& step) {
  if (step.op == Op::RunChain) return &unknown_effects_;
  if (step.op != Op::Call) return nullptr;
  const Function* const callee = program.callee(*step.site);
  return callee != nullptr ? &effects(*callee) : &builtin_effects_;
}

}  // namespace bc::ir
