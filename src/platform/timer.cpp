#include "platform/timer.h"

#include <sys/time.h>

#include <ctime>
#include <optional>

namespace bc::platform {
namespace {

#ifdef BC_HAS_TIMER_CREATE
// It is ignored by default, so every signal that would end the process still does.
constexpr int kTimerSignal = SIGURG;

constinit std::optional<timer_t> clock_timer;
#endif

}  // namespace

// Prefers a timer of real time. If the system has none or refuses one, a timer of CPU time is used.
void create_timer(SignalHandler handler) {
#ifdef BC_HAS_TIMER_CREATE
  sigevent event{};
  event.sigev_notify = SIGEV_SIGNAL;
  event.sigev_signo = kTimerSignal;
  if (timer_t timer{}; timer_create(CLOCK_MONOTONIC, &event, &timer) == 0) {
    clock_timer = timer;
    return handle_signal(kTimerSignal, handler, OtherSignals::LetThrough);
  }
#endif
  handle_signal(SIGPROF, handler, OtherSignals::LetThrough);
}

void start_timer(int microseconds, bool repeats) {
#ifdef BC_HAS_TIMER_CREATE
  if (clock_timer) {
    itimerspec setting{};
    setting.it_value.tv_nsec = microseconds * 1000L;
    if (repeats) setting.it_interval = setting.it_value;
    timer_settime(*clock_timer, 0, &setting, nullptr);
    return;
  }
#endif
  itimerval setting{};
  setting.it_value.tv_usec = microseconds;
  if (repeats) setting.it_interval = setting.it_value;
  setitimer(ITIMER_PROF, &setting, nullptr);
}

}  // namespace bc::platform
