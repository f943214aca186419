// Ctrl-C, and waiting for input without missing it.
#pragma once

#include <atomic>

namespace bc::terminal {

// From now on SIGINT sets interrupt_requested instead of ending bc.
void catch_interrupts();

// Returns true once a read would not block. Returns false instead as soon as an interrupt is requested
// or `wake_flag` is set, even if the signal that does so comes just before the wait.
bool wait_for_input(int descriptor, const std::atomic<bool>* wake_flag = nullptr);

}  // namespace bc::terminal
