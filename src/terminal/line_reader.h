// One line after another from the person at the terminal.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "terminal/completion.h"
#include "terminal/mode.h"
#include "terminal/screen.h"

namespace bc::cli {

class LineReader {
 public:
  virtual ~LineReader() = default;
  // Returns a line with its newline, or nothing at the end of input. Ctrl-C throws Interrupted.
  // In each case the cursor is left on a fresh line. The marker shows unless the program has begun the row.
  virtual std::string read_line(std::string_view marker, std::int64_t history_limit) = 0;
};

// The line editor if there is one and the user has not turned it off; otherwise the terminal's own editing.
std::unique_ptr<LineReader> open_line_reader(Screen& screen, TerminalMode& mode,
                                             const Vocabulary& vocabulary);

}  // namespace bc::cli
