// Memory for limbs and for the transform.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>

namespace bc {

// Uncleared, and aligned to a cache line. Throws std::bad_alloc, or Interrupted for a huge block.
void* allocate_aligned(std::size_t bytes);
void free_aligned(void* block) noexcept;

struct AlignedDeleter {
  void operator()(void* block) const noexcept { free_aligned(block); }
};

template <class Element>
using Buffer = std::unique_ptr<Element[], AlignedDeleter>;

template <class Element>
Buffer<Element> make_buffer(std::uint64_t count) {
  // With 32-bit addresses the size in bytes could wrap around.
  if (count > PTRDIFF_MAX / sizeof(Element)) throw std::bad_alloc();
  return Buffer<Element>(
      static_cast<Element*>(allocate_aligned(static_cast<std::size_t>(count) * sizeof(Element))));
}

}  // namespace bc
