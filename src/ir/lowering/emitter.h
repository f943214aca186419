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
    if (is_full(chunk_->code)) [[unlikely]] {
      make_room();
    }
    push_into_room(chunk_->offsets, origin);
    push_into_room(chunk_->code, {op, kScale, a, b, c});
  }
  void emit_text(Offset origin, Op op, Register a, std::string_view text) {
    if (chunk_->texts.size() + text.size() > JumpList::kEnd) throw std::bad_alloc();
    emit(origin, op, a, text.size(), chunk_->texts.size());
    chunk_->texts.append(text);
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
  // Gives an Enter or a Loop its weight, and in b the length of the code from there to here.
  void weigh(std::uint32_t counter);

  void append(JumpList& list, JumpList more);
  // Both empty the list.
  void aim(JumpList& list, std::uint32_t target);
  void land_here(JumpList& list) {
    if (list.empty()) return;
    aim(list, latest_target_ = position());
  }

 private:
  template <typename T>
  static bool is_full(const std::vector<T>& items) {
    return items.data() + items.size() == items.data() + items.capacity();
  }
  // One test for room serves both vectors, and spares the compiler two ways of growing them.
  template <typename T>
  [[gnu::always_inline]] static void push_into_room(std::vector<T>& items, const T& item) {
    if (is_full(items)) __builtin_unreachable();
    items.push_back(item);
  }

  Register add_temporary(std::size_t number);
  void make_room();

  Program& program_;
  Chunk* chunk_ = nullptr;
  std::uint32_t latest_target_ = 0;
};

}  // namespace bc::ir
