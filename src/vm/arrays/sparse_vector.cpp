#include "vm/arrays/sparse_vector.h"

#include <bit>

namespace bc::vm {
namespace {

std::uint64_t bit_of(std::size_t index) {
  return std::uint64_t{1} << index % SparseVector::kPageSize;
}

// Where the value for a subscript is, or would be inserted.
std::size_t position_in(const SparseVector::Page& page, std::size_t index) {
  const std::uint64_t before = page.present & (bit_of(index) - 1);
  // Without an instruction for it, the count is a call; and many pages have one value.
  return before == 0 ? 0 : std::popcount(before);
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
  other.for_each_page(0, kEnd, [&](std::size_t first, const Page& page) { make_page(first) = page; });
}

SparseVector::Twig* SparseVector::find_twig(std::size_t index) const {
  const Bough* const bough = find_child(root_, index / kBoughSpan);
  return bough != nullptr ? find_child(*bough, index / kTwigSpan % kFanOut) : nullptr;
}

SparseVector::Page* SparseVector::find_page(std::size_t index) const {
  const Twig* const twig = find_twig(index);
  return twig != nullptr ? find_child(*twig, index / kPageSize % kFanOut) : nullptr;
}

void SparseVector::load(std::size_t index, Value& out) const {
  const Page* const page = find_page(index);
  if (page == nullptr || (page->present & bit_of(index)) == 0) return out.set_word(0);
  page->values.load(position_in(*page, index), out);
}

bool SparseVector::store(std::size_t index, const Value& value) {
  Page* page = find_page(index);
  if (page != nullptr && (page->present & bit_of(index)) != 0) {
    page->values.store(position_in(*page, index), value);
    return false;
  }
  if (!is_set(value)) return false;
  if (page == nullptr) page = &make_page(index);
  page->values.insert(position_in(*page, index), value);
  page->present |= bit_of(index);
  ++size_;
  return true;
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
    (*find_twig(start))[start / kPageSize % kFanOut].reset();
  });
}

SparseVector::Page& SparseVector::make_page(std::size_t index) {
  Bough& bough = make_child(root_, index / kBoughSpan);
  return make_child(make_child(bough, index / kTwigSpan % kFanOut), index / kPageSize % kFanOut);
}

}  // namespace bc::vm
