// The memory of the scanner and the parser. It has an owner, so an exception may pass through either.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <new>
#include <utility>
#include <vector>

#include "text/source_text.h"

namespace bc::syntax {

class ParseMemory {
 public:
  // Flex's buffer grows for a longer token.
  static constexpr int kFirstBufferSize = 1024;

  // For Flex's records and its first buffer. They lie in this object, so a new scanner needs no allocation.
  void* add_fixed(std::size_t size) {
    constexpr std::size_t kAlignment = alignof(std::max_align_t);
    const std::size_t end = fixed_used_ + (size + kAlignment - 1) / kAlignment * kAlignment;
    if (end > fixed_.size()) throw std::bad_alloc();
    return &fixed_[std::exchange(fixed_used_, end)];
  }
  void* grow_buffer(const void* buffer, std::size_t size) {
    if (buffer_.empty()) buffer_.append({static_cast<const char*>(buffer), kFirstBufferSize});
    buffer_.add(size - buffer_.size());
    return buffer_.data();
  }

  // For Bison's stack, each time that it outgrows the last.
  void* add_stack(std::size_t size) { return stacks_.emplace_back(size).data(); }
  void drop_stacks() { stacks_.clear(); }

  void release() {
    fixed_used_ = 0;
    buffer_ = Bytes();
    drop_stacks();
  }

 private:
  alignas(std::max_align_t) std::array<std::byte, kFirstBufferSize + 512> fixed_{};
  std::size_t fixed_used_ = 0;
  Bytes buffer_;
  std::vector<std::vector<std::byte>> stacks_;
};

}  // namespace bc::syntax
