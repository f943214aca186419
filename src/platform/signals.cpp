#include "platform/signals.h"

#include <pthread.h>

namespace bc::platform {

void handle_signal(int signal, SignalHandler handler, OtherSignals others) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigemptyset(&action.sa_mask);
  if (others == OtherSignals::Blocked) sigfillset(&action.sa_mask);
  sigaction(signal, &action, nullptr);

  sigset_t just_this;
  sigemptyset(&just_this);
  sigaddset(&just_this, signal);
  pthread_sigmask(SIG_UNBLOCK, &just_this, nullptr);
}

void handle_if_default(int signal, SignalHandler handler) {
  struct sigaction present {};
  if (sigaction(signal, nullptr, &present) == 0 && present.sa_handler == SIG_DFL) {
    handle_signal(signal, handler);
  }
}

void take_default_action(int signal) {
  handle_signal(signal, SIG_DFL);
  raise(signal);
}

BlockedSignals::BlockedSignals() {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &usual_);
}

BlockedSignals::~BlockedSignals() {
  pthread_sigmask(SIG_SETMASK, &usual_, nullptr);
}

}  // namespace bc::platform
