// The register file, and the arrays that its registers refer to.
#pragma once

#include <cstdint>
#include <forward_list>
#include <vector>

#include "ir/program.h"
#include "number/value/value.h"
#include "vm/arrays/array.h"

namespace bc::vm {

static_assert(sizeof(Value) == ir::kRegisterSize);

// A pointer to the register file. It must be fetched again after the file grows.
class Registers {
 public:
  explicit Registers(Value* first) : first_(reinterpret_cast<char*>(first)) {}
  Value& operator[](ir::Register r) const { return *reinterpret_cast<Value*>(first_ + r); }
  // An array's register holds its address as an integer, so a call passes it like any other argument.
  Array& array(ir::Register r) const {
    return *reinterpret_cast<Array*>(static_cast<std::intptr_t>((*this)[r].word()));
  }
  void set_array(ir::Register r, Array& array) const {
    (*this)[r].set_word(reinterpret_cast<std::intptr_t>(&array));
  }

 private:
  char* first_;
};

class Storage {
 public:
  explicit Storage(const ir::Program& program) : program_(program) { grow(); }

  // Makes room for the registers that the program has gained.
  void grow() {
    if (values_.size() != program_.register_count()) add_registers();
  }
  Registers registers() { return Registers(values_.data()); }

  // An array of the call at that depth: a copy, or with null an empty one. If this throws, nothing has
  // changed.
  Array& add_local_array(Array* original, std::uint32_t depth) {
    return local_arrays_.emplace_front(original, depth).array;
  }
  void drop_local_arrays(std::uint32_t depth) noexcept {
    while (!local_arrays_.empty() && local_arrays_.front().depth >= depth) local_arrays_.pop_front();
  }

 private:
  struct LocalArray {
    LocalArray(Array* original, std::uint32_t depth)
        : array(original != nullptr ? original->copy() : Array()), depth(depth) {}

    Array array;
    std::uint32_t depth;
  };

  void add_registers();

  const ir::Program& program_;
  std::vector<Value> values_;
  std::forward_list<Array> global_arrays_;
  // The latest first.
  std::forward_list<LocalArray> local_arrays_;
};

}  // namespace bc::vm
