#include "terminal/line_reader.h"

#include <unistd.h>

#include <array>
#include <cerrno>

#include "number/interrupt.h"
#include "platform/descriptors.h"
#include "terminal/device.h"
#include "terminal/interrupts.h"

namespace bc::terminal {
namespace {

// Linux collects at most this much of a line, with its newline, and silently drops the rest.
constexpr std::size_t kLongestCollected = 4096;

bool collects_lines() {
  termios settings{};
  return tcgetattr(STDIN_FILENO, &settings) == 0 && (settings.c_lflag & ICANON) != 0;
}

class PlainReader final : public LineReader {
 public:
  explicit PlainReader(Screen& screen) : screen_(screen) {}

  std::string read_line(LineRole /*role*/, std::string_view marker, std::int64_t /*history_limit*/) override {
    if (!screen_.is_inside_line()) screen_.print(marker);
    std::string line;
    std::array<char, kLongestCollected> piece{};
    // A raw terminal passes Enter on as a carriage return.
    while (!line.ends_with('\n') && !line.ends_with('\r')) {
      if (!wait_for_input(STDIN_FILENO)) {
        end_row();
        throw Interrupted{};
      }
      const ssize_t count = read(STDIN_FILENO, piece.data(), piece.size());
      if (count > 0) {
        line.append(piece.data(), count);
        if (count == std::ssize(piece) && collects_lines()) refuse_cut_line();
      } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
        if (!line.empty() || screen_.is_inside_line()) end_row();
        if (line.empty()) break;
        line += '\n';
      }
    }
    screen_.note_fresh_line();
    return line;
  }

 private:
  void end_row() { screen_.print("\n"); }

  [[noreturn]] void refuse_cut_line() {
    screen_.note_fresh_line();
    platform::write_fully(
        STDERR_FILENO,
        "bc: the terminal has cut this long line short, so its block is dropped; break the line "
        "with backslashes, or send it through a pipe\n");
    throw Interrupted{};
  }

  Screen& screen_;
};

}  // namespace

#ifndef BC_HAS_EDITOR
std::unique_ptr<LineReader> open_editor(Screen&, TerminalMode&, const Vocabulary&, const Standard&) {
  return nullptr;
}
#endif

std::unique_ptr<LineReader> open_plain_reader(Screen& screen) {
  return std::make_unique<PlainReader>(screen);
}

}  // namespace bc::terminal
