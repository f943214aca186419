// Standard output and standard error.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <string_view>

#include "terminal/screen.h"
#include "vm/host.h"

namespace bc::cli {

// Buffered, but never for long: a timer signal writes out what a slow calculation leaves waiting.
// A process has at most one. A failed write throws FatalError, or ends the process if it is the timer's.
class StandardOutput final : public vm::Sink {
 public:
  StandardOutput() {}  // Not defaulted, so that the buffer's pages stay untouched until they are needed.
  StandardOutput(const StandardOutput&) = delete;
  StandardOutput& operator=(const StandardOutput&) = delete;

  void write(std::string_view bytes) override;
  void flush();
  // The status that bc ends with if the timer's write fails. Set it before the first write.
  void set_failure_status(int status) { failure_status_ = status; }
  // The screen, unless null, is told of all output and of each tick of the timer.
  void set_screen(terminal::Screen* screen);
  // Writes to standard error where that is a terminal, on a line of its own if there is a screen.
  void write_beside(std::string_view message);

 private:
  static void on_timer(int signal);
  void start_timer();
  // Returns 0 or an errno. Safe in a signal handler.
  int send_waiting();

  // The handler runs on the same thread, and touches only [sent_, filled_) while `flushing_` is false.
  std::atomic<std::size_t> filled_ = 0;
  std::atomic<std::size_t> sent_ = 0;
  std::atomic<bool> flushing_ = false;
  std::atomic<bool> timer_is_running_ = false;
  std::atomic<terminal::Screen*> screen_ = nullptr;
  std::atomic<int> failure_status_ = 0;
  std::array<char, 65536> buffer_;
};

// Unbuffered, and always after what was printed before.
class StandardError final : public vm::Sink {
 public:
  StandardError(StandardOutput& out, bool is_terminal) : out_(out), is_terminal_(is_terminal) {}
  void write(std::string_view bytes) override;

 private:
  StandardOutput& out_;
  bool is_terminal_;
};

}  // namespace bc::cli
