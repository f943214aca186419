#include "terminal/screen.h"

#include <algorithm>
#include <charconv>

#include "terminal/device.h"

namespace bc::terminal {
namespace {

constexpr std::chrono::seconds kSilenceBeforeStatus{2};

// Under an unfinished line the status takes the next row. Going down and up first does any scrolling,
// which would spoil the saved position.
constexpr std::string_view kSaveCursorAndGoDown = "\033D\033[A\0337\033[B";
constexpr std::string_view kRestoreCursor = "\0338";
constexpr std::string_view kClearRow = "\r\033[K";

}  // namespace

void Screen::erase_status() {
  if (shown_seconds_.exchange(0) == 0 || !is_in_foreground()) return;
  send_to_terminal(kClearRow);
  if (is_inside_line()) send_to_terminal(kRestoreCursor);
}

void Screen::print(std::string_view text) {
  before_output(text);
  send_to_terminal(text);
}

std::optional<std::string_view> Screen::unfinished_line() const {
  if (line_length_ > line_.size()) return std::nullopt;
  return std::string_view(line_.data(), line_length_);
}

void Screen::before_output(std::string_view bytes) {
  erase_status();
  latest_output_ = Clock::now();
  if (const std::size_t newline = bytes.rfind('\n'); newline != std::string_view::npos) {
    line_length_ = 0;
    bytes.remove_prefix(newline + 1);
  }
  const std::size_t start = line_length_.fetch_add(bytes.size());
  if (start < line_.size()) bytes.copy(line_.data() + start, line_.size() - start);
}

void Screen::on_tick() {
  const Clock::time_point now = Clock::now();
  if (!shows_status_ || now - latest_output_ < kSilenceBeforeStatus) return;
  const long seconds = std::chrono::duration_cast<std::chrono::seconds>(now - started_).count();
  if (seconds != shown_seconds_ && is_in_foreground()) draw_status(seconds);
}

void Screen::draw_status(long seconds) {
  std::array<char, 64> text{};
  char* end = std::ranges::copy(std::string_view("calculating: "), text.data()).out;
  end = std::to_chars(end, end + 20, seconds).ptr;
  end = std::ranges::copy(std::string_view(" s (Ctrl-C stops it)"), end).out;

  if (shown_seconds_.exchange(seconds) == 0 && is_inside_line()) send_to_terminal(kSaveCursorAndGoDown);
  send_to_terminal(kClearRow);
  // A status that wrapped could not be erased as one row.
  send_to_terminal(std::string_view(text.data(), end).substr(0, window_size().columns - 1));
}

}  // namespace bc::terminal
