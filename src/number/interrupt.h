// The points at which a long calculation can be stopped.
#pragma once

#include <atomic>

namespace bc {

struct Interrupted {};

// Set by a signal handler, and cleared by whoever catches Interrupted.
inline std::atomic<bool> interrupt_requested{false};

// Long loops call this at least every 50 ms or so, where throwing leaves their operands whole.
inline void poll_interrupt() {
  if (interrupt_requested.load(std::memory_order_relaxed)) [[unlikely]] {
    throw Interrupted{};
  }
}

}  // namespace bc
