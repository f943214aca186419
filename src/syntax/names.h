// Every name in the program, numbered in order of appearance.
#pragma once

#include <algorithm>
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
    const Slot& slot = slots_[slot_of(name)];
    return slot.is_taken() ? slot.id : add(name);
  }
  std::optional<NameId> find(std::string_view name) const {
    const Slot& slot = slots_[slot_of(name)];
    return slot.is_taken() ? std::optional(slot.id) : std::nullopt;
  }
  const std::string& operator[](NameId id) const { return spellings_[id]; }
  std::size_t size() const { return spellings_.size(); }

 private:
  struct Slot {
    const char* spelling = nullptr;
    std::uint32_t length = 0;
    NameId id = 0;

    bool is_taken() const { return spelling != nullptr; }
    // A call of memcmp would cost more than a name's few letters do.
    bool holds(std::string_view name) const {
      return length == name.size() && std::mismatch(name.begin(), name.end(), spelling).first == name.end();
    }
  };

  // Where the name is, or would go. Names are short, so FNV-1a hashes them faster than std::hash does.
  std::size_t slot_of(std::string_view name) const {
    std::uint32_t hash = 2166136261;
    for (const char c : name) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619;
    for (hash ^= hash >> 16;; ++hash) {
      const std::size_t slot = hash & (slots_.size() - 1);
      if (!slots_[slot].is_taken() || slots_[slot].holds(name)) return slot;
    }
  }
  NameId add(std::string_view name);

  // A deque never moves its elements, so a view of a name stays valid.
  std::deque<std::string> spellings_;
  // A hash table with a power of two of slots, at most half of them taken.
  std::vector<Slot> slots_ = std::vector<Slot>(32);
};

}  // namespace bc::syntax
