#include "cli/output.h"

#include <poll.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>

#include "cli/fatal_error.h"

namespace bc::cli {
namespace {

// Output is promised within 0.1 s; the rest of that is left for a busy machine.
constexpr long kFlushDelayMicroseconds = 30'000;

std::atomic<StandardOutput*> timed_output = nullptr;

}  // namespace

int write_fully(int descriptor, std::string_view& bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EAGAIN) {
      pollfd writable{descriptor, POLLOUT, 0};
      poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

void StandardOutput::write(std::string_view bytes) {
  while (true) {
    const std::size_t filled = filled_.load(std::memory_order_relaxed);
    const std::size_t count = std::min(bytes.size(), buffer_.size() - filled);
    std::memcpy(buffer_.data() + filled, bytes.data(), count);
    filled_.store(filled + count, std::memory_order_release);
    if (count == bytes.size()) break;
    bytes.remove_prefix(count);
    flush();
  }
  std::atomic_signal_fence(std::memory_order_seq_cst);
  if (!timer_is_running_.load(std::memory_order_relaxed)) start_timer();
}

int StandardOutput::send_waiting() {
  std::string_view waiting(buffer_.data() + sent_, filled_ - sent_);
  const int error = write_fully(STDOUT_FILENO, waiting);
  sent_ = filled_ - waiting.size();
  return error;
}

void StandardOutput::flush() {
  if (filled_ == 0) return;
  flushing_ = true;
  const int error = send_waiting();
  sent_ = 0;
  filled_ = 0;
  flushing_ = false;
  if (error != 0) throw FatalError{std::string("bc: write error: ") + std::strerror(error)};
}

void StandardOutput::start_timer() {
  if (timed_output.exchange(this) == nullptr) {
    struct sigaction action {};
    action.sa_handler = on_timer;
    action.sa_flags = SA_RESTART;
    sigaction(SIGALRM, &action, nullptr);
    sigset_t alarm;
    sigemptyset(&alarm);
    sigaddset(&alarm, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &alarm, nullptr);
  }
  timer_is_running_ = true;
  const itimerval once{{0, 0}, {0, kFlushDelayMicroseconds}};
  setitimer(ITIMER_REAL, &once, nullptr);
}

// After a failure here the bytes stay in the buffer, so the next flush() meets it again and reports it.
void StandardOutput::on_timer(int /*signal*/) {
  const int interrupted_errno = errno;
  StandardOutput& out = *timed_output;
  out.timer_is_running_ = false;
  if (!out.flushing_) out.send_waiting();
  errno = interrupted_errno;
}

void StandardError::write(std::string_view bytes) {
  out_.flush();
  write_fully(STDERR_FILENO, bytes);
}

}  // namespace bc::cli
