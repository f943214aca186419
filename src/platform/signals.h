// Handling and blocking signals.
#pragma once

#include <csignal>

namespace bc::platform {

using SignalHandler = void (*)(int signal);

// What becomes of the other signals while a handler runs. One that may wait must let them through.
enum class OtherSignals { Blocked, LetThrough };

// The system call that the handler interrupts goes on afterwards.
void handle_signal(int signal, SignalHandler handler, OtherSignals others = OtherSignals::Blocked);
// A signal that is ignored, as under nohup, or that already has a handler, is left as it is.
void handle_if_default(int signal, SignalHandler handler);
// For use inside the signal's own handler.
void take_default_action(int signal);

// Keeps every signal from this thread, and from those that it starts, for as long as it exists.
class BlockedSignals {
 public:
  BlockedSignals();
  BlockedSignals(const BlockedSignals&) = delete;
  BlockedSignals& operator=(const BlockedSignals&) = delete;
  ~BlockedSignals();

  const sigset_t& usual_mask() const { return usual_; }

 private:
  sigset_t usual_;
};

}  // namespace bc::platform
