#include "terminal/editor/line_view.h"

#include <algorithm>
#include <cwchar>
#include <limits>
#include <utility>

#include "terminal/editor/block_joiner.h"
#include "terminal/editor/wide_text.h"

namespace bc::terminal {
namespace {

constexpr std::size_t kTabWidth = 8;

// A line as the screen shows it. A place, such as `cursor` or `end`, is the count of cells before it, row
// after row.
struct Picture {
  std::wstring text;
  std::size_t cursor = 0;
  std::size_t end = 0;
};

// What stands for a character that starts at this column. It holds only printable characters.
std::wstring appearance(wchar_t character, std::size_t column, std::size_t columns) {
  const std::size_t room = columns - column;
  const auto spaces = [](std::size_t count) { return std::wstring(count, L' '); };
  if (character == L'\t') return spaces(std::min(kTabWidth - column % kTabWidth, room));
  // libedit puts its own prompts, such as vi's colon, after a newline.
  if (character == L'\n') return spaces(room);
  if (character == kLineBreak) character = L'↵';
  if (character < L' ') return {L'^', static_cast<wchar_t>(character + L'@')};
  if (wcwidth(character) < 0) return L"?";
  return spaces(wcwidth(character) == 2 && room == 1 ? 1 : 0) + character;
}

// Of a line taller than the window, takes the rows that end with the cursor's, or else the first ones.
Picture picture_of(std::wstring_view line, std::size_t cursor, WindowSize window) {
  Picture whole;
  for (std::size_t index = 0; index < line.size(); ++index) {
    const std::wstring shown = appearance(line[index], whole.end % window.columns, window.columns);
    // A wide character that does not fit has a space before it, which the cursor passes over.
    const bool is_moved_to_next_row = shown.size() == 2 && shown[1] == line[index];
    if (index == cursor) whole.cursor = whole.end + (is_moved_to_next_row ? 1 : 0);
    whole.text += shown;
    whole.end += wcswidth(shown.data(), shown.size());
  }
  if (cursor == line.size()) whole.cursor = whole.end;
  if (whole.end / window.columns < window.rows) return whole;

  const std::size_t last_row = std::max(whole.cursor / window.columns, window.rows - 1);
  const std::size_t first = (last_row + 1 - window.rows) * window.columns;
  Picture part{{}, whole.cursor - first, 0};
  std::size_t place = 0;
  for (const wchar_t character : whole.text) {
    const std::size_t start = std::exchange(place, place + wcwidth(character));
    // The window's last cell stays empty, since writing there may scroll.
    if (place >= (last_row + 1) * window.columns) break;
    if (start < first) continue;
    part.text += character;
    part.end = place - first;
  }
  return part;
}

// Moves back from one place to an earlier one.
std::string cursor_movement(std::size_t from, std::size_t to, std::size_t columns) {
  if (from == to) return "";
  const auto steps = [](std::size_t count, char direction) {
    return count == 0 ? "" : "\033[" + std::to_string(count) + direction;
  };
  return steps(from / columns - to / columns, 'A') + '\r' + steps(to % columns, 'C');
}

// Some terminals take clearing from the top left corner as a wish to keep the screen in their scrollback, so
// this clears from the second column first.
constexpr std::string_view kClearFromRow = "\033[C\033[J\r\033[K";

}  // namespace

std::wstring LineView::begin(Screen& screen, std::string_view marker) {
  window_ = window_size();
  line_ = widen(screen.unfinished_line().value_or(""));
  cursor_ = line_.size();
  const auto is_plain = [](wchar_t character) { return character == L'\t' || wcwidth(character) > 0; };
  if (std::ranges::all_of(line_, is_plain) && picture_of(line_, cursor_, window_).end % window_.columns != 0)
    return line_;
  if (screen.is_inside_line()) screen.print("\n");
  forget();
  return widen(marker);
}

void LineView::show(std::wstring line, std::size_t cursor) {
  draw(std::move(line), cursor, window_);
}

void LineView::finish(std::wstring line) {
  const std::size_t end = line.size();
  draw(std::move(line), end, {std::numeric_limits<std::size_t>::max(), window_.columns});
  send_to_terminal("\n");
  forget();
}

void LineView::erase() {
  show({}, 0);
}

void LineView::forget() {
  line_.clear();
  cursor_ = 0;
}

void LineView::follow_resize() {
  if (std::exchange(window_, window_size()) != window_) erase();
}

// What is typed at the end is just echoed. After any other change the line is written afresh.
void LineView::draw(std::wstring line, std::size_t cursor, WindowSize window) {
  const Picture before = picture_of(line_, cursor_, window_);
  const Picture after = picture_of(line, cursor, window);
  const bool only_adds = before.cursor == before.end && after.text.starts_with(before.text);
  const std::wstring_view written = std::wstring_view(after.text).substr(only_adds ? before.text.size() : 0);

  std::string bytes =
      only_adds ? "" : cursor_movement(before.cursor, 0, window.columns).append(kClearFromRow);
  bytes += narrow(written);
  // Most terminals leave the cursor on a full row until more is written.
  if (!written.empty() && after.end % window.columns == 0) bytes += " \r";
  send_to_terminal(bytes + cursor_movement(after.end, after.cursor, window.columns));
  line_ = std::move(line);
  cursor_ = cursor;
}

}  // namespace bc::terminal
