#include "syntax/names.h"

namespace bc::syntax {

NameId Names::add(std::string_view name) {
  const auto id = static_cast<NameId>(size());
  if (2 * size() >= slots_.size()) {
    slots_ = std::vector<NameId>(2 * slots_.size(), kFree);
    for (NameId earlier = 0; earlier < id; ++earlier) slots_[slot_of(spellings_[earlier])] = earlier;
  }
  spellings_.emplace_back(name);
  return slots_[slot_of(name)] = id;
}

}  // namespace bc::syntax
