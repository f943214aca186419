// The one way to change stacks that every POSIX system has is to take a signal on an alternate stack. The
// handler of a signal that comes from raise() is an ordinary call, and may use any function.
#include "platform/stack.h"

#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <exception>
#include <new>

#include "platform/signals.h"

namespace bc::platform {
namespace {

// It is ignored by default, so borrowing it takes nothing away.
constexpr int kSwitchSignal = SIGCHLD;
// For the system's signal frames, the handlers that come on top of the work, and throwing an exception.
constexpr std::size_t kMargin = std::size_t{128} << 10;

struct Job {
  void (*call)(const void* work);
  const void* work;
  std::exception_ptr failure;
};

std::atomic<Job*> waiting_job = nullptr;

void run_waiting_job(int /*signal*/) {
  Job* job = waiting_job.exchange(nullptr);
  if (job == nullptr) return;
  try {
    job->call(job->work);
  } catch (...) {
    job->failure = std::current_exception();
  }
}

// Returns false if the system does not take the stack.
bool run_on(const stack_t& stack, Job& job) {
  stack_t usual_stack{};
  if (sigaltstack(&stack, &usual_stack) != 0) return false;
  struct sigaction action {};
  struct sigaction usual_action {};
  action.sa_handler = run_waiting_job;
  action.sa_flags = SA_ONSTACK;
  sigaction(kSwitchSignal, &action, &usual_action);
  unblock_signal(kSwitchSignal);
  waiting_job = &job;
  raise(kSwitchSignal);
  sigaction(kSwitchSignal, &usual_action, nullptr);
  // macOS checks the size even of a stack that is being disabled.
  if ((usual_stack.ss_flags & SS_DISABLE) != 0) usual_stack.ss_size = stack.ss_size;
  sigaltstack(&usual_stack, nullptr);
  return waiting_job.exchange(nullptr) == nullptr;
}

}  // namespace

void run_on_new_stack(std::size_t bytes, void (*call)(const void* work), const void* work) {
  stack_t stack{};
  if (sigaltstack(nullptr, &stack) == 0 && (stack.ss_flags & SS_ONSTACK) != 0) return call(work);

  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  const std::size_t size = page + bytes + kMargin;
  void* memory = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  mprotect(memory, page, PROT_NONE);
  stack.ss_sp = static_cast<char*>(memory) + page;
  stack.ss_size = size - page;
  stack.ss_flags = 0;
  Job job{call, work, nullptr};
  const bool has_run = run_on(stack, job);
  munmap(memory, size);
  if (!has_run) throw std::bad_alloc();
  if (job.failure) std::rethrow_exception(job.failure);
}

}  // namespace bc::platform
