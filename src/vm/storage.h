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

  // The block has one too, with no link.
  struct Frame {
    const ir::Link* link;
    // The base of this code's constants: a function keeps that of its call, while a block follows ibase.
    std::uint32_t base;
    std::uint32_t depth;
  };

  explicit Storage(const ir::Program& program);
  Storage(const Storage&) = delete;
  Storage& operator=(const Storage&) = delete;

  // Makes room for the registers and names that the program has gained.
  void grow() {
    if (known_count_ != program_.register_count() + program_.names().size()) add_registers_and_names();
  }
  // After a block: frees the memory of a deep recursion, and of long numbers left in temporaries.
  void trim(bool has_called) noexcept;

  Registers registers() { return Registers(values_.data()); }
  Array& array(ir::NameId name);
  // For the quick ways of Array alone, which all fail on one that has not been used yet.
  Array& array_or_unused(ir::NameId name) { return *arrays_[name].array; }

  std::size_t depth() const { return frame().depth; }
  bool in_call() const { return frame().link != nullptr; }
  Frame& block_frame() { return stack_[0].frame; }
  const Frame& frame() const { return top_->frame; }

  // Binds the callee's parameters and autos. If this throws, nothing has changed.
  void enter(const ir::CallSite& site, unsigned base);
  // The same for a call that has room and no arrays, and whose bindings can be made in order.
  [[gnu::always_inline]] void enter_plainly(Registers r, const ir::Link& link, unsigned base) noexcept {
    Slot* slot = top_ + 1;
    const ir::Binding* binding = link.bindings.data();
    const std::size_t saved = link.saved;
    const Slot* const end = push(link, base);
    if (saved == 0) return bind_leaf(r, link);
    if (saved % 2 != 0) hide<1>(r, binding++, slot++);
    for (; slot != end; binding += 2, slot += 2) hide<2>(r, binding, slot);
  }
  [[gnu::always_inline]] bool has_room_for(const ir::Link& link) const {
    return usually(frame().depth != kMaxCallDepth) &&
           usually(link.saved * sizeof(Slot) < std::as_bytes(std::span(top_, last_slot_)).size());
  }

  // Where the latest call's result goes just before it is left: a register, or what will be restored to one.
  [[gnu::always_inline]] Value& place_for_result(Registers r, const ir::Link& link) const {
    return link.result_depth != 0 ? (top_ - link.result_depth)->value : r[link.result];
  }
  // Together these undo the latest call, which has that link.
  [[gnu::always_inline]] void leave(Registers r, const ir::Link& link) noexcept {
    Slot* const end = top_;
    Slot* slot = end - link.saved;
    top_ = slot - 1;
    for (const ir::Binding* binding = link.bindings.data(); slot != end; ++binding, ++slot) {
      Value& target = r[binding->target];
      if (target.is_long()) [[unlikely]] {
        return restore(r, binding, slot, end);
      }
      std::construct_at(&target, take(*slot));
    }
  }
  void unbind_arrays(const ir::Function& callee) noexcept;

 private:
  // A reference parameter does not own its array, which outlasts the call.
  struct ArraySlot {
    Array* array = nullptr;
    std::unique_ptr<Array> owned;
  };

  // A call takes one for each value that it saves, in the order of its bindings, and then one for its frame.
  union Slot {
    Slot() {}
    ~Slot() {}
    Value value;
    Frame frame;
  };

  // All is read before anything is written, since many processors hold a load back until they know where
  // each earlier store goes.
  template <std::size_t kCount>
  [[gnu::always_inline]] static void hide(Registers r, const ir::Binding* bindings, Slot* slots) noexcept {
    Value& target = r[bindings->target];
    Value incoming = r[bindings->source];
    if constexpr (kCount > 1) hide<kCount - 1>(r, bindings + 1, slots + 1);
    incoming.swap(target);
    std::construct_at(&slots->value, std::move(incoming));
  }
  [[gnu::always_inline]] static Value take(Slot& slot) noexcept {
    Value value = std::move(slot.value);
    std::destroy_at(&slot.value);
    return value;
  }
  [[gnu::always_inline]] Slot* push(const ir::Link& link, unsigned base) {
    const std::uint32_t depth = top_->frame.depth + 1;
    Slot* const added = top_ += link.saved + 1;
    added->frame = {&link, base, depth};
    return added;
  }
  [[gnu::always_inline]] static void bind_leaf(Registers r, const ir::Link& link) noexcept {
    for (const ir::Binding& binding : link.bindings) {
      Value& target = r[binding.target];
      if (target.is_long()) [[unlikely]] {
        return assign(r, link);
      }
      std::construct_at(&target, r[binding.source]);
    }
  }
  // These two may have to release a long value. Inside the loops above, that call would spill every register.
  static void assign(Registers r, const ir::Link& link) noexcept;
  static void restore(Registers r, const ir::Binding* binding, Slot* slot, const Slot* end) noexcept;

  void enlarge(std::size_t values);
  void move_stack(std::unique_ptr<Slot[]> slots, std::size_t capacity) noexcept;
  void add_registers_and_names();
  void sweep(ir::Pool pool) noexcept;
  void bind_arrays(const ir::Function& callee, const ir::CallSite& site);

  const ir::Program& program_;
  std::vector<Value> values_;
  // By name.
  std::vector<ArraySlot> arrays_;
  std::vector<ArraySlot> saved_arrays_;
  Array unused_array_;

  // Of registers and names together.
  std::size_t known_count_ = 0;

  std::unique_ptr<Slot[]> stack_;
  // The latest frame.
  Slot* top_;
  Slot* last_slot_;
};

}  // namespace bc::vm
