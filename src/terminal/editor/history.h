// The lines that the editor can recall.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "terminal/editor/block_joiner.h"
#include "terminal/editor/engine.h"
#include "terminal/editor/history_file.h"

namespace bc::terminal {

// While a block is open its lines can be recalled one by one. When it ends, one line takes their place.
class LineHistory {
 public:
  // Starts with the lines of earlier runs. A block is joined so that it keeps to the standard.
  explicit LineHistory(const Standard& standard);

  void offer_to(Engine& engine) { engine.set(EL_HIST, libedit()->history_w, list_.get()); }
  // The value of the variable `history`: -1 for no limit, and 0 to remember nothing, in the file either.
  void set_limit(std::int64_t limit);

  // Skips a blank line and a repeat of the previous one.
  void add(const std::string& line);
  void add_to_block(const std::string& line);
  // For a block that was dropped, or cut short by a mistake. A whole one ends by itself, before it runs.
  void end_block();

  // The latest first.
  std::vector<std::wstring> lines();
  // The length in bytes of the longest line ever entered.
  std::size_t longest_line() const { return longest_line_; }

 private:
  static constexpr int kNoLimit = std::numeric_limits<int>::max();

  struct Closer {
    void operator()(HistoryW* list) const { libedit()->history_wend(list); }
  };

  template <typename... Arguments>
  int perform(int operation, Arguments... arguments) {
    return libedit()->history_w(list_.get(), &event_, operation, arguments...);
  }
  // Adds to libedit's list alone. Returns whether the line was taken.
  bool enter(const std::string& line);
  void rebuild_without_latest(std::size_t count);

  const Standard& standard_;
  HistoryFile file_;
  std::unique_ptr<HistoryW, Closer> list_;
  HistEventW event_{};
  int limit_ = kNoLimit;
  std::size_t longest_line_ = 0;
  // The open block, or else the latest one.
  BlockJoiner block_;
  bool block_is_open_ = false;
  std::size_t entries_of_open_block_ = 0;
};

}  // namespace bc::terminal
