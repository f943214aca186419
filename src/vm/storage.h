// Registers, arrays, and the stack on which calls keep what their locals hide.
#pragma once

#include <memory>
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

  struct Frame {
    ir::Function* callee;
    ir::Chunk* caller;
    const ir::Instruction* call;
    std::uint32_t saved_temporaries;
    // The base of the caller's constants.
    unsigned caller_base;
  };

  explicit Storage(const ir::Program& program) : program_(program) {}

  // Makes room for the registers and names that the program has gained.
  void grow() {
    if (values_.size() < program_.register_count()) values_.resize(program_.register_count());
    if (arrays_.size() < program_.names().size()) arrays_.resize(program_.names().size());
  }
  // Frees the memory of a deep recursion, and of long numbers left in temporaries.
  void trim();

  Registers registers() { return Registers(values_.data()); }
  Array& array(ir::NameId name) { return *(arrays_[name] ? arrays_[name] : create_array(name)); }

  std::size_t depth() const { return depth_; }
  bool in_call() const { return depth_ != 0; }
  const Frame& frame() const { return frames_[depth_ - 1]; }

  // Binds the callee's parameters and autos. If this throws, nothing has changed.
  [[gnu::always_inline]] void enter(const Frame& frame, const ir::CallSite& site) {
    const ir::Function& callee = *frame.callee;
    const std::size_t needed = saved_count_ + frame.saved_temporaries + callee.scalars.size();
    if (depth_ == frame_capacity_ || needed > saved_capacity_) [[unlikely]] {
      make_room(needed);
    }
    if (!callee.arrays.empty()) [[unlikely]] {
      bind_arrays(callee, site);
    }
    const Registers r = registers();
    Value* const locals = saved_.data() + saved_count_;
    // All arguments are read before any parameter is bound, since they may be the same variables.
    Value* next = locals;
    for (const ir::Register argument : site.scalars) *next++ = r[argument];
    next = locals;
    for (const ir::Register local : callee.scalars) next++->swap(r[local]);
    const ir::Register* temporaries = program_.temporaries().data();
    for (std::uint32_t i = 0; i < frame.saved_temporaries; ++i) next++->swap(r[temporaries[i]]);
    saved_count_ = needed;
    frames_[depth_++] = frame;
  }

  // Undoes the latest enter(). Its frame stays readable until the next.
  [[gnu::always_inline]] const Frame& leave() noexcept {
    const Frame& frame = frames_[--depth_];
    const ir::Function& callee = *frame.callee;
    const Registers r = registers();
    saved_count_ -= frame.saved_temporaries + callee.scalars.size();
    Value* next = saved_.data() + saved_count_;
    for (const ir::Register local : callee.scalars) r[local] = std::move(*next++);
    const ir::Register* temporaries = program_.temporaries().data();
    for (std::uint32_t i = 0; i < frame.saved_temporaries; ++i) r[temporaries[i]] = std::move(*next++);
    if (!callee.arrays.empty()) [[unlikely]] {
      unbind_arrays(callee);
    }
    return frame;
  }

 private:
  const std::shared_ptr<Array>& create_array(ir::NameId name);
  void make_room(std::size_t saved_values);
  void bind_arrays(const ir::Function& callee, const ir::CallSite& site);
  void unbind_arrays(const ir::Function& callee) noexcept;

  const ir::Program& program_;
  std::vector<Value> values_;
  // By name; null until first used.
  std::vector<std::shared_ptr<Array>> arrays_;
  std::vector<std::shared_ptr<Array>> saved_arrays_;

  // Past saved_count_ all are zero, which is what an auto starts as.
  std::vector<Value> saved_;
  std::size_t saved_count_ = 0;
  std::size_t saved_capacity_ = 0;
  std::vector<Frame> frames_;
  std::size_t depth_ = 0;
  std::size_t frame_capacity_ = 0;
};

}  // namespace bc::vm
