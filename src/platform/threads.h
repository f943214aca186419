// Helper threads, and how many are worth starting.
#pragma once

#include <cstddef>

namespace bc::platform {

// The CPUs that this process may run on, or fewer if it has a quota of CPU time.
std::size_t usable_cpus();

// Starts a detached thread that takes no signals. Returns false if the system grants none.
bool start_thread(void* (*function)(void*), void* argument);

// Gives way to other threads, for a waiter that has already called this `waits` times in a row.
void wait_a_little(std::size_t waits);

}  // namespace bc::platform
