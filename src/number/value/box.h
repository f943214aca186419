// The shared part of a long Value: a count of references and the limbs, or a string's bytes.
#pragma once

#include <cstddef>
#include <cstdint>

#include "number/natural/natural.h"

namespace bc {

// Boxes are for one thread at a time.
struct Box {
  // Up to here the limbs follow the header. More have a buffer of their own, which can come from a Natural.
  static constexpr std::size_t kMaxInlineLimbs = 128;

  // A box with one reference, whose limbs and size are unset.
  static Box* make(std::size_t capacity);
  // The same from among the boxes that were released, or null. The capacity is at most kMaxInlineLimbs.
  static Box* take_spare(std::size_t capacity) {
    Spares& list = spares_[size_class(capacity)];
    Box* const box = list.first;
    if (box == nullptr) return nullptr;
    list.first = box->next_spare;
    --list.count;
    box->references = 1;
    return box;
  }
  // A box with one reference that holds the number.
  static Box* make(Natural&& number);
  // Drops a reference. After the last, the box is kept as a spare for the next number of its size.
  static void release(Box* box) noexcept;

  // Whether a number of that many limbs would use too little of the room to be worth keeping here.
  bool is_too_large_for(std::size_t count) const { return capacity > 2 * count + 8; }

  union {
    std::size_t references;
    Box* next_spare;
  };
  Limb* limbs;
  std::uint32_t size;
  std::uint32_t capacity;

 private:
  // The step between malloc's own sizes.
  static constexpr std::size_t kLimbsPerClass = 4;
  static std::size_t size_class(std::size_t capacity) {
    return (capacity + kLimbsPerClass - 1) / kLimbsPerClass;
  }

  // For each size class, a list of released boxes.
  struct Spares {
    Box* first;
    std::size_t count;
  };
  static inline Spares spares_[kMaxInlineLimbs / kLimbsPerClass + 1];
};

}  // namespace bc
