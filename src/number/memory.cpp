#include "number/memory.h"

#include <cstdint>
#include <cstring>
#include <new>

#include "number/interrupt.h"

namespace bc {
namespace {

constexpr std::size_t kCacheLine = 64;
constexpr std::size_t kPage = 4096;
constexpr std::size_t kHugePage = std::size_t{2} << 20;
// A block this large comes fresh from the system every time.
constexpr std::size_t kHugeBlock = std::size_t{32} << 20;

// aligned_alloc bypasses malloc's cache of small blocks, so a plain block is padded to the alignment instead.
// The padding's last bytes hold its length, for free_aligned.
using Padding = std::uint32_t;

char* allocate_padded(std::size_t bytes, std::size_t alignment) {
  static_assert(__STDCPP_DEFAULT_NEW_ALIGNMENT__ >= sizeof(Padding));
  auto* block = static_cast<char*>(::operator new(bytes + alignment));
  const auto padding =
      static_cast<Padding>(alignment - (reinterpret_cast<std::uintptr_t>(block) & (alignment - 1)));
  std::memcpy(block + padding - sizeof padding, &padding, sizeof padding);
  return block + padding;
}

// The system can take seconds to supply a gigabyte, so every page is touched here, where an interrupt can
// stop it. The block spans whole huge pages, because small pages at its ends would take longer than all the
// rest.
char* allocate_huge(std::size_t bytes) {
  Buffer<char> block(allocate_padded(bytes + kHugePage, kHugePage));
  for (std::size_t i = 0; i < bytes; i += kPage) {
    poll_interrupt();
    block[i] = 0;
  }
  return block.release();
}

}  // namespace

void* allocate_aligned(std::size_t bytes) {
  return bytes < kHugeBlock ? allocate_padded(bytes, kCacheLine) : allocate_huge(bytes);
}

void free_aligned(void* block) noexcept {
  Padding padding = 0;
  std::memcpy(&padding, static_cast<char*>(block) - sizeof padding, sizeof padding);
  ::operator delete(static_cast<char*>(block) - padding);
}

}  // namespace bc
