#include "terminal/line_reader.h"

#include <unistd.h>

#include <array>
#include <cerrno>

#include "cli/signals.h"
#include "number/interrupt.h"

#ifdef BC_HAS_EDITOR
#include "terminal/editor/editor.h"
#endif

namespace bc::cli {
namespace {

class PlainReader final : public LineReader {
 public:
  explicit PlainReader(Screen& screen) : screen_(screen) {}

  std::string read_line(std::string_view marker, std::int64_t /*history_limit*/) override {
    if (!screen_.is_inside_line()) screen_.print(marker);
    std::string line;
    std::array<char, 4096> piece{};
    while (!line.ends_with('\n')) {
      if (!wait_for_input(STDIN_FILENO)) {
        send_to_terminal("\n");
        throw Interrupted{};
      }
      const ssize_t count = read(STDIN_FILENO, piece.data(), piece.size());
      if (count > 0) {
        line.append(piece.data(), count);
      } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
        if (!line.empty() || screen_.is_inside_line()) send_to_terminal("\n");
        if (line.empty()) break;
        line += '\n';
      }
    }
    return line;
  }

 private:
  Screen& screen_;
};

}  // namespace

std::unique_ptr<LineReader> open_line_reader(Screen& screen, [[maybe_unused]] TerminalMode& mode,
                                             [[maybe_unused]] const Vocabulary& vocabulary) {
#ifdef BC_HAS_EDITOR
  if (auto editor = Editor::open(screen, mode, vocabulary)) return editor;
#endif
  return std::make_unique<PlainReader>(screen);
}

}  // namespace bc::cli
