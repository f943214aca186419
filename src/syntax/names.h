// Every name in the program, numbered in order of appearance.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

namespace bc::syntax {

using NameId = std::uint32_t;

class Names {
 public:
  NameId intern(std::string_view name) {
    if (const auto known = find(name)) return *known;
    const auto id = static_cast<NameId>(spellings_.size());
    ids_.emplace(spellings_.emplace_back(name), id);
    return id;
  }
  std::optional<NameId> find(std::string_view name) const {
    const auto found = ids_.find(name);
    return found == ids_.end() ? std::nullopt : std::optional(found->second);
  }
  const std::string& operator[](NameId id) const { return spellings_[id]; }
  std::size_t size() const { return spellings_.size(); }

 private:
  // A deque never moves its elements, so the keys below can point into it.
  std::deque<std::string> spellings_;
  std::unordered_map<std::string_view, NameId> ids_;
};

}  // namespace bc::syntax
