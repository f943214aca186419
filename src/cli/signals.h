// Signal handlers, and waiting for input without missing one.
#pragma once

#include <atomic>

namespace bc::cli {

// The handler runs with every other signal blocked, and the system call that it interrupts goes on.
void handle_signal(int signal, void (*handler)(int));

// From now on SIGINT sets interrupt_requested instead of ending bc.
void catch_interrupts();

// Returns true once a read would not block. Returns false instead as soon as an interrupt is requested
// or `news` is set, even if the signal that does so comes just before the wait.
bool wait_for_input(int descriptor, const std::atomic<bool>* news = nullptr);

}  // namespace bc::cli
