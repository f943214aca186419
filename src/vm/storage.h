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
    std::uint32_t saved_values;
    // The base of the caller's constants.
    unsigned caller_base;
  };

  explicit Storage(const ir::Program& program) : program_(program) {}

  // Makes room for the registers and names that the program has gained.
  void grow() {
    if (values_.size() < program_.register_count()) values_.resize(program_.register_count());
    if (arrays_.size() < program_.names().size()) arrays_.resize(program_.names().size());
    temporaries_ = program_.temporaries().data();
  }
  // Frees the memory of a deep recursion, and of long numbers left in temporaries.
  void trim();

  Registers registers() { return Registers(values_.data()); }
  Array& array(ir::NameId name) { return *(arrays_[name] ? arrays_[name] : create_array(name)); }

  std::size_t depth() const { return next_frame_ - frames_.data(); }
  bool in_call() const { return next_frame_ != frames_.data(); }
  const Frame& frame() const { return next_frame_[-1]; }

  // Binds the callee's parameters and autos. If this throws, nothing has changed.
  [[gnu::always_inline]] void enter(const ir::CallSite& site, ir::Chunk* caller,
                                    const ir::Instruction* call) {
    if (next_frame_ == frames_end_ || site.saved_values > saved_end_ - next_saved_) [[unlikely]] {
      make_room(site.saved_values);
    }
    const ir::Function& callee = *site.callee;
    if (!callee.arrays.empty()) [[unlikely]] {
      bind_arrays(callee, site);
    }
    *next_frame_++ = {site.callee, caller, call, site.saved_values, caller->constants_base};
    const Registers r = registers();
    Value* const first = next_saved_;
    Value* const end = next_saved_ += site.saved_values;
    // All arguments are read before any parameter is bound, since they may be the same variables.
    Value* next = first;
    for (const ir::Register argument : site.scalars) std::construct_at(next++, r[argument]);
    next = first;
    for (const ir::Register local : callee.scalars) next++->swap(r[local]);
    for (const ir::Register* temporary = temporaries_; next != end;) {
      std::construct_at(next++, std::move(r[*temporary++]));
    }
  }

  // Undoes the latest enter(). Its frame stays readable until the next.
  [[gnu::always_inline]] const Frame& leave() noexcept {
    const Frame& frame = *--next_frame_;
    const ir::Function& callee = *frame.callee;
    const Registers r = registers();
    Value* const end = next_saved_;
    Value* next = next_saved_ -= frame.saved_values;
    for (const ir::Register local : callee.scalars) r[local] = std::move(*next++);
    for (const ir::Register* temporary = temporaries_; next != end;) r[*temporary++] = std::move(*next++);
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
  const ir::Register* temporaries_ = nullptr;
  // By name; null until first used.
  std::vector<std::shared_ptr<Array>> arrays_;
  std::vector<std::shared_ptr<Array>> saved_arrays_;

  // From next_saved_ on all are zero, which is what an auto starts as.
  std::vector<Value> saved_;
  Value* next_saved_ = nullptr;
  Value* saved_end_ = nullptr;
  std::vector<Frame> frames_;
  Frame* next_frame_ = nullptr;
  Frame* frames_end_ = nullptr;
};

}  // namespace bc::vm
