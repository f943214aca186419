// One line after another from the terminal.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "dialect/dialect.h"
#include "terminal/completion.h"
#include "terminal/mode.h"
#include "terminal/screen.h"

namespace bc::terminal {

enum class LineRole { StartOfBlock, RestOfBlock, Data };

class LineReader {
 public:
  virtual ~LineReader() = default;
  // Returns a line with its newline, or nothing at the end of input. Ctrl-C throws Interrupted.
  // In each case the cursor is left on a fresh line. The marker shows unless the program has begun the row.
  virtual std::string read_line(LineRole role, std::string_view marker, std::int64_t history_limit) = 0;
};

// Null if bc was built without the line editor, libedit is missing, or the user has turned it off.
std::unique_ptr<LineReader> open_editor(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary,
                                        const Standard& standard);
// Leaves echoing and editing to the terminal itself.
std::unique_ptr<LineReader> open_plain_reader(Screen& screen);

}  // namespace bc::terminal
