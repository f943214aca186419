#include "number/memory.h"

#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace bc {
namespace {

constexpr std::size_t kCacheLine = 64;

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)

// Touching a fresh 4 KB page costs as much as multiplying the limbs on it. So once numbers are this long,
// freed memory is kept for reuse and new memory comes in huge pages.
constexpr std::size_t kLargeBlock = std::size_t{128} << 10;
constexpr std::size_t kHugePage = std::size_t{2} << 20;
// The heap grows by this much at a time. Larger blocks are mapped apart, and go back to the system when
// freed.
constexpr std::size_t kHeapStep = std::size_t{32} << 20;

void* allocate_large(std::size_t bytes) {
  [[maybe_unused]] static const bool tuned = mallopt(M_MMAP_THRESHOLD, kHeapStep) != 0 &&
                                             mallopt(M_TOP_PAD, kHeapStep) != 0 &&
                                             mallopt(M_TRIM_THRESHOLD, 2 * kHeapStep) != 0;
  void* block = std::malloc(bytes);
  if (block == nullptr) return nullptr;
  // The advice reaches past a block on the heap, because malloc touches the page after the next block before
  // returning it. It is only a hint, so it does no harm where it meets a neighbour or a gap.
  const std::uintptr_t start = reinterpret_cast<std::uintptr_t>(block) / kHugePage * kHugePage;
  madvise(reinterpret_cast<void*>(start), bytes + (bytes < kHeapStep ? kHeapStep : kHugePage), MADV_HUGEPAGE);
  return block;
}

void* allocate(std::size_t bytes) {
  return bytes < kLargeBlock ? std::malloc(bytes) : allocate_large(bytes);
}

#else

void* allocate(std::size_t bytes) {
  return std::malloc(bytes);
}

#endif

}  // namespace

// aligned_alloc misses malloc's cache of small blocks, so the padding is ours. Its last byte holds its
// length.
void* allocate_aligned(std::size_t bytes) {
  auto* block = static_cast<unsigned char*>(allocate(bytes + kCacheLine));
  if (block == nullptr) throw std::bad_alloc();
  const std::size_t padding = kCacheLine - reinterpret_cast<std::uintptr_t>(block) % kCacheLine;
  block[padding - 1] = static_cast<unsigned char>(padding);
  return block + padding;
}

void free_aligned(void* block) noexcept {
  auto* bytes = static_cast<unsigned char*>(block);
  std::free(bytes - bytes[-1]);
}

}  // namespace bc
