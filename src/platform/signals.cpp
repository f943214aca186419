#include "platform/signals.h"

#include <poll.h>
#include <pthread.h>
#include <sys/select.h>

#include <cerrno>

namespace bc::platform {

void handle_signal(int signal, SignalHandler handler) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigfillset(&action.sa_mask);
  sigaction(signal, &action, nullptr);
  unblock_signal(signal);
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

void unblock_signal(int signal) {
  sigset_t just_this;
  sigemptyset(&just_this);
  sigaddset(&just_this, signal);
  pthread_sigmask(SIG_UNBLOCK, &just_this, nullptr);
}

BlockedSignals::BlockedSignals() {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &usual_);
}

BlockedSignals::~BlockedSignals() {
  pthread_sigmask(SIG_SETMASK, &usual_, nullptr);
}

bool BlockedSignals::wait_until_readable(int descriptor) const {
#ifdef BC_HAS_PPOLL
  pollfd readable{descriptor, POLLIN, 0};
  return ppoll(&readable, 1, nullptr, &usual_) >= 0 || errno != EINTR;
#else
  // A descriptor that does not fit the set is left to wait in read().
  if (descriptor >= FD_SETSIZE) return true;
  fd_set readable;
  FD_ZERO(&readable);
  FD_SET(descriptor, &readable);
  return pselect(descriptor + 1, &readable, nullptr, nullptr, nullptr, &usual_) >= 0 || errno != EINTR;
#endif
}

}  // namespace bc::platform
