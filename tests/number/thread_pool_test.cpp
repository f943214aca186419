#include "number/thread_pool.h"

#include <doctest/doctest.h>
#include <pthread.h>

#include <csignal>
#include <stdexcept>
#include <vector>

namespace bc::test {
namespace {

TEST_CASE("a pool runs each task once, run after run") {
  ThreadPool pool(4);
  std::vector<int> runs(100);
  for (std::size_t count = 0; count <= runs.size(); ++count)
    pool.run(count, [&](std::size_t i) { ++runs[i]; });
  for (std::size_t i = 0; i < runs.size(); ++i) CHECK(runs[i] == runs.size() - i);
}

TEST_CASE("a task's exception reaches the caller, and the pool goes on") {
  ThreadPool pool(4);
  CHECK_THROWS_AS(pool.run(1000, [](std::size_t) { throw std::range_error("task"); }), std::range_error);
  std::atomic<int> count{0};
  pool.run(50, [&](std::size_t) { ++count; });
  CHECK(count == 50);
}

TEST_CASE("workers take no signals and start no workers of their own") {
  const pthread_t caller = pthread_self();
  ThreadPool pool(2);
  std::atomic<std::size_t> begun{0}, as_expected{0};
  pool.run(pool.size(), [&](std::size_t) {
    // Waiting for the others gives each member one task.
    for (++begun; begun != pool.size();) sched_yield();
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, nullptr, &blocked);
    const bool is_worker = pthread_equal(caller, pthread_self()) == 0;
    if ((!is_worker || sigismember(&blocked, SIGINT) == 1) && ThreadPool(2).size() == 1) ++as_expected;
  });
  CHECK(as_expected == pool.size());
}

}  // namespace
}  // namespace bc::test
