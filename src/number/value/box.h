// The shared part of a long Value: a count of references and the limbs, in one allocation.
#pragma once

#include <cstddef>
#include <cstdint>

#include "number/natural/natural.h"

namespace bc {

// Boxes are for one thread at a time.
struct Box {
  // Up to here the limbs follow the header. More have a buffer of their own, which can come from a Natural.
  static constexpr std::size_t kMaxInlineLimbs = 128;

  // Each has one reference. The first leaves its limbs and its size unset.
  static Box* make(std::size_t capacity);
  static Box* make(Natural&& number);
  // Drops a reference. The last one's box is kept for the next number of its size.
  static void release(Box* box) noexcept;

  // Whether a number of that many limbs fits, and uses enough of the room to be worth keeping here.
  bool suits(std::size_t count) const { return count <= capacity && capacity <= 2 * count + 8; }

  union {
    std::size_t references;
    Box* next_spare;
  };
  Limb* limbs;
  std::uint32_t size;
  std::uint32_t capacity;
};

}  // namespace bc
