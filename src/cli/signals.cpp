#include "cli/signals.h"

#include <poll.h>

#include <cerrno>
#include <csignal>

#include "number/interrupt.h"

namespace bc::cli {

void handle_signal(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigfillset(&action.sa_mask);
  sigaction(signal, &action, nullptr);
  sigset_t just_this;
  sigemptyset(&just_this);
  sigaddset(&just_this, signal);
  pthread_sigmask(SIG_UNBLOCK, &just_this, nullptr);
}

void catch_interrupts() {
  handle_signal(SIGINT, [](int) { interrupt_requested = true; });
}

bool wait_for_input(int descriptor, const std::atomic<bool>* news) {
  const auto is_cut_short = [news] { return interrupt_requested || (news != nullptr && *news); };
  sigset_t all;
  sigset_t usual;
  sigfillset(&all);
  // Signals get through only inside ppoll, so none falls between the test and the wait.
  pthread_sigmask(SIG_SETMASK, &all, &usual);
  pollfd readable{descriptor, POLLIN, 0};
  while (!is_cut_short()) {
    if (ppoll(&readable, 1, nullptr, &usual) >= 0 || errno != EINTR) break;
  }
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  return !is_cut_short();
}

}  // namespace bc::cli
