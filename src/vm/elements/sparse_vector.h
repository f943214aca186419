// Values at scattered subscripts below 2^24, in a radix tree. Unlike a hash table it has no unlucky stride.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "vm/elements/narrow_vector.h"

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
  void store(std::size_t index, const Value& value);

  // Calls visit(first subscript, page) for each page from subscript `first` up to `end`, in order.
  template <typename Visit>
  void for_each_page(std::size_t first, std::size_t end, Visit visit) const {
    end /= kPageSize;
    for (std::size_t page = next_page(first / kPageSize, end); page < end; page = next_page(page + 1, end)) {
      visit(page * kPageSize, *find_page(page));
    }
  }
  // Moves the pages from `first` up to the end of `dense` into it. Its form must hold their values.
  void move_into(NarrowVector& dense, std::size_t first);

 private:
  // The three levels of branches. Each is only about as long as its last child needs.
  static constexpr std::size_t kFanOut = 64;
  using Twig = std::vector<std::unique_ptr<Page>>;
  using Bough = std::vector<std::unique_ptr<Twig>>;
  using Root = std::vector<std::unique_ptr<Bough>>;

  // These take the number of a page. The first two give null if there is none.
  Twig* find_twig(std::size_t page) const;
  Page* find_page(std::size_t page) const;
  Page& make_page(std::size_t page);
  // The first page from this one on that exists, or a number that is at least `end`.
  std::size_t next_page(std::size_t page, std::size_t end) const;

  Root root_;
  std::size_t size_ = 0;
};

}  // namespace bc::vm
