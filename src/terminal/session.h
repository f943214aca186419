// The dialogue with whoever is at the terminal: the banner, the markers, and the commands such as `help`.
#pragma once

#include <memory>
#include <string>

#include "dialect/configuration.h"
#include "syntax/tokens/lexer.h"
#include "terminal/completion.h"
#include "terminal/line_reader.h"
#include "terminal/mode.h"
#include "terminal/screen.h"
#include "terminal/workspace.h"

namespace bc::terminal {

// Needs both standard input and output to be the terminal, whose settings it leaves alone until the first
// read.
class Session {
 public:
  struct Settings {
    // A program gets no editor, status line, marker or advice.
    bool is_for_person;
    bool shows_banner;
    bool marks_open_blocks;
    bool marks_reads;
  };

  Session(Workspace& workspace, const Configuration& configuration, Settings settings);

  Screen& screen() { return screen_; }

  // These two return a line with its newline, or nothing at the end of input. Ctrl-C throws Interrupted.
  // A line for read().
  std::string read_data();
  // A command is carried out here, and leaves an empty line. `has_new_error` says that a mistake in the open
  // block was just reported.
  std::string read_program(const syntax::Unfinished& open, bool has_new_error);

 private:
  std::string read_first_line();
  std::string read_line(LineRole role, std::string_view marker);

  Workspace& workspace_;
  const Configuration& configuration_;
  Settings settings_;
  Screen screen_;
  TerminalMode mode_;
  Vocabulary vocabulary_;
  std::unique_ptr<LineReader> reader_;
  // Whether the latest line suggests that its author does not know that a block is open.
  bool seems_stuck_ = false;
};

}  // namespace bc::terminal
