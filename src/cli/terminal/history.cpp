#include "cli/terminal/history.h"

#include <limits>
#include <new>
#include <vector>

#include "cli/terminal/wide_text.h"

namespace bc::cli {
namespace {

constexpr int kNoLimit = std::numeric_limits<int>::max();

}  // namespace

LineHistory::LineHistory() : lines_(history_winit()), limit_(kNoLimit) {
  if (lines_ == nullptr) throw std::bad_alloc();
  HistEventW event{};
  history_w(lines_, &event, H_SETSIZE, limit_);
  // The previous bc may have been killed before it could trim.
  file_.trim();
  for (const std::string& line : file_.load()) remember(widen(line));
}

LineHistory::~LineHistory() {
  history_wend(lines_);
  try {
    file_.trim();
  } catch (const std::bad_alloc&) {
    // The next bc trims as it starts.
  }
}

// libedit would keep the excess until the next line is entered, so the list is built again.
void LineHistory::set_limit(std::int64_t limit) {
  const int wanted = limit < 0 ? kNoLimit : static_cast<int>(limit);
  if (wanted == limit_) return;
  limit_ = wanted;
  HistEventW event{};
  std::vector<std::wstring> oldest_first;
  for (int step = H_LAST; history_w(lines_, &event, step) == 0; step = H_PREV) {
    oldest_first.emplace_back(event.str);
  }
  history_w(lines_, &event, H_CLEAR);
  history_w(lines_, &event, H_SETSIZE, limit_);
  for (const std::wstring& line : oldest_first) remember(line);
}

void LineHistory::add(const std::string& line) {
  if (limit_ == 0 || line.find_first_not_of(" \t") == std::string::npos) return;
  const std::wstring wide = widen(line);
  HistEventW latest{};
  if (history_w(lines_, &latest, H_FIRST) == 0 && wide == latest.str) return;
  remember(wide);
  file_.append(line);
}

void LineHistory::remember(const std::wstring& line) {
  HistEventW event{};
  if (limit_ != 0) history_w(lines_, &event, H_ENTER, line.c_str());
}

}  // namespace bc::cli
