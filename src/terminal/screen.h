// The line that the cursor is on, and the status line of a slow calculation.
#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <optional>
#include <string_view>

namespace bc::terminal {

// Everything here is safe in a signal handler.
class Screen {
 public:
  explicit Screen(bool shows_status) : shows_status_(shows_status) { start_clock(); }

  // Marks the start of a calculation.
  void start_clock() { started_ = latest_output_ = Clock::now(); }
  void erase_status();

  // Bypasses the buffer of standard output, which must be empty and not report to this screen.
  void print(std::string_view text);
  // Notes that someone else has moved the cursor to a fresh line.
  void note_fresh_line() { line_length_ = 0; }
  // What was printed since the last newline, unless that is too long to remember.
  std::optional<std::string_view> unfinished_line() const;
  bool is_inside_line() const { return line_length_ != 0; }

  // Whoever else writes to the terminal calls before_output() before each write, and on_tick() many times a
  // second while there is nothing to write.
  void before_output(std::string_view bytes);
  void on_tick();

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

}  // namespace bc::terminal
