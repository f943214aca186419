// Standard output and standard error.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <string_view>

#include "vm/host.h"

namespace bc::cli {

// Buffered, but never for long: a timer signal writes out what a slow calculation leaves waiting.
// A process has at most one. A failed write throws FatalError.
class StandardOutput final : public vm::Sink {
 public:
  StandardOutput() {}  // Not defaulted, so that the buffer's pages stay untouched until they are needed.
  StandardOutput(const StandardOutput&) = delete;
  StandardOutput& operator=(const StandardOutput&) = delete;

  void write(std::string_view bytes) override;
  void flush();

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
  std::array<char, 65536> buffer_;
};

// Unbuffered, and always after what was printed before.
class StandardError final : public vm::Sink {
 public:
  explicit StandardError(StandardOutput& out) : out_(out) {}
  void write(std::string_view bytes) override;

 private:
  StandardOutput& out_;
};

// Writes all of `bytes`, and drops what was written from it. Returns 0 or an errno.
int write_fully(int descriptor, std::string_view& bytes);

}  // namespace bc::cli
