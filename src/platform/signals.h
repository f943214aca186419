// Signal handlers, and waiting for input without missing one.
#pragma once

#include <csignal>

namespace bc::platform {

using SignalHandler = void (*)(int signal);

// The handler runs with every other signal blocked, and the system call that it interrupts goes on.
void handle_signal(int signal, SignalHandler handler);
// A signal that is ignored, as under nohup, or that already has a handler, is left as it is.
void handle_if_default(int signal, SignalHandler handler);
// For use inside the signal's own handler.
void take_default_action(int signal);
void unblock_signal(int signal);

// Keeps every signal from this thread, and from those that it starts, for as long as it exists.
class BlockedSignals {
 public:
  BlockedSignals();
  BlockedSignals(const BlockedSignals&) = delete;
  BlockedSignals& operator=(const BlockedSignals&) = delete;
  ~BlockedSignals();

  // Lets signals through while it waits. Returns true once a read would not block, or false after a handler.
  bool wait_until_readable(int descriptor) const;

 private:
  sigset_t usual_;
};

}  // namespace bc::platform
