#include "cli/terminal_input.h"

#include "terminal/device.h"

namespace bc::cli {
namespace {

// Leaves the screen to the terminal's own code for as long as it exists. The status line's clock starts again
// when the pause ends.
class Pause {
 public:
  Pause(StandardOutput& out, terminal::Screen& screen) : out_(out), screen_(screen) {
    out_.flush();
    out_.set_screen(nullptr);
    screen_.erase_status();
  }
  Pause(const Pause&) = delete;
  Pause& operator=(const Pause&) = delete;
  ~Pause() {
    screen_.start_clock();
    out_.set_screen(&screen_);
  }

 private:
  StandardOutput& out_;
  terminal::Screen& screen_;
};

}  // namespace

void TerminalInput::attach(const Options& options, ReadRunLoop& loop, Reporter& reporter) {
  loop_ = &loop;
  workspace_ = std::make_unique<LoopWorkspace>(options, loop, out_, reporter);
  const terminal::Session::Settings settings{
      .is_for_person = terminal::peer_at(STDIN_FILENO) == terminal::Peer::Person,
      .shows_banner = !options.quiet,
      .marks_open_blocks = options.shows_prompt,
      .marks_reads = options.shows_read_prompt};
  session_ = std::make_unique<terminal::Session>(*workspace_, options.machine, settings);
  out_.set_screen(&session_->screen());
}

std::size_t TerminalInput::read(std::span<char> buffer) {
  if (unread_.empty()) unread_ = read_line();
  const std::size_t count = unread_.copy(buffer.data(), buffer.size());
  unread_.erase(0, count);
  return count;
}

std::string TerminalInput::read_line() {
  block_of_ended_read_.reset();
  const bool has_new_error = !loop_->is_running_block() && loop_->report_problems_so_far();
  const Pause pause(out_, session_->screen());
  if (!loop_->is_running_block()) return session_->read_program(loop_->reader().unfinished(), has_new_error);
  std::string line = session_->read_data();
  if (line.empty()) block_of_ended_read_ = loop_->block_count();
  return line;
}

}  // namespace bc::cli
