// Code as the passes see it. Operands are slots, which get their registers only at the end, and a jump names
// a Label.
#pragma once

#include <unordered_map>
#include <vector>

#include "ir/opcodes.h"
#include "ir/passes/effects.h"
#include "ir/program.h"

namespace bc::ir {

using Slot = std::uint32_t;
using LabelId = std::uint32_t;

struct SlotFacts {
  // A Fixed slot is one of the program's registers. A Cache is that of a CachedNumber.
  enum class Kind : std::uint8_t { Fixed, Temporary, Constant, Cache };

  Kind kind;
  // Only for a Fixed one.
  Register fixed = kZero;
  bool is_array = false;
  // For a digit, a Constant or a Cache.
  Value value{};
  std::string spelling{};
};

struct Step : Instruction {
  Offset offset = 0;
  Optimised::Origin origin{};
  // For a Call.
  const CallSite* site = nullptr;
  std::vector<Slot> arguments{};

  // An instruction to stand next to this one, for the same place in the source.
  Step beside(Op other, std::uint32_t first = 0, std::uint32_t second = 0, std::uint32_t third = 0) const {
    return {{other, kScale, first, second, third}, offset, origin};
  }
  // An instruction to replace this one. Unlike beside(), it keeps the scale.
  Step with(Op other, std::uint32_t first = 0, std::uint32_t second = 0, std::uint32_t third = 0) const {
    return {{other, scale, first, second, third}, offset, origin};
  }
};
using Steps = std::vector<Step>;

class Routine {
 public:
  static constexpr Slot kScaleSlot = 0;
  static constexpr Slot kZeroSlot = 1;

  Routine(const Plain& plain, std::uint32_t start, unsigned base, Program& program);

  const Plain& plain;
  Program& program;
  const unsigned base;
  // Whether ibase may change while the code runs.
  const bool changes_base;

  Steps steps;
  std::vector<Slot> parameters;
  // What does not depend on the registers is gathered here as it is found.
  std::unique_ptr<Optimised> result = std::make_unique<Optimised>();

  std::size_t slot_count() const { return slots_.size(); }
  const SlotFacts& operator[](Slot slot) const { return slots_[slot]; }
  Slot fixed(Register r);
  Slot add_temporary(bool is_array = false);
  Slot constant(const Value& value, std::string spelling);
  Slot add_cache(std::string_view spelling);
  LabelId add_label() { return label_count_++; }
  std::size_t label_count() const { return label_count_; }

  bool is_temporary(Slot slot) const { return slots_[slot].kind == SlotFacts::Kind::Temporary; }
  bool has_role(Slot slot, Program::Role role) const {
    return slots_[slot].kind == SlotFacts::Kind::Fixed && program.use(slots_[slot].fixed).role == role;
  }
  // Null unless the slot is a digit or a constant number.
  const Value* number_in(Slot slot) const;

  const Effects& effects(const Function& function);
  // What a Call or a RunChain may do besides giving its result. Null for any other step.
  const Effects* hidden_effects(const Step& step);

 private:
  Slot add(SlotFacts facts);

  std::vector<SlotFacts> slots_;
  std::unordered_map<Register, Slot> fixed_slots_;
  std::unordered_map<std::string, Slot> constant_slots_;
  std::unordered_map<const Function*, Effects> effects_;
  Effects builtin_effects_;
  const Effects unknown_effects_ = Effects::unknown();
  LabelId label_count_ = 0;
};

// Calls use(slot) for each slot that the step names as an input.
template <typename AStep, typename Use>
void for_each_slot_read(AStep& step, Use use) {
  for_each_input(step, use);
  for (auto& argument : step.arguments) use(argument);
}

}  // namespace bc::ir
