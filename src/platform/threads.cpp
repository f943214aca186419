#include "platform/threads.h"

#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <ctime>

#include "platform/cpu_quota.h"
#include "platform/signals.h"

namespace bc::platform {
namespace {

// The default of 8 MB each would matter under a limit on address space.
constexpr std::size_t kThreadStack = std::size_t{1} << 20;

std::size_t permitted_cpus() {
#ifdef BC_HAS_SCHED_GETAFFINITY
  cpu_set_t set;
  if (sched_getaffinity(0, sizeof set, &set) == 0) return CPU_COUNT(&set);
#endif
  return std::max(sysconf(_SC_NPROCESSORS_ONLN), 1L);
}

}  // namespace

std::size_t usable_cpus() {
  static const std::size_t count = [] {
    const std::size_t permitted = permitted_cpus();
    return permitted == 1 ? 1 : std::min(permitted, cpu_quota("").value_or(permitted));
  }();
  return count;
}

bool start_thread(void* (*function)(void*), void* argument) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return false;
  pthread_attr_setstacksize(&attributes, kThreadStack);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  const BlockedSignals inherited_by_the_thread;
  pthread_t thread{};
  const bool has_started = pthread_create(&thread, &attributes, function, argument) == 0;
  pthread_attr_destroy(&attributes);
  return has_started;
}

// Most waits are over in microseconds, far sooner than a sleeping thread would wake.
void wait_a_little(std::size_t waits) {
  constexpr std::size_t kYieldsBeforeSleep = 2000;
  if (waits < kYieldsBeforeSleep) {
    sched_yield();
    return;
  }
  timespec nap{};
  nap.tv_nsec = 100'000;
  nanosleep(&nap, nullptr);
}

}  // namespace bc::platform
