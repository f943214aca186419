// Room for deep recursion, whatever the limit on the process's stack, and without a thread.
#pragma once

#include <cstddef>

namespace bc::platform {

// Any stack on which bc can start has this much to spare.
inline constexpr std::size_t kSpareStack = std::size_t{32} << 10;

void run_on_new_stack(std::size_t bytes, void (*call)(const void* work), const void* work);

// Calls work() with `bytes` of stack, and passes on what it throws. Throws std::bad_alloc if there is no
// room. For the main thread only. A call inside another shares the outer one's stack, if that is a new one.
template <class Work>
void run_with_stack(std::size_t bytes, const Work& work) {
  if (bytes <= kSpareStack) return work();
  run_on_new_stack(
      bytes, [](const void* erased) { (*static_cast<const Work*>(erased))(); }, &work);
}

}  // namespace bc::platform
