// What is known of each opcode, for the passes and the listing.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "ir/instruction.h"

namespace bc::ir {

struct OpcodeFacts {
  // Not a pointer, which would need relocating at start-up.
  char name[17];
  char operands[4];
  std::uint8_t traits;
};

inline constexpr std::array kGeneralOpcodes{
#define BC_FACTS(name, operands, traits) OpcodeFacts{#name, operands, traits},
    BC_OPCODES(BC_FACTS)
#undef BC_FACTS
};

// For a pair, its first instruction. Any other is itself.
constexpr Op unpaired(Op op) {
#define BC_CASE(first, second) \
  if (op == Op::first##Then##second) return Op::first;
  BC_PAIRS(BC_CASE)
#undef BC_CASE
  return op;
}

inline constexpr auto kGeneralForms = [] {
#define BC_ITSELF(name, operands, traits) Op::name,
#define BC_GENERAL(general) Op::general,
#define BC_FIRST(first, second) Op::first,
  std::array forms{BC_OPCODES(BC_ITSELF) BC_WORD_FORMS(BC_GENERAL) BC_PAIRS(BC_FIRST)};
#undef BC_FIRST
#undef BC_GENERAL
#undef BC_ITSELF
  // The first of a pair may be a word form.
  for (Op& form : forms) form = forms[static_cast<std::size_t>(form)];
  return forms;
}();

// For a word form or a pair, the general instruction that it stands for.
constexpr Op general_form(Op op) {
  return kGeneralForms[static_cast<std::size_t>(op)];
}

constexpr const OpcodeFacts& facts_of(Op op) {
  return kGeneralOpcodes[static_cast<std::size_t>(general_form(op))];
}
constexpr bool has_trait(Op op, Trait trait) {
  return (facts_of(op).traits & trait) != 0;
}
// Whether it writes the register in a.
constexpr bool has_result(Op op) {
  return facts_of(op).operands[0] == 'w';
}
constexpr bool is_jump(Op op) {
  return facts_of(op).operands[2] == 'j';
}

// Calls use(field) for each operand that names a register to be read.
template <typename AnInstruction, typename Use>
void for_each_input(AnInstruction& instruction, Use use) {
  const char* const kinds = facts_of(instruction.op).operands;
  for (std::size_t i = 0; i < kOperands.size(); ++i) {
    if (kinds[i] == 'r' || kinds[i] == 'n') use(instruction.*kOperands[i]);
  }
}

// The jump that is taken exactly when this conditional one is not.
constexpr Instruction opposite(Instruction jump) {
  if (jump.op == Op::JumpIfLess || jump.op == Op::JumpIfLessEqual) {
    return {jump.op == Op::JumpIfLess ? Op::JumpIfLessEqual : Op::JumpIfLess, jump.scale, jump.b, jump.a,
            jump.c};
  }
  jump.op = jump.op == Op::JumpIfZero      ? Op::JumpIfNonZero
            : jump.op == Op::JumpIfNonZero ? Op::JumpIfZero
            : jump.op == Op::JumpIfEqual   ? Op::JumpIfNotEqual
                                           : Op::JumpIfEqual;
  return jump;
}

}  // namespace bc::ir
