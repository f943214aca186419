#include "number/value/box.h"

#include <limits>
#include <new>
#include <utility>

#include "number/limb_span.h"
#include "number/memory.h"

namespace bc {
namespace {

// The released boxes that are kept of each size class, which come to under 200 KB in all. A sanitizer must
// see every box freed, so under one there are none.
#if defined(__SANITIZE_ADDRESS__)
constexpr std::size_t kMaxSpares = 0;
#elif defined(__has_feature)
constexpr std::size_t kMaxSpares = __has_feature(address_sanitizer) ? 0 : 16;
#else
constexpr std::size_t kMaxSpares = 16;
#endif

// The last few released boxes that have a buffer of their own. For more limbs than this, allocation is
// nothing beside the work.
constexpr std::size_t kMaxSpareLimbs = 8192;
Box* large_spares[4];
std::size_t next_large_spare = 0;

[[gnu::noinline]] Box* allocate(std::size_t capacity) {
  Box* box = new (::operator new(sizeof(Box) + capacity * sizeof(Limb))) Box;
  box->references = 1;
  box->limbs = reinterpret_cast<Limb*>(box + 1);
  box->capacity = static_cast<std::uint32_t>(capacity);
  return box;
}

[[gnu::noinline]] Box* allocate_with_buffer(std::size_t capacity) {
  for (Box*& spare : large_spares) {
    if (spare == nullptr || spare->capacity < capacity || spare->is_too_large_for(capacity)) continue;
    spare->references = 1;
    return std::exchange(spare, nullptr);
  }
  // Room to grow, since a long number that outgrew its box is likely to do so again.
  capacity += capacity / 16;
  if (capacity > std::numeric_limits<std::uint32_t>::max()) throw std::bad_alloc();
  Buffer<Limb> buffer = make_buffer<Limb>(capacity);
  Box* box = allocate(0);
  box->limbs = buffer.release();
  box->capacity = static_cast<std::uint32_t>(capacity);
  return box;
}

[[gnu::noinline]] void deallocate(Box* box) noexcept {
  if (kMaxSpares != 0 && box->capacity > Box::kMaxInlineLimbs && box->capacity <= kMaxSpareLimbs) {
    box = std::exchange(large_spares[next_large_spare++ % std::size(large_spares)], box);
    if (box == nullptr) return;
  }
  if (box->capacity > Box::kMaxInlineLimbs) free_aligned(box->limbs);
  ::operator delete(box);
}

}  // namespace

Box* Box::make(std::size_t capacity) {
  if (capacity > kMaxInlineLimbs) return allocate_with_buffer(capacity);
  Box* const spare = take_spare(capacity);
  return spare != nullptr ? spare : allocate(size_class(capacity) * kLimbsPerClass);
}

Box* Box::make(Natural&& number) {
  const std::size_t size = number.size();
  const bool adopts = size > kMaxInlineLimbs && size <= number.capacity() && number.capacity() <= 2 * size;
  Box* box = adopts ? allocate(0) : make(size);
  box->size = static_cast<std::uint32_t>(size);
  if (adopts) {
    box->capacity = static_cast<std::uint32_t>(number.capacity());
    box->limbs = number.release_buffer();
  } else {
    copy_limbs(box->limbs, number.limbs());
  }
  return box;
}

void Box::release(Box* box) noexcept {
  if (--box->references != 0) return;
  if (box->capacity > kMaxInlineLimbs) return deallocate(box);
  Spares& list = spares_[box->capacity / kLimbsPerClass];
  if (list.count == kMaxSpares) return deallocate(box);
  box->next_spare = list.first;
  list.first = box;
  ++list.count;
}

}  // namespace bc
