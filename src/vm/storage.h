// Registers, arrays, and the stack on which calls keep what their locals hide.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "ir/program.h"
#include "number/value/value.h"
#include "vm/array.h"

namespace bc::vm {

static_assert(sizeof(Value) == ir::kRegisterSize);

// A place in the register file, which moves only between blocks.
class Registers {
 public:
  explicit Registers(Value* first) : first_(reinterpret_cast<char*>(first)) {}
  Value& operator[](ir::Register r) const { return *reinterpret_cast<Value*>(first_ + r); }

 private:
  char* first_;
};

class Storage {
 public:
  // Deep enough for any recursion that ends, while one that does not is stopped within a second.
  static constexpr std::size_t kMaxCallDepth = 5'000'000;

  // The block has one too, with no call.
  struct Frame {
    const ir::Instruction* call;
    // The base of this code's constants: a function keeps that of its call, while a block follows ibase.
    unsigned base;
  };

  explicit Storage(const ir::Program& program);
  Storage(const Storage&) = delete;
  Storage& operator=(const Storage&) = delete;

  // Makes room for the registers and names that the program has gained.
  void grow() {
    if (values_.size() < program_.register_count()) values_.resize(program_.register_count());
    while (arrays_.size() < program_.names().size()) arrays_.push_back({&unused_array_, nullptr});
  }
  // Frees the memory of a deep recursion, and of long numbers left in temporaries.
  void trim() noexcept;

  Registers registers() { return Registers(values_.data()); }
  Array& array(ir::NameId name);
  // For the quick ways of Array alone, which all fail on one that has not been used yet.
  Array& array_or_unused(ir::NameId name) { return *arrays_[name].array; }

  std::size_t depth() const { return frame_ - frames_.data(); }
  bool in_call() const { return frame_ != frames_.data(); }
  Frame& block_frame() { return frames_.front(); }
  const Frame& frame() const { return *frame_; }

  // Binds the callee's parameters and autos. If this throws, nothing has changed.
  void enter(const ir::CallSite& site, const Frame& frame);
  // The same for a call with no arrays, whose bindings can be made one by one.
  [[gnu::always_inline]] void enter_plainly(Registers r, const ir::Link& link, const Frame& frame) {
    Value* next = push(link, frame);
    const Value* const end = next_saved_ = next + link.count;
    for (const ir::Binding* binding = link.bindings.data(); next != end; ++binding, ++next) {
      Value incoming = r[binding->source];
      incoming.swap(r[binding->target]);
      std::construct_at(next, std::move(incoming));
    }
  }

  // Together these undo the latest call. Its temporaries and locals are in the order of its bindings.
  [[gnu::always_inline]] void leave(Registers r, const ir::Link& link) noexcept {
    --frame_;
    const Value* const end = next_saved_;
    Value* next = next_saved_ -= link.count;
    for (const ir::Binding* binding = link.bindings.data(); next != end; ++binding, ++next) {
      r[binding->target] = std::move(*next);
    }
  }
  void unbind_arrays(const ir::Function& callee) noexcept;

 private:
  // A reference parameter does not own its array, which outlasts the call.
  struct ArraySlot {
    Array* array = nullptr;
    std::unique_ptr<Array> owned;
  };

  // Returns where the bindings go.
  [[gnu::always_inline]] Value* push(const ir::Link& link, const Frame& frame) {
    make_room(link.count);
    Frame* const added = ++frame_;
    added->call = frame.call;
    added->base = frame.base;
    return next_saved_;
  }
  [[gnu::always_inline]] void make_room(std::size_t values) {
    if (frame_ == last_frame_ || values * sizeof(Value) > room_in_bytes()) [[unlikely]] {
      enlarge(values);
    }
  }
  std::size_t room_in_bytes() const { return std::as_bytes(std::span(next_saved_, saved_end_)).size(); }
  void enlarge(std::size_t values);
  void bind_arrays(const ir::Function& callee, const ir::CallSite& site);

  const ir::Program& program_;
  std::vector<Value> values_;
  // By name.
  std::vector<ArraySlot> arrays_;
  std::vector<ArraySlot> saved_arrays_;
  Array unused_array_;

  // From next_saved_ on all are zero.
  std::vector<Value> saved_;
  Value* next_saved_ = nullptr;
  Value* saved_end_ = nullptr;
  std::vector<Frame> frames_;
  Frame* frame_;
  Frame* last_frame_;
};

}  // namespace bc::vm
