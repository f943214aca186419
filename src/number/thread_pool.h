// Threads that share the tasks of one long operation.
#pragma once

#include <atomic>
#include <cstddef>
#include <exception>

namespace bc {

// The calling thread and, for as long as the pool exists, some workers. They wait busily, so a pool should
// span only work that is nearly all in run(). A pool made inside another's task has no workers.
class ThreadPool {
 public:
  // Has up to `wanted` threads, as far as the process has CPUs and the system grants threads.
  explicit ThreadPool(std::size_t wanted);
  ThreadPool(const ThreadPool&) = delete;
  ThreadPool& operator=(const ThreadPool&) = delete;
  ~ThreadPool();

  std::size_t size() const { return worker_count_ + 1; }

  // Calls task(0) to task(count - 1), in any order. If one throws, those not yet begun are skipped and the
  // exception is thrown here.
  template <class Task>
  void run(std::size_t count, const Task& task) {
    if (worker_count_ == 0) {
      for (std::size_t i = 0; i < count; ++i) task(i);
      return;
    }
    distribute(count, &task,
               [](const void* erased, std::size_t i) { (*static_cast<const Task*>(erased))(i); });
  }

 private:
  // A transform has too few rows to keep more threads busy.
  static constexpr std::size_t kMaxThreads = 16;
  using Call = void (*)(const void* task, std::size_t index);

  void distribute(std::size_t count, const void* task, Call call);
  bool run_one_task();
  static void* work(void* pool);

  std::size_t worker_count_ = 0;
  std::atomic<std::size_t> stopped_{0};

  // Counts of tasks since the pool was made. They are never reset, so a slow worker cannot mistake a task of
  // this run() for one of the last.
  std::atomic<std::size_t> offered_{0};
  std::atomic<std::size_t> taken_{0};
  std::atomic<std::size_t> finished_{0};
  std::atomic<bool> failed_{false};
  std::atomic<bool> stopping_{false};
  std::size_t first_task_ = 0;
  const void* task_ = nullptr;
  Call call_ = nullptr;
  std::exception_ptr failure_;
};

}  // namespace bc
