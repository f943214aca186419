#include "cli/terminal/terminal.h"

#include <utility>

#include "cli/terminal/capabilities.h"
#include "cli/terminal/help.h"

namespace bc::cli {
namespace {

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  text = text.substr(0, text.find_last_not_of(kSpace) + 1);
  return text.empty() ? text : text.substr(text.find_first_not_of(kSpace));
}

// Times a calculation from the end of this scope, and shows no status until then.
class Pause {
 public:
  Pause(StandardOutput& out, Screen& screen) : out_(out), screen_(screen) {
    out_.flush();
    out_.set_observer(nullptr);
    screen_.erase_status();
  }
  Pause(const Pause&) = delete;
  Pause& operator=(const Pause&) = delete;
  ~Pause() {
    screen_.note_fresh_line();
    screen_.start_clock();
    out_.set_observer(&screen_);
  }

 private:
  StandardOutput& out_;
  Screen& screen_;
};

}  // namespace

Terminal::Terminal(const Options& options, StandardOutput& out)
    : options_(options),
      out_(out),
      screen_(!terminal_is_dumb()),
      mode_(screen_),
      owes_banner_(!options.quiet) {
  out_.set_observer(&screen_);
}

Terminal::~Terminal() {
  out_.set_observer(nullptr);
}

void Terminal::attend(ReadRunLoop& loop) {
  loop_ = &loop;
  vocabulary_.emplace(loop.program(), options_.machine);
  loop.set_listener(this);
}

std::size_t Terminal::read(std::span<char> buffer) {
  if (line_position_ == line_.size()) {
    line_ = read_line();
    line_position_ = 0;
  }
  const std::size_t count = line_.copy(buffer.data(), buffer.size(), line_position_);
  line_position_ += count;
  return count;
}

std::string Terminal::read_line() {
  const Pause pause(out_, screen_);
  if (!reader_) reader_ = open_line_reader(screen_, mode_, *vocabulary_);
  // A script that asks for a number, and then quits, needs no introduction.
  if (!loop_->is_running_block() && std::exchange(owes_banner_, false)) {
    if (screen_.is_inside_line()) screen_.print("\n");
    screen_.print(kBanner);
  }
  return reader_->read_line(loop_->history_limit());
}

bool Terminal::answers(std::string_view text, bool is_from_standard_input) {
  vocabulary_->note_end_of_block();
  const std::string_view word = trimmed(text);
  if (!is_from_standard_input || (word != "help" && word != "exit")) return false;
  const ir::Program& program = loop_->program();
  if (const auto name = program.names().find(word); name && program.is_assigned(*name)) return false;
  out_.write(word == "help" ? help_screen(options_.machine) : std::string(kExitHint));
  return true;
}

}  // namespace bc::cli
