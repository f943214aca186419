// Appends instructions to a chunk, and aims its jumps.
#pragma once

#include <cstdint>
#include <new>
#include <string_view>
#include <utility>

#include "ir/program.h"

namespace bc::ir {

// Jumps to one place that is not known yet. They are chained through their own targets until it is.
struct JumpList {
  static constexpr std::uint32_t kEnd = ~std::uint32_t{0};

  std::uint32_t first = kEnd;
  std::uint32_t last = kEnd;

  bool empty() const { return first == kEnd; }
};

class Emitter {
 public:
  explicit Emitter(Program& program) : program_(program) {}

  void start(Chunk& chunk) {
    chunk_ = &chunk;
    chunk.code.clear();
    chunk.offsets.clear();
    latest_target_ = 0;
  }
  Chunk& chunk() const { return *chunk_; }
  std::uint32_t position() const { return static_cast<std::uint32_t>(chunk_->code.size()); }

  Register temporary(std::size_t number) {
    return number < chunk_->temporaries.size() ? chunk_->temporaries[number] : add_temporary(number);
  }

  [[gnu::always_inline]] void emit(Offset origin, Op op, std::uint32_t a = 0, std::uint32_t b = 0,
                                   std::uint32_t c = 0) {
    if (chunk_->code.size() == chunk_->code.capacity()) [[unlikely]] {
      make_room();
    }
    chunk_->code.push_back({op, kScale, a, b, c});
    chunk_->offsets.push_back(origin);
  }
  void emit_text(Offset origin, Op op, Register a, std::string_view text) {
    if (chunk_->texts.size() + text.size() > JumpList::kEnd) throw std::bad_alloc();
    emit(origin, op, a, chunk_->texts.size(), text.size());
    chunk_->texts += text;
  }
  void move(Offset origin, Register to, Register from) {
    if (to != from) emit(origin, Op::Move, to, from);
  }
  // The same from a temporary that is then free. If it can, it sends the latest result to `to` instead.
  void move_result(Offset origin, Register to, Register from);

  void jump(Offset origin, JumpList& list, Instruction instruction = {Op::Jump, kScale, 0, 0, 0}) {
    const std::uint32_t here = position();
    emit(origin, instruction.op, instruction.a, instruction.b, JumpList::kEnd);
    append(list, {here, here});
  }
  void append(JumpList& list, JumpList more);
  // Both empty the list.
  void aim(JumpList& list, std::uint32_t target);
  void land_here(JumpList& list) {
    if (list.empty()) return;
    aim(list, latest_target_ = position());
  }

 private:
  Register add_temporary(std::size_t number);
  void make_room();

  Program& program_;
  Chunk* chunk_ = nullptr;
  std::uint32_t latest_target_ = 0;
};

}  // namespace bc::ir
