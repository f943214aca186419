// The line that the cursor is on, and the status line of a slow calculation.
#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <optional>
#include <string_view>

#include "cli/output.h"

namespace bc::cli {

// Everything here is safe in a signal handler.
class Screen final : public OutputObserver {
 public:
  explicit Screen(bool shows_status) : shows_status_(shows_status) { start_clock(); }

  // Marks the start of a calculation.
  void start_clock() { started_ = latest_output_ = Clock::now(); }
  void erase_status();

  // Bypasses the buffer of standard output, which must be empty and have no observer.
  void print(std::string_view text);
  // Notes that someone else has moved the cursor to a fresh line.
  void note_fresh_line() { line_length_ = 0; }
  // What was printed since the last newline, unless that is too long to remember.
  std::optional<std::string_view> unfinished_line() const;

  void before_output(std::string_view bytes) override;
  void on_tick() override;
  bool is_inside_line() const override { return line_length_ != 0; }

 private:
  using Clock = std::chrono::steady_clock;

  void draw_status(long seconds);

  bool shows_status_;
  Clock::time_point started_;
  Clock::time_point latest_output_;
  // 0 while there is no status line.
  std::atomic<long> shown_seconds_ = 0;
  std::atomic<std::size_t> line_length_ = 0;
  std::array<char, 512> line_{};
};

// Writes straight to the terminal. A failure is left for the next real output to report.
void send_to_terminal(std::string_view bytes);

}  // namespace bc::cli
