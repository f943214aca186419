// A summary of what running some code may read and write, the functions that it calls included.
#pragma once

#include <algorithm>
#include <vector>

#include "ir/program.h"

namespace bc::ir {

struct Effects {
  // There was too much to follow, so the rest says nothing.
  bool is_unknown = false;
  bool writes_arrays = false;
  // It asks for the length of an array, or gives one to a built-in function.
  bool measures_arrays = false;
  bool stores_scale = false;
  bool stores_ibase = false;
  bool stores_obase = false;
  // Each is sorted. The registers are those of names that the code does not hide, and the written ones count
  // as used too.
  std::vector<Register> used;
  std::vector<Register> written;
  std::vector<const Function*> reached;

  static Effects unknown() { return {true, true, true, true, true, true, {}, {}, {}}; }

  bool may_use(Register named) const { return is_unknown || std::ranges::binary_search(used, named); }
  bool may_write(Register named) const { return is_unknown || std::ranges::binary_search(written, named); }
  bool may_call(const Function& function) const {
    return is_unknown || std::ranges::binary_search(reached, &function);
  }
};

// Of the instructions from `first` on. A function counts as reaching itself.
Effects effects_of(const Chunk& code, const Program& program, std::size_t first = 0);

}  // namespace bc::ir
