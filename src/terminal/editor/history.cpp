#include "terminal/editor/history.h"

#include <new>

#include "terminal/editor/wide_text.h"

namespace bc::cli {

LineHistory::LineHistory() : list_(libedit()->history_winit()) {
  if (!list_) throw std::bad_alloc();
  perform(H_SETSIZE, limit_);
  for (const std::string& line : file_.load()) perform(H_ENTER, widen(line).c_str());
  perform(H_SETUNIQUE, 1);
}

// libedit would keep the excess until the next line is entered, so the list is built again.
void LineHistory::set_limit(std::int64_t limit) {
  const int wanted = limit < 0 ? kNoLimit : static_cast<int>(limit);
  if (wanted == limit_) return;
  std::vector<std::wstring> kept = lines();
  limit_ = wanted;
  perform(H_CLEAR);
  perform(H_SETSIZE, limit_);
  for (; limit_ != 0 && !kept.empty(); kept.pop_back()) perform(H_ENTER, kept.back().c_str());
}

void LineHistory::add(const std::string& line) {
  if (limit_ == 0 || line.find_first_not_of(" \t") == std::string::npos) return;
  const bool is_new = perform(H_ENTER, widen(line).c_str()) > 0;
  if (is_new) file_.append(line);
}

std::vector<std::wstring> LineHistory::lines() {
  std::vector<std::wstring> lines;
  for (int step = H_FIRST; perform(step) == 0; step = H_NEXT) lines.emplace_back(event_.str);
  return lines;
}

}  // namespace bc::cli
