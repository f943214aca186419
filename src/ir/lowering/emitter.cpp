#include "ir/lowering/emitter.h"

#include <algorithm>

#include "ir/opcodes.h"

namespace bc::ir {

Register Emitter::add_temporary(std::size_t number) {
  std::vector<Register>& temporaries = chunk_->temporaries;
  while (temporaries.size() <= number) temporaries.push_back(program_.add_private(1));
  return temporaries[number];
}

void Emitter::make_room() {
  // A jump is a signed 32-bit count of bytes.
  constexpr std::size_t kLongestChunk = (std::size_t{1} << 31) / sizeof(Instruction);
  const std::size_t capacity = std::max<std::size_t>(2 * chunk_->code.size(), 4);
  if (capacity > kLongestChunk) throw std::bad_alloc();
  chunk_->offsets.reserve(capacity);
  chunk_->code.reserve(capacity);
}

void Emitter::move_result(Offset origin, Register to, Register from) {
  const bool is_only_way_here = position() > latest_target_;
  if (is_only_way_here) {
    Instruction& latest = chunk_->code.back();
    if (latest.a == from && has_result(latest.op)) {
      latest.a = to;
      return;
    }
  }
  emit(origin, Op::Move, to, from);
}

void Emitter::weigh(std::uint32_t counter) {
  // Long code has branches, and runs only a part of itself each time.
  constexpr std::uint32_t kMostWeight = 200;
  Instruction& instruction = chunk_->code[counter];
  instruction.b = position() - counter;
  instruction.a = std::min(instruction.b, kMostWeight);
}

void Emitter::append(JumpList& list, JumpList more) {
  if (more.empty()) return;
  (list.empty() ? list.first : chunk_->code[list.last].c) = more.first;
  list.last = more.last;
}

void Emitter::aim(JumpList& list, std::uint32_t target) {
  for (std::uint32_t at = std::exchange(list, {}).first; at != JumpList::kEnd;) {
    at = std::exchange(chunk_->code[at].c, (target - at) * sizeof(Instruction));
  }
}

}  // namespace bc::ir
