#include "cli/output.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "cli/fatal_error.h"
#include "platform/descriptors.h"
#include "platform/timer.h"

namespace bc::cli {
namespace {

// Output is promised within 0.1 s; flushing well before that leaves a margin for a busy machine.
constexpr int kFlushDelayMicroseconds = 30'000;

std::atomic<StandardOutput*> timed_output = nullptr;

constexpr std::string_view kWriteError = "bc: write error: ";

// A signal handler cannot throw. strerror is safe in one here, since bc's messages are never translated.
[[noreturn]] void end_after_failed_write(int error, int status) {
  for (std::string_view part :
       {kWriteError, std::string_view(std::strerror(error)), std::string_view("\n")}) {
    platform::write_fully(STDERR_FILENO, part);
  }
  _exit(status);
}

}  // namespace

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
  const std::string_view waiting(buffer_.data() + sent_, filled_ - sent_);
  if (terminal::Screen* screen = screen_; screen != nullptr && !waiting.empty())
    screen->before_output(waiting);
  sent_ += waiting.size();
  return platform::write_fully(STDOUT_FILENO, waiting);
}

void StandardOutput::flush() {
  if (filled_ == 0) return;
  flushing_ = true;
  const int error = send_waiting();
  sent_ = 0;
  filled_ = 0;
  flushing_ = false;
  if (error != 0) throw FatalError{std::string(kWriteError) + std::strerror(error)};
}

void StandardOutput::set_screen(terminal::Screen* screen) {
  screen_ = screen;
  start_timer();
}

void StandardOutput::write_beside(std::string_view message) {
  flush();
  flushing_ = true;
  if (terminal::Screen* screen = screen_) {
    const std::string_view line_end = screen->is_inside_line() ? "\n" : "";
    screen->before_output(message);
    platform::write_fully(STDERR_FILENO, line_end);
  }
  platform::write_fully(STDERR_FILENO, message);
  flushing_ = false;
}

void StandardOutput::start_timer() {
  if (timed_output.exchange(this) == nullptr) platform::create_timer(on_timer);
  timer_is_running_ = true;
  platform::start_timer(kFlushDelayMicroseconds, screen_ != nullptr);
}

void StandardOutput::on_timer(int /*signal*/) {
  const int interrupted_errno = errno;
  StandardOutput& out = *timed_output;
  out.timer_is_running_ = false;
  if (!out.flushing_) {
    if (const int error = out.send_waiting()) end_after_failed_write(error, out.failure_status_);
    if (terminal::Screen* screen = out.screen_) screen->on_tick();
  }
  errno = interrupted_errno;
}

void StandardError::write(std::string_view bytes) {
  if (is_terminal_) return out_.write_beside(bytes);
  out_.flush();
  platform::write_fully(STDERR_FILENO, bytes);
}

}  // namespace bc::cli
