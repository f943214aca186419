// Every name in the program, numbered in order of appearance.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bc::syntax {

using NameId = std::uint32_t;

class Names {
 public:
  NameId intern(std::string_view name) {
    const NameId known = slots_[slot_of(name)];
    return known != kFree ? known : add(name);
  }
  std::optional<NameId> find(std::string_view name) const {
    const NameId known = slots_[slot_of(name)];
    return known != kFree ? std::optional(known) : std::nullopt;
  }
  const std::string& operator[](NameId id) const { return spellings_[id]; }
  std::size_t size() const { return spellings_.size(); }

 private:
  static constexpr NameId kFree = ~NameId{0};

  // Where the name is, or would go. Names are short, so FNV-1a hashes them faster than std::hash does.
  std::size_t slot_of(std::string_view name) const {
    std::uint32_t hash = 2166136261;
    for (const char c : name) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619;
    for (hash ^= hash >> 16;; ++hash) {
      const std::size_t slot = hash & (slots_.size() - 1);
      if (slots_[slot] == kFree || spellings_[slots_[slot]] == name) return slot;
    }
  }
  NameId add(std::string_view name);

  // A deque never moves its elements, so a view of a name stays valid.
  std::deque<std::string> spellings_;
  // A hash table with a power of two of slots, at most half of them taken.
  std::vector<NameId> slots_ = std::vector<NameId>(32, kFree);
};

}  // namespace bc::syntax
