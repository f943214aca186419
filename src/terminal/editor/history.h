// The lines that the editor can recall.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "terminal/editor/engine.h"
#include "terminal/editor/history_file.h"

namespace bc::cli {

class LineHistory {
 public:
  // Starts with the lines of earlier runs.
  LineHistory();

  void offer_to(Engine& engine) { engine.set(EL_HIST, libedit()->history_w, list_.get()); }
  // The value of the variable `history`: -1 for no limit, and 0 to remember nothing, in the file either.
  void set_limit(std::int64_t limit);
  // Skips a blank line and a repeat of the previous one.
  void add(const std::string& line);
  // The latest first.
  std::vector<std::wstring> lines();

 private:
  static constexpr int kNoLimit = std::numeric_limits<int>::max();

  struct Closer {
    void operator()(HistoryW* list) const { libedit()->history_wend(list); }
  };

  template <typename... Arguments>
  int perform(int operation, Arguments... arguments) {
    return libedit()->history_w(list_.get(), &event_, operation, arguments...);
  }

  HistoryFile file_;
  std::unique_ptr<HistoryW, Closer> list_;
  HistEventW event_{};
  int limit_ = kNoLimit;
};

}  // namespace bc::cli
