// The lines that the editor can recall.
#pragma once

#include <histedit.h>

#include <cstdint>
#include <string>

#include "cli/terminal/history_file.h"

namespace bc::cli {

class LineHistory {
 public:
  // Starts with the lines of earlier runs.
  LineHistory();
  LineHistory(const LineHistory&) = delete;
  LineHistory& operator=(const LineHistory&) = delete;
  ~LineHistory();

  void offer_to(EditLine* editor) { el_wset(editor, EL_HIST, history_w, lines_); }
  // The value of the variable `history`: -1 for no limit, and 0 to remember nothing, in the file either.
  void set_limit(std::int64_t limit);
  // Skips a blank line and a repeat of the previous one.
  void add(const std::string& line);

 private:
  void remember(const std::wstring& line);

  HistoryFile file_;
  HistoryW* lines_;
  int limit_;
};

}  // namespace bc::cli
