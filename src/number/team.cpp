#include "number/team.h"

#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <utility>

namespace bc {
namespace {

// The default of 8 MB each would matter under a limit on address space.
constexpr std::size_t kHelperStack = std::size_t{1} << 20;

thread_local bool in_team = false;

// A container's share of CPU time, rounded up; zero if it has no limit.
std::size_t cpu_quota() {
  std::FILE* file = std::fopen("/sys/fs/cgroup/cpu.max", "re");
  if (file == nullptr) return 0;
  char line[64];
  const bool read = std::fgets(line, sizeof line, file) != nullptr;
  std::fclose(file);
  if (!read) return 0;
  char* rest = nullptr;
  const std::size_t time = std::strtoul(line, &rest, 10), period = std::strtoul(rest, nullptr, 10);
  return period == 0 ? 0 : (time + period - 1) / period;
}

std::size_t permitted_cpus() {
#ifdef CPU_COUNT
  cpu_set_t set;
  if (sched_getaffinity(0, sizeof set, &set) == 0) return CPU_COUNT(&set);
#endif
  return std::max(sysconf(_SC_NPROCESSORS_ONLN), 1L);
}

std::size_t usable_cpus() {
  static const std::size_t count = [] {
    const std::size_t quota = cpu_quota(), permitted = permitted_cpus();
    return quota == 0 ? permitted : std::min(quota, permitted);
  }();
  return count;
}

// Most waits are over in microseconds, far sooner than a sleeping thread would wake.
void wait_a_little(std::size_t& waits) {
  constexpr std::size_t kYieldsBeforeSleep = 2000;
  constexpr timespec kNap{0, 100'000};
  if (++waits < kYieldsBeforeSleep) {
    sched_yield();
  } else {
    nanosleep(&kNap, nullptr);
  }
}

}  // namespace

Team::Team(std::size_t wanted) {
  if (wanted > 1 && !in_team) start_helpers(std::min({wanted, usable_cpus(), kMaxMembers}) - 1);
}

Team::~Team() {
  if (helper_count_ == 0) return;
  dismissed_ = true;
  // Joining would also wait for the system to tear each thread down.
  for (std::size_t waits = 0; departed_ != helper_count_;) wait_a_little(waits);
  in_team = false;
}

void Team::start_helpers(std::size_t count) {
  pthread_attr_t attributes;
  if (count == 0 || pthread_attr_init(&attributes) != 0) return;
  pthread_attr_setstacksize(&attributes, kHelperStack);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  // Helpers inherit the mask, which leaves every signal to the main thread.
  sigset_t all, previous;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &previous);
  for (pthread_t helper; helper_count_ < count && pthread_create(&helper, &attributes, help, this) == 0;) {
    ++helper_count_;
  }
  pthread_sigmask(SIG_SETMASK, &previous, nullptr);
  pthread_attr_destroy(&attributes);
  in_team = helper_count_ != 0;
}

void Team::share(std::size_t count, const void* task, Call call) {
  task_ = task;
  call_ = call;
  first_task_ = offered_;
  offered_ += count;
  for (std::size_t waits = 0; finished_ != offered_;) {
    if (!run_one_task()) wait_a_little(waits);
  }
  if (failed_.exchange(false)) std::rethrow_exception(std::exchange(failure_, nullptr));
}

bool Team::run_one_task() {
  std::size_t number = taken_;
  do {
    if (number >= offered_) return false;
  } while (!taken_.compare_exchange_weak(number, number + 1));
  try {
    if (!failed_) call_(task_, number - first_task_);
  } catch (...) {
    if (!failed_.exchange(true)) failure_ = std::current_exception();
  }
  ++finished_;
  return true;
}

void* Team::help(void* team) {
  auto& self = *static_cast<Team*>(team);
  in_team = true;
  for (std::size_t waits = 0; !self.dismissed_;) {
    if (self.run_one_task()) {
      waits = 0;
    } else {
      wait_a_little(waits);
    }
  }
  ++self.departed_;
  return nullptr;
}

}  // namespace bc
