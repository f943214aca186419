// Writing to a file descriptor, and waiting for one. All of this is safe in a signal handler.
#pragma once

#include <csignal>
#include <string_view>

namespace bc::platform {

inline constexpr int kForever = -1;

// Each returns whether, within that time, a read or a write would no longer block. It may yet fail.
bool wait_until_readable(int descriptor, int milliseconds = kForever);
bool wait_until_writable(int descriptor, int milliseconds = kForever);
// Waits with this mask of signals in force. Returns false as soon as a handler has run.
bool wait_until_readable_or_signal(int descriptor, const sigset_t& mask);

// Returns 0, or the errno of the write that failed.
int write_fully(int descriptor, std::string_view bytes);

}  // namespace bc::platform
