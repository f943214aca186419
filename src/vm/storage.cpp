#include "vm/storage.h"

#include <algorithm>

namespace bc::vm {

void Storage::add_registers() {
  if (program_.register_count() > values_.capacity()) {
    values_.reserve(std::max(program_.register_count() + 16, 2 * values_.capacity()));
  }
  while (values_.size() < program_.register_count()) {
    const auto added = static_cast<ir::Register>(values_.size() * ir::kRegisterSize);
    const bool is_array = program_.use(added).role == ir::Program::Role::Array;
    if (is_array) global_arrays_.emplace_front();
    values_.emplace_back();
    if (is_array) registers().set_array(added, global_arrays_.front());
  }
}

}  // namespace bc::vm
