#include "vm/call_stack.h"

#include <cstdlib>
#include <new>

namespace bc::vm {
namespace {

constexpr std::size_t kFirstSize = 1024;
// A stack up to this size is kept from one block to the next.
constexpr std::ptrdiff_t kKeptSize = 1 << 20;

}  // namespace

CallStack::CallStack() {
  if (!reallocate(kFirstSize)) throw std::bad_alloc();
  std::construct_at(bottom_);
}

CallStack::~CallStack() {
  std::free(bottom_);
}

// realloc extends or remaps a large stack, where a copy would hold it twice. A Value may be moved so.
bool CallStack::reallocate(std::size_t size) noexcept {
  const std::ptrdiff_t used = reinterpret_cast<char*>(top_) - reinterpret_cast<char*>(bottom_);
  auto* const moved = static_cast<char*>(std::realloc(bottom_, size));
  if (moved == nullptr) return false;
  bottom_ = reinterpret_cast<Frame*>(moved);
  top_ = reinterpret_cast<Frame*>(moved + used);
  limit_ = moved + size - 2 * sizeof(Frame);
  return true;
}

void CallStack::make_room(std::size_t saved_size) {
  if (has_room(saved_size)) return;
  const std::size_t needed =
      reinterpret_cast<char*>(top_ + 3) - reinterpret_cast<char*>(bottom_) + saved_size;
  if (!reallocate(needed + needed / 2)) throw std::bad_alloc();
}

void CallStack::shrink() noexcept {
  if (limit_ - reinterpret_cast<char*>(bottom_) > kKeptSize) reallocate(kFirstSize);
}

}  // namespace bc::vm
