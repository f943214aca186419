// The elements of an array: sparse, and copied only when a copy is written to.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <vector>

namespace bc::vm {

template <typename Element>
class Pages {
 public:
  Pages() = default;
  // A copy that shares nothing, in a type that may be wider.
  template <typename Other>
  static Pages copy_of(const Pages<Other>& other) {
    Pages copy;
    copy.cover(other.covered_ / kPageSize);
    for (std::size_t first = 0; first < other.covered_; first += kPageSize) {
      if (const Other* from = other.find(first)) {
        Page& page = *((*copy.table_)[first / kPageSize] = std::make_unique<Page>());
        for (std::size_t i = 0; i < kPageSize; ++i) page[i] = Element(from[i]);
      }
    }
    return copy;
  }

  // Null where nothing near was ever stored.
  const Element* find(std::size_t index) const { return locate(index); }

  Element& writable(std::size_t index) {
    Element* element = locate(index);
    if (element == nullptr || table_.use_count() > 1) [[unlikely]] {
      element = make_writable(index);
    }
    return *element;
  }

 private:
  template <typename>
  friend class Pages;

  // At most one kilobyte: cheap for each small auto array of a deep recursion, while the table of the
  // largest array stays at two megabytes.
  static constexpr std::size_t kPageSize = 64;
  using Page = std::array<Element, kPageSize>;
  using Table = std::vector<std::unique_ptr<Page>>;

  Element* locate(std::size_t index) const {
    Page* page = index < covered_ ? entries_[index / kPageSize].get() : nullptr;
    return page != nullptr ? &(*page)[index % kPageSize] : nullptr;
  }

  void cover(std::size_t page_count) {
    if (!table_) table_ = std::make_shared<Table>();
    table_->resize(page_count);
    entries_ = table_->data();
    covered_ = page_count * kPageSize;
  }

  [[gnu::noinline]] Element* make_writable(std::size_t index) {
    if (table_.use_count() > 1) *this = copy_of(*this);
    if (index >= covered_) cover(index / kPageSize + 1);
    auto& page = (*table_)[index / kPageSize];
    if (!page) page = std::make_unique<Page>();
    return &(*page)[index % kPageSize];
  }

  std::shared_ptr<Table> table_;
  // The data of `table_`, and how many subscripts it has room for.
  const std::unique_ptr<Page>* entries_ = nullptr;
  std::size_t covered_ = 0;
};

}  // namespace bc::vm
