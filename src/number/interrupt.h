// The points at which a long calculation can be stopped.
#pragma once

#include <atomic>

namespace bc {

struct Interrupted {};

// Set by a signal handler, and cleared by whoever catches Interrupted.
inline std::atomic<bool> interrupt_requested{false};

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
// The fuzzer's budget of steps.
inline std::atomic<long> polls_left{~0UL >> 1};
#endif

// Out of line, so that a quick function that polls needs no stack frame for it.
[[noreturn, gnu::cold, gnu::noinline]] inline void throw_interrupted() {
  throw Interrupted{};
}

// Long loops call this at least every 50 ms or so, where throwing leaves their operands whole.
inline void poll_interrupt() {
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
  if (--polls_left < 0) throw Interrupted{};
#endif
  if (interrupt_requested.load(std::memory_order_relaxed)) throw_interrupted();
}

}  // namespace bc
