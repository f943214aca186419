#include "number/memory.h"

#include <cstdint>
#include <new>

namespace bc {
namespace {

constexpr std::size_t kCacheLine = 64;

}  // namespace

// aligned_alloc misses malloc's cache of small blocks, so the padding is ours. Its last byte holds its
// length.
void* allocate_aligned(std::size_t bytes) {
  auto* block = static_cast<unsigned char*>(::operator new(bytes + kCacheLine));
  const std::size_t padding = kCacheLine - reinterpret_cast<std::uintptr_t>(block) % kCacheLine;
  block[padding - 1] = static_cast<unsigned char>(padding);
  return block + padding;
}

void free_aligned(void* block) noexcept {
  auto* bytes = static_cast<unsigned char*>(block);
  ::operator delete(bytes - bytes[-1]);
}

}  // namespace bc
