#include "platform/resize_block.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <new>

namespace bc::platform {

void* resize_block(void* block, std::size_t bytes) {
  block = std::realloc(block, bytes);
  if (block == nullptr) throw std::bad_alloc();
#ifdef BC_HAS_HUGE_PAGES
  // A smaller block may not span a whole huge page, which is 2 MB.
  constexpr std::size_t kLargeBlock = std::size_t{4} << 20;
  if (bytes >= kLargeBlock) {
    const std::size_t offset = reinterpret_cast<std::uintptr_t>(block) % sysconf(_SC_PAGESIZE);
    madvise(static_cast<char*>(block) - offset, offset + bytes, MADV_HUGEPAGE);
  }
#endif
  return block;
}

}  // namespace bc::platform
