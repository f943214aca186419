// Values at scattered subscripts below 2^24, in a radix tree. Unlike a hash table it has no unlucky stride.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "vm/arrays/narrow_vector.h"

namespace bc::vm {

// Whatever throws std::bad_alloc leaves the values as they were.
class SparseVector {
 public:
  static constexpr std::size_t kPageSize = 64;
  static constexpr std::size_t kEnd = std::size_t{1} << 24;

  // A leaf of the tree. It has a value for each bit that is set in `present`, in their order.
  struct Page {
    std::uint64_t present = 0;
    NarrowVector values;
  };

  SparseVector() = default;
  SparseVector(const SparseVector& other);
  SparseVector(SparseVector&&) = default;
  SparseVector& operator=(SparseVector&&) = default;

  // How many subscripts have a value.
  std::size_t size() const { return size_; }

  void load(std::size_t index, Value& out) const;
  // Returns whether it added a value. A zero is added nowhere.
  bool store(std::size_t index, const Value& value);

  // Calls visit(first subscript, page) for each page from subscript `first` up to `end`, in order.
  template <typename Visit>
  void for_each_page(std::size_t first, std::size_t end, Visit visit) const {
    for_each_child<kBoughSpan>(root_, 0, first, end, [&](std::size_t bough_start, const Bough& bough) {
      for_each_child<kTwigSpan>(bough, bough_start, first, end,
                                [&](std::size_t twig_start, const Twig& twig) {
                                  for_each_child<kPageSize>(twig, twig_start, first, end, visit);
                                });
    });
  }
  // Moves the pages from `first` up to the end of `dense` into it. Its form must hold their values.
  void move_into(NarrowVector& dense, std::size_t first);

 private:
  // The three levels of branches. Each is only about as long as its last child needs.
  static constexpr std::size_t kFanOut = 64;
  using Twig = std::vector<std::unique_ptr<Page>>;
  using Bough = std::vector<std::unique_ptr<Twig>>;
  using Root = std::vector<std::unique_ptr<Bough>>;

  // How many subscripts one covers.
  static constexpr std::size_t kTwigSpan = kFanOut * kPageSize;
  static constexpr std::size_t kBoughSpan = kFanOut * kTwigSpan;

  // Visits the children that cover any subscript from `first` up to `end`. The branch starts at `start`.
  template <std::size_t kSpan, typename Branch, typename Visit>
  static void for_each_child(const Branch& branch, std::size_t start, std::size_t first, std::size_t end,
                             const Visit& visit) {
    const std::size_t count = std::min(branch.size(), (end - start + kSpan - 1) / kSpan);
    for (std::size_t i = (std::max(first, start) - start) / kSpan; i < count; ++i) {
      if (branch[i]) visit(start + i * kSpan, *branch[i]);
    }
  }

  // Each is the one that covers this subscript. The first two give null if there is none.
  Twig* find_twig(std::size_t index) const;
  Page* find_page(std::size_t index) const;
  Page& make_page(std::size_t index);

  Root root_;
  std::size_t size_ = 0;
};

}  // namespace bc::vm
