#include "terminal/editor/history.h"

#include <algorithm>
#include <new>
#include <utility>

#include "terminal/editor/wide_text.h"

namespace bc::terminal {

LineHistory::LineHistory(const Standard& standard)
    : standard_(standard), list_(libedit()->history_winit()), block_(standard) {
  if (!list_) throw std::bad_alloc();
  perform(H_SETSIZE, limit_);
  for (const std::string& line : file_.load()) enter(line);
  perform(H_SETUNIQUE, 1);
}

void LineHistory::set_limit(std::int64_t limit) {
  const int wanted = limit < 0 ? kNoLimit : static_cast<int>(limit);
  // libedit would keep the excess until the next line is entered.
  if (std::exchange(limit_, wanted) != wanted) rebuild_without_latest(0);
}

void LineHistory::add(const std::string& line) {
  if (enter(line)) file_.append(line);
}

void LineHistory::add_to_block(const std::string& line) {
  if (!block_is_open_ && std::ranges::all_of(line, is_blank)) return;
  if (!std::exchange(block_is_open_, true) && !block_.is_continued_by(line)) block_ = BlockJoiner(standard_);
  block_.add(line);
  if (block_.is_whole()) return end_block();
  if (enter(line)) ++entries_of_open_block_;
}

void LineHistory::end_block() {
  if (!std::exchange(block_is_open_, false)) return;
  if (entries_of_open_block_ != 0) rebuild_without_latest(std::exchange(entries_of_open_block_, 0));
  add(block_.joined());
}

std::vector<std::wstring> LineHistory::lines() {
  std::vector<std::wstring> lines;
  for (int step = H_FIRST; perform(step) == 0; step = H_NEXT) lines.emplace_back(event_.str);
  return lines;
}

bool LineHistory::enter(const std::string& line) {
  if (limit_ == 0 || std::ranges::all_of(line, is_blank)) return false;
  longest_line_ = std::max(longest_line_, line.size());
  return perform(H_ENTER, widen(line).c_str()) > 0;
}

void LineHistory::rebuild_without_latest(std::size_t count) {
  std::vector<std::wstring> kept = lines();
  perform(H_CLEAR);
  perform(H_SETSIZE, limit_);
  for (; limit_ != 0 && kept.size() > count; kept.pop_back()) perform(H_ENTER, kept.back().c_str());
}

}  // namespace bc::terminal
