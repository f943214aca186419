#include "terminal/terminal.h"

#include <utility>

#include "terminal/capabilities.h"
#include "terminal/help.h"

namespace bc::cli {
namespace {

using What = syntax::Unfinished::What;

struct Opening {
  std::string_view marker;
  // For someone who seems to be stuck in it.
  std::string_view advice;
};

std::optional<Opening> innermost(const syntax::Unfinished& open) {
  if (open.what == What::String)
    return Opening{"string> ", "A string is open: \" ends it, and Ctrl-C drops it.\n"};
  if (open.what == What::Comment)
    return Opening{"comment> ", "A comment is open: */ ends it, and Ctrl-C drops it.\n"};
  if (open.braces != 0)
    return Opening{"brace> ", "A brace is open: } ends the block, and Ctrl-C drops it.\n"};
  if (open.what != What::Nothing) return Opening{"more> ", ""};
  return std::nullopt;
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
}

std::size_t Terminal::read(std::span<char> buffer) {
  if (line_position_ == line_.size()) {
    block_of_ended_read_.reset();
    line_ = loop_->is_running_block() ? read_data() : read_program();
    line_position_ = 0;
  }
  const std::size_t count = line_.copy(buffer.data(), buffer.size(), line_position_);
  line_position_ += count;
  return count;
}

std::string Terminal::read_data() {
  std::string line = read_line(options_.shows_read_prompt ? "read> " : "");
  if (line.empty()) block_of_ended_read_ = loop_->block_count();
  return line;
}

std::string Terminal::read_program() {
  const syntax::Unfinished open = loop_->reader().unfinished();
  vocabulary_->note_start_of_line(open.what == What::String);
  const std::optional<Opening> opening = innermost(open);
  if (!opening) {
    vocabulary_->note_end_of_block();
    std::string line = read_line("");
    const auto answer = answer_request(line, loop_->program(), options_.machine);
    if (!answer) return line;
    out_.write(*answer);
    return "\n";
  }
  if (loop_->report_problems_so_far())
    out_.write("This block will not run. End it, or press Ctrl-C to drop it.\n");
  if (!options_.shows_prompt) return read_line("");
  if (is_call_for_help(line_)) out_.write(opening->advice);
  return read_line(opening->marker);
}

std::string Terminal::read_line(std::string_view marker) {
  const Pause pause(out_, screen_);
  if (!reader_) reader_ = open_line_reader(screen_, mode_, *vocabulary_);
  // A script that asks for a number, and then quits, needs no introduction.
  if (!loop_->is_running_block() && std::exchange(owes_banner_, false)) {
    if (screen_.is_inside_line()) screen_.print("\n");
    screen_.print(kBanner);
  }
  return reader_->read_line(marker, loop_->history_limit());
}

}  // namespace bc::cli
