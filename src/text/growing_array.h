// A vector for the text and the nodes of a block, which may take many megabytes.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <new>
#include <span>
#include <type_traits>
#include <utility>

namespace bc {

// It grows by realloc, which extends or remaps a large array where std::vector would hold it twice.
template <typename T>
class GrowingArray {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  GrowingArray() = default;
  GrowingArray(const GrowingArray& other) { append({other.data_, other.size_}); }
  GrowingArray(GrowingArray&& other) noexcept { swap(other); }
  GrowingArray& operator=(GrowingArray other) noexcept {
    swap(other);
    return *this;
  }
  ~GrowingArray() { std::free(data_); }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T* data() { return data_; }
  const T* data() const { return data_; }
  const T* begin() const { return data_; }
  const T* end() const { return data_ + size_; }
  T& operator[](std::size_t index) { return data_[index]; }
  const T& operator[](std::size_t index) const { return data_[index]; }

  void reserve_more(std::size_t count) {
    if (count > capacity_ - size_) [[unlikely]]
      grow(count);
  }
  // Returns the first of the new elements, which are not initialised.
  T& add(std::size_t count = 1) {
    reserve_more(count);
    return data_[std::exchange(size_, size_ + count)];
  }
  void push_back(T element) { add() = element; }
  void append(std::span<const T> elements) {
    if (!elements.empty()) std::copy_n(elements.data(), elements.size(), &add(elements.size()));
  }
  void truncate(std::size_t size) { size_ = size; }
  void clear() { size_ = 0; }
  // Clears it and frees all but enough memory for a short block, so that one can still be read when nothing
  // more can be allocated. The bytes that are kept stay as they were.
  void release() {
    size_ = 0;
    if (capacity_ > kFirstCapacity) reallocate(kFirstCapacity);
  }

 private:
  static constexpr std::size_t kFirstCapacity = 256 / sizeof(T);

  void swap(GrowingArray& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }
  bool reallocate(std::size_t capacity) {
    if (capacity > std::size_t(-1) / 4 / sizeof(T)) return false;
    void* moved = std::realloc(data_, capacity * sizeof(T));
    if (moved == nullptr) return false;
    data_ = static_cast<T*>(moved);
    capacity_ = capacity;
    return true;
  }
  [[gnu::noinline]] void grow(std::size_t count) {
    if (!reallocate(std::max({size_ + count, capacity_ * 2, kFirstCapacity}))) throw std::bad_alloc();
  }

  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace bc
