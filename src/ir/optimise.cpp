#include "ir/optimise.h"

#include <algorithm>
#include <optional>

namespace bc::ir {
namespace {

// Chooses the special form of an instruction that its operands allow.
Instruction specialised(const Instruction& general, const Program& program) {
  constexpr Register kZero = Program::kZero;
  constexpr Register kOne = Program::digit(1);
  constexpr auto kScale = static_cast<std::uint32_t>(Setting::Scale);
  const auto [op, a, b, c] = general;
  switch (op) {
    case Op::Add:
      if (b == kOne || c == kOne) return {Op::Increment, a, c == kOne ? b : c, 0};
      break;
    case Op::Subtract:
      if (c == kOne) return {Op::Decrement, a, b, 0};
      break;
    case Op::Power:
      // The two have the same scale.
      if (c == Program::digit(2)) return {Op::Multiply, a, b, b};
      break;
    case Op::Divide:
      if (c == kOne) return {Op::DivideByOne, a, b, 0};
      if (program.has_reciprocal(c)) return {Op::DivideByConstant, a, b, c};
      break;
    case Op::Modulo:
      if (program.has_reciprocal(c)) return {Op::ModuloByConstant, a, b, c};
      break;
    case Op::JumpIfEqual:
    case Op::JumpIfNotEqual:
      if (a != kZero && b != kZero) break;
      return {op == Op::JumpIfEqual ? Op::JumpIfZero : Op::JumpIfNonZero, a == kZero ? b : a, 0, c};
    case Op::LoadSetting:
      if (b == kScale) return {Op::LoadScale, a, 0, 0};
      break;
    case Op::StoreSetting:
      if (b == kScale) return {Op::StoreScale, a, 0, 0};
      break;
    default: break;
  }
  return general;
}

// The jump that is taken exactly when this conditional one is not.
std::optional<Instruction> opposite(const Instruction& jump) {
  const auto [op, a, b, c] = jump;
  switch (op) {
    case Op::JumpIfZero: return Instruction{Op::JumpIfNonZero, a, b, c};
    case Op::JumpIfNonZero: return Instruction{Op::JumpIfZero, a, b, c};
    case Op::JumpIfLess: return Instruction{Op::JumpIfLessEqual, b, a, c};
    case Op::JumpIfLessEqual: return Instruction{Op::JumpIfLess, b, a, c};
    case Op::JumpIfEqual: return Instruction{Op::JumpIfNotEqual, a, b, c};
    case Op::JumpIfNotEqual: return Instruction{Op::JumpIfEqual, a, b, c};
    default: return std::nullopt;
  }
}

// A jump to a jump goes straight on, a jump to a return returns, and the jump into a loop makes the first
// test itself.
void shorten_jumps(Chunk& chunk) {
  // From the end, so that a forward jump finds its target already shortened.
  for (std::size_t at = chunk.code.size(); at-- != 0;) {
    Instruction& jump = chunk.code[at];
    if (jump.op != Op::Jump && !opposite(jump)) continue;
    if (jump.target()->op == Op::Jump) jump.aim(jump.target()->target());
    if (jump.op != Op::Jump) continue;
    const Instruction& target = *jump.target();
    const std::optional<Instruction> test = opposite(target);
    if (target.op == Op::Return) {
      jump = target;
    } else if (test && target.target() == &jump + 1) {
      jump = *test;
      jump.aim(&target + 1);
      chunk.offsets[at] = chunk.offsets[&target - chunk.code.data()];
    }
  }
}

Op paired(Op first, Op second) {
#define BC_MATCH(one, two) \
  if (first == Op::one && second == Op::two) return Op::one##Then##two;
  BC_PAIRS(BC_MATCH)
#undef BC_MATCH
  return first;
}

// The second of a pair stays in its place, for jumps to it, and may be the first of another.
void pair_neighbours(Chunk& chunk) {
  for (std::uint32_t second = 1; second < chunk.code.size(); ++second) {
    if (std::ranges::binary_search(chunk.watches, second, {}, &Watch::position)) continue;
    Op& first = chunk.code[second - 1].op;
    first = paired(first, chunk.code[second].op);
  }
}

}  // namespace

void optimise(Chunk& chunk, const Program& program) {
  for (Instruction& instruction : chunk.code) instruction = specialised(instruction, program);
  shorten_jumps(chunk);
  pair_neighbours(chunk);
}

}  // namespace bc::ir
