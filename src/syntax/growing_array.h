// A vector for the nodes and instructions of a block, of which one line can make millions.
#pragma once

#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>
#include <type_traits>
#include <utility>

namespace bc::syntax {

// It grows with realloc, which remaps large blocks where std::vector would copy them and fault in
// every page again. Those faults would be most of the time that a long line takes.
template <typename T>
class GrowingArray {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  GrowingArray() = default;
  GrowingArray(const GrowingArray&) = delete;
  GrowingArray& operator=(const GrowingArray&) = delete;
  ~GrowingArray() { std::free(data_); }

  std::uint32_t size() const { return size_; }
  T& operator[](std::uint32_t index) { return data_[index]; }
  const T& operator[](std::uint32_t index) const { return data_[index]; }
  const T* begin() const { return data_; }
  const T* end() const { return data_ + size_; }

  // Returns the new element's index.
  std::uint32_t add(const T& element) {
    if (size_ == capacity_) [[unlikely]] {
      grow();
    }
    data_[size_] = element;
    return size_++;
  }
  T pop() { return data_[--size_]; }
  void truncate(std::uint32_t size) { size_ = size; }
  void release() {
    std::free(std::exchange(data_, nullptr));
    size_ = capacity_ = 0;
  }

 private:
  [[gnu::noinline]] void grow() {
    if (capacity_ >= std::uint32_t{1} << 30) throw std::bad_alloc();
    const std::uint32_t capacity = capacity_ == 0 ? 16 : 2 * capacity_;
    void* grown = std::realloc(data_, sizeof(T) * capacity);
    if (grown == nullptr) throw std::bad_alloc();
    data_ = static_cast<T*>(grown);
    capacity_ = capacity;
    prefer_huge_pages();
  }

  void prefer_huge_pages() {
#ifdef MADV_HUGEPAGE
    // Below two huge pages, rounding up to them costs more than it saves. The advice covers whole
    // small pages on both sides: splitting the mapping would keep realloc from remapping it.
    constexpr std::size_t kWorthwhile = std::size_t{4} << 20;
    const std::size_t bytes = sizeof(T) * capacity_;
    const auto address = reinterpret_cast<std::uintptr_t>(data_);
    const std::size_t lead = address % 4096;
    if (bytes >= kWorthwhile) madvise(reinterpret_cast<void*>(address - lead), lead + bytes, MADV_HUGEPAGE);
#endif
  }

  T* data_ = nullptr;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = 0;
};

}  // namespace bc::syntax
