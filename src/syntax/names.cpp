#include "syntax/names.h"

namespace bc::syntax {

NameId Names::add(std::string_view name) {
  const auto enter = [this](NameId id) {
    const std::string& spelling = spellings_[id];
    slots_[slot_of(spelling)] = {spelling.data(), static_cast<std::uint32_t>(spelling.size()), id};
  };
  const auto id = static_cast<NameId>(size());
  if (2 * size() >= slots_.size()) {
    slots_ = std::vector<Slot>(2 * slots_.size());
    for (NameId earlier = 0; earlier < id; ++earlier) enter(earlier);
  }
  spellings_.emplace_back(name);
  enter(id);
  return id;
}

}  // namespace bc::syntax
