// The elements of an array. They lie side by side from subscript 0 for as far as that wastes little, and the
// others are in a tree.
#pragma once

#include <cstddef>

#include "vm/arrays/narrow_vector.h"
#include "vm/arrays/sparse_vector.h"

namespace bc::vm {

// Whatever throws std::bad_alloc leaves the values as they were.
class Elements {
 public:
  const NarrowVector& dense() const { return dense_; }
  // Roughly the time that a copy takes, in bytes of dense elements.
  std::size_t copying_cost() const { return dense_.size_in_bytes() + sparse_.size() * kCostOfSparseElement; }

  void load(std::size_t index, Value& out) const {
    return index < dense_.size() ? dense_.load(index, out) : sparse_.load(index, out);
  }
  void store(std::size_t index, const Value& value);
  // A run of stores has reached this subscript. They may be of zeros, which leave no other trace.
  void expect_run(std::size_t index);

 private:
  static constexpr std::size_t kCostOfSparseElement = 256;

  // How many elements of a range of subscripts are set, and in how many of its pages.
  struct Census {
    std::size_t elements = 0;
    std::size_t pages = 0;

    void add_page(std::size_t set);
    bool justifies(std::size_t slots, ElementForm form) const;
  };

  // Whether the latest slots of the dense part were put to use. If that is unknown, a census decides.
  enum class LastStep { Used, Unknown };

  bool dense_justifies(std::size_t first, ElementForm form) const;
  bool try_extend(std::size_t size, ElementForm form);
  std::size_t next_size() const;
  bool try_step(std::size_t index, ElementForm form, LastStep last_step);
  void review();
  void scatter();

  // Its size is below that of a page, or a multiple of it.
  NarrowVector dense_;
  // Only subscripts past the dense part.
  SparseVector sparse_;
  // A review takes a pass over the elements, so it waits until the sparse part has this many.
  std::size_t next_review_ = 0;
  // The dense part was refused a step, and need not ask again before the next review.
  bool has_stopped_growing_ = false;
};

}  // namespace bc::vm
