#include "terminal/session.h"

#include <utility>

#include "terminal/commands/commands.h"

namespace bc::terminal {
namespace {

// Scripts for Expect wait for "warranty", so that must stay the last word.
constexpr std::string_view kBanner =
    "bc " BC_VERSION ". Type help for help, quit to leave. For its terms, type `warranty'.\n";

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

}  // namespace

Session::Session(Workspace& workspace, const Configuration& configuration, Settings settings)
    : workspace_(workspace),
      configuration_(configuration),
      settings_(settings),
      screen_(settings.is_for_person),
      mode_(screen_),
      vocabulary_(workspace, configuration) {}

std::string Session::read_data() {
  return read_line(LineRole::Data, settings_.marks_reads ? "read> " : "");
}

std::string Session::read_program(const syntax::Unfinished& open, bool has_new_error) {
  vocabulary_.note_start_of_line(open.what == What::String);
  const std::optional<Opening> opening = innermost(open);
  if (!opening) return read_first_line();
  if (settings_.is_for_person) {
    if (has_new_error) screen_.print("This block will not run. End it, or press Ctrl-C to drop it.\n");
    if (seems_stuck_ && settings_.marks_open_blocks) screen_.print(opening->advice);
  }
  return read_line(LineRole::RestOfBlock, settings_.marks_open_blocks ? opening->marker : "");
}

std::string Session::read_first_line() {
  vocabulary_.note_end_of_block();
  std::string line = read_line(LineRole::StartOfBlock, "");
  const std::optional<std::string> answer =
      run_command(line, workspace_, configuration_, settings_.is_for_person);
  if (!answer) return line;
  screen_.print(*answer);
  return "\n";
}

std::string Session::read_line(LineRole role, std::string_view marker) {
  if (!reader_) {
    reader_ =
        settings_.is_for_person ? open_editor(screen_, mode_, vocabulary_, configuration_.standard) : nullptr;
    if (!reader_) reader_ = open_plain_reader(screen_);
  }
  // A script that asks for a number, and then quits, needs no introduction.
  if (role != LineRole::Data && std::exchange(settings_.shows_banner, false)) {
    if (screen_.is_inside_line()) screen_.print("\n");
    screen_.print(kBanner);
  }
  std::string line =
      reader_->read_line(role, settings_.is_for_person ? marker : "", workspace_.history_limit());
  seems_stuck_ = is_bare_command(line);
  return line;
}

}  // namespace bc::terminal
