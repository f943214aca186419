// A bc array: sparse, and copied only when a copy is written to.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include "number/value/value.h"

namespace bc::vm {

class Array {
 public:
  static constexpr std::size_t kMaxSubscript = 16'777'215;

  // The highest subscript used, plus one.
  std::size_t length() const { return length_; }

  void load(std::size_t index, Value& out) {
    length_ = std::max(length_, index + 1);
    if (const Page* page = find(index)) {
      out = (*page)[index % kPageSize];
    } else {
      out.set_word(0);
    }
  }

  void store(std::size_t index, const Value& value) {
    Page* page = find(index);
    if (page == nullptr || pages_.use_count() > 1) [[unlikely]] {
      page = &make_writable(index);
    }
    Value& element = (*page)[index % kPageSize];
    may_hold_long_ |= value.is_long();
    if (may_hold_long_) [[unlikely]] {
      element = value;
    } else {
      // With nothing to release, the old element need not be read, and a cache miss holds nothing up.
      __builtin_prefetch(&element, 1);
      std::construct_at(&element, value);
    }
    length_ = std::max(length_, index + 1);
  }

 private:
  // One kilobyte: cheap for each small auto array of a deep recursion, while the table of the
  // largest array stays at two megabytes.
  static constexpr std::size_t kPageSize = 64;
  using Page = std::array<Value, kPageSize>;
  using Pages = std::vector<std::unique_ptr<Page>>;

  Page* find(std::size_t index) const { return index < covered_ ? table_[index / kPageSize].get() : nullptr; }
  Page& make_writable(std::size_t index);

  std::shared_ptr<Pages> pages_;
  // The data of `pages_`, and how many subscripts it has room for.
  const std::unique_ptr<Page>* table_ = nullptr;
  std::size_t covered_ = 0;
  std::size_t length_ = 0;
  bool may_hold_long_ = false;
};

}  // namespace bc::vm
