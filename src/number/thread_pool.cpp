#include "number/thread_pool.h"

#include <algorithm>
#include <utility>

#include "platform/threads.h"

namespace bc {
namespace {

thread_local bool in_pool = false;

}  // namespace

ThreadPool::ThreadPool(std::size_t wanted) {
  if (wanted <= 1 || in_pool) return;
  const std::size_t threads = std::min({wanted, platform::usable_cpus(), kMaxThreads});
  while (size() < threads && platform::start_thread(work, this)) ++worker_count_;
  in_pool = worker_count_ != 0;
}

ThreadPool::~ThreadPool() {
  if (worker_count_ == 0) return;
  stopping_ = true;
  // Joining would also wait for the system to tear each thread down.
  for (std::size_t waits = 0; stopped_ != worker_count_;) platform::wait_a_little(waits++);
  in_pool = false;
}

void ThreadPool::distribute(std::size_t count, const void* task, Call call) {
  task_ = task;
  call_ = call;
  first_task_ = offered_;
  offered_ += count;
  for (std::size_t waits = 0; finished_ != offered_;) {
    if (!run_one_task()) platform::wait_a_little(waits++);
  }
  if (failed_.exchange(false)) std::rethrow_exception(std::exchange(failure_, nullptr));
}

bool ThreadPool::run_one_task() {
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

void* ThreadPool::work(void* pool) {
  auto& self = *static_cast<ThreadPool*>(pool);
  in_pool = true;
  for (std::size_t waits = 0; !self.stopping_;) {
    if (self.run_one_task()) {
      waits = 0;
    } else {
      platform::wait_a_little(waits++);
    }
  }
  ++self.stopped_;
  return nullptr;
}

}  // namespace bc
