#include "vm/arrays/narrow_vector.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <utility>

#include "platform/resize_block.h"

namespace bc::vm {
namespace {

// malloc gives no less.
constexpr std::size_t kLeastBytes = 24;

template <typename Element>
bool holds_something(const Element& element) {
  Value value;
  unpack(value, element);
  return is_set(value);
}

// From the last element to the first, so that none is overwritten before it has been read.
template <typename Narrow, typename Wide>
void widen_in_place(const Narrow* narrow, Wide* wide, std::size_t size) {
  if constexpr (sizeof(Narrow) < sizeof(Wide)) {
    while (size-- > 0) {
      Narrow element;
      std::memcpy(&element, narrow + size, sizeof element);
      Value value;
      unpack(value, element);
      try_pack(*std::construct_at(wide + size), value);
    }
  }
}

}  // namespace

NarrowVector::NarrowVector(const NarrowVector& other) : form_(other.form_) {
  make_room(other.size_, form_);
  size_ = other.size_;
  visit([&]<typename Element>(Element* elements) {
    std::uninitialized_copy_n(static_cast<const Element*>(other.data_), size_, elements);
  });
}

NarrowVector::~NarrowVector() {
  visit([&](auto* elements) { std::destroy_n(elements, size_); });
  std::free(data_);
}

void NarrowVector::swap(NarrowVector& other) noexcept {
  std::swap(data_, other.data_);
  std::swap(size_, other.size_);
  std::swap(capacity_in_bytes_, other.capacity_in_bytes_);
  std::swap(form_, other.form_);
}

void NarrowVector::store(std::size_t index, const Value& value) {
  if (try_store(index, value)) return;
  make_room(size_, narrowest_form(value));
  try_store(index, value);
}

void NarrowVector::insert(std::size_t index, const Value& value) {
  make_room(size_ + 1, narrowest_form(value));
  visit([&]<typename Element>(Element* elements) {
    // A Value may be moved as bytes.
    auto* const place = reinterpret_cast<std::byte*>(elements + index);
    if (index != size_) std::memmove(place + sizeof(Element), place, (size_ - index) * sizeof(Element));
    try_pack(*std::construct_at(elements + index), value);
  });
  ++size_;
}

void NarrowVector::grow(std::size_t size, ElementForm form) {
  make_room(size, form);
  visit([&](auto* elements) { std::uninitialized_value_construct(elements + size_, elements + size); });
  size_ = size;
}

std::size_t NarrowVector::count_set(std::size_t first, std::size_t end) const {
  return visit([&]<typename Element>(const Element* elements) -> std::size_t {
    return std::count_if(elements + first, elements + end, holds_something<Element>);
  });
}

// The room to spare is not written to, so in a large vector it takes only addresses.
void NarrowVector::make_room(std::size_t size, ElementForm form) {
  form = std::max(form, form_);
  if (const std::size_t needed = size * width_of(form); needed > capacity_in_bytes_) {
    const std::size_t capacity = std::max({needed, std::size_t{capacity_in_bytes_} / 2 * 3, kLeastBytes});
    data_ = platform::resize_block(data_, capacity);
    capacity_in_bytes_ = capacity;
  }
  if (form == form_) return;
  visit([&](const auto* narrow) {
    visit(data_, form, [&](auto* wide) { widen_in_place(narrow, wide, size_); });
  });
  form_ = form;
}

}  // namespace bc::vm
