#include "vm/elements/sparse_vector.h"

#include <bit>

namespace bc::vm {
namespace {

std::uint64_t bit_of(std::size_t index) {
  return std::uint64_t{1} << index % SparseVector::kPageSize;
}

// Where the value for a subscript is, or would be inserted.
std::size_t position_in(const SparseVector::Page& page, std::size_t index) {
  return std::popcount(page.present & (bit_of(index) - 1));
}

template <typename Child>
Child* find_child(const std::vector<std::unique_ptr<Child>>& branch, std::size_t place) {
  return place < branch.size() ? branch[place].get() : nullptr;
}

template <typename Child>
Child& make_child(std::vector<std::unique_ptr<Child>>& branch, std::size_t place) {
  if (place >= branch.size()) branch.resize(std::bit_ceil(place + 1));
  if (!branch[place]) branch[place] = std::make_unique<Child>();
  return *branch[place];
}

}  // namespace

SparseVector::SparseVector(const SparseVector& other) : size_(other.size_) {
  other.for_each_page(0, kEnd,
                      [&](std::size_t first, const Page& page) { make_page(first / kPageSize) = page; });
}

SparseVector::Twig* SparseVector::find_twig(std::size_t page) const {
  const Bough* const bough = find_child(root_, page / kFanOut / kFanOut);
  return bough != nullptr ? find_child(*bough, page / kFanOut % kFanOut) : nullptr;
}

SparseVector::Page* SparseVector::find_page(std::size_t page) const {
  const Twig* const twig = find_twig(page);
  return twig != nullptr ? find_child(*twig, page % kFanOut) : nullptr;
}

void SparseVector::load(std::size_t index, Value& out) const {
  const Page* const page = find_page(index / kPageSize);
  if (page == nullptr || (page->present & bit_of(index)) == 0) return out.set_word(0);
  page->values.load(position_in(*page, index), out);
}

void SparseVector::store(std::size_t index, const Value& value) {
  Page* page = find_page(index / kPageSize);
  if (page != nullptr && (page->present & bit_of(index)) != 0) {
    return page->values.store(position_in(*page, index), value);
  }
  if (!is_set(value)) return;
  if (page == nullptr) page = &make_page(index / kPageSize);
  page->values.insert(position_in(*page, index), value);
  page->present |= bit_of(index);
  ++size_;
}

void SparseVector::move_into(NarrowVector& dense, std::size_t first) {
  Value value;
  for_each_page(first, dense.size(), [&](std::size_t start, const Page& page) {
    std::size_t position = 0;
    for (std::uint64_t left = page.present; left != 0; left &= left - 1) {
      page.values.load(position++, value);
      dense.try_store(start + std::countr_zero(left), value);
    }
    size_ -= page.values.size();
    const std::size_t number = start / kPageSize;
    (*find_twig(number))[number % kFanOut].reset();
  });
}

SparseVector::Page& SparseVector::make_page(std::size_t page) {
  Bough& bough = make_child(root_, page / kFanOut / kFanOut);
  return make_child(make_child(bough, page / kFanOut % kFanOut), page % kFanOut);
}

std::size_t SparseVector::next_page(std::size_t page, std::size_t end) const {
  while (page < end && find_page(page) == nullptr) {
    const bool has_bough = find_child(root_, page / kFanOut / kFanOut) != nullptr;
    const std::size_t empty = find_twig(page) != nullptr ? 1 : has_bough ? kFanOut : kFanOut * kFanOut;
    page += empty - page % empty;
  }
  return page;
}

}  // namespace bc::vm
