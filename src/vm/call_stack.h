// The calls in progress, and the values that they have put aside. A bc call is never a native call.
#pragma once

#include <cstddef>
#include <memory>

#include "ir/chunk.h"
#include "vm/storage.h"

namespace bc::vm {

class CallStack {
 public:
  // Deep enough for any recursion that ends, while one that does not is stopped within a second.
  static constexpr std::uint32_t kMaxDepth = 5'000'000;
  // Beyond this only plain code is entered, so that no inlined call can pass the limit unseen.
  static constexpr std::uint32_t kMaxOptimisedDepth = kMaxDepth - 64;

  // Under each frame lie the values of its site's `saved` registers, and then those of the hidden ones.
  struct alignas(Value) Frame {
    // Null for the block's frame.
    const ir::Instruction* call;
    ir::Chunk* entered;
    // The same as `entered`, until an optimised version or a packed chain takes over.
    ir::Chunk* running;
    // The base of this code's numbers: a function keeps that of its call, while a block follows ibase.
    std::uint32_t base;
    // Inlined calls count too.
    std::uint32_t depth;
  };

  CallStack();
  CallStack(const CallStack&) = delete;
  CallStack& operator=(const CallStack&) = delete;
  ~CallStack();

  Frame& top() const { return *top_; }
  Frame& bottom() const { return *bottom_; }
  bool in_call() const { return top_ != bottom_; }
  static const Frame& caller_of(const Frame& frame) {
    const std::size_t saved = site_of(*frame.call).saved.size() + frame.entered->hidden.size();
    return reinterpret_cast<const Frame*>(reinterpret_cast<const Value*>(&frame) - saved)[-1];
  }

  [[gnu::always_inline]] bool has_room(std::size_t saved_size) const {
    return reinterpret_cast<char*>(top_) + saved_size < limit_;
  }
  // If this throws, nothing has changed.
  void make_room(std::size_t saved_size);
  // Gives back the memory of a deep recursion. No call may be in progress.
  void shrink() noexcept;

  // There must be room.
  [[gnu::always_inline]] void push(Registers r, const ir::Instruction& call, const ir::CallSite& site,
                                   ir::Chunk& callee, unsigned base) noexcept {
    const std::uint32_t depth = top_->depth + site.levels;
    auto* slot = reinterpret_cast<Value*>(top_ + 1);
    for (const ir::Register each : site.saved) std::construct_at(slot++, r[each]);
    for (const ir::Register each : callee.hidden) std::construct_at(slot++, r[each]);
    top_ = std::construct_at(reinterpret_cast<Frame*>(slot), Frame{&call, &callee, &callee, base, depth});
  }
  // Returns the call that it has undone.
  [[gnu::always_inline]] const ir::Instruction& pop(Registers r) noexcept {
    const ir::Instruction& call = *top_->call;
    auto* slot = reinterpret_cast<Value*>(top_);
    const auto restore = [&](std::span<const ir::Register> registers) {
      for (auto each = registers.end(); each != registers.begin();) r[*--each] = take(*--slot);
    };
    restore(top_->entered->hidden);
    restore(site_of(call).saved);
    top_ = reinterpret_cast<Frame*>(slot) - 1;
    return call;
  }

 private:
  [[gnu::always_inline]] static Value take(Value& slot) noexcept {
    Value value = std::move(slot);
    std::destroy_at(&slot);
    return value;
  }
  bool reallocate(std::size_t size) noexcept;

  Frame* bottom_ = nullptr;
  Frame* top_ = nullptr;
  // Two frames short of the end.
  char* limit_ = nullptr;
};

}  // namespace bc::vm
