#include "cli/terminal/editor/line_view.h"

#include <algorithm>
#include <cwctype>
#include <utility>

namespace bc::cli {

void LineView::begin(Screen& screen, std::string_view marker) {
  window_ = window_size();
  stand_in_.clear();
  is_erased_ = hides_end_ = false;

  // libedit takes the whole row for its own, so only as the prompt can printed text survive editing.
  const auto printed = screen.unfinished_line();
  prompt_.clear();
  Position end;
  for (const wchar_t character : widen(printed.value_or(""))) {
    const std::size_t start = std::exchange(end, end.after(character, window_.columns)).column;
    const std::size_t end_column = end.column == 0 ? window_.columns : end.column;
    prompt_.append(character == L'\t' ? std::wstring(end_column - start, L' ') : std::wstring(1, character));
  }
  const bool is_usable =
      end.column != 0 && std::ranges::all_of(prompt_, [](wchar_t c) { return std::iswprint(c) != 0; });
  if (!is_usable) {
    if (screen.is_inside_line()) screen.print("\n");
    prompt_ = widen(marker);
  }
  engine_.set_muted(is_usable);
}

void LineView::settle(wchar_t key) {
  const bool was_appended =
      !hides_end_ && engine_.cursor() == engine_.text().size() && engine_.text().ends_with(key);
  if (!was_appended && !is_erased_ && misleads_libedit()) erase();
  engine_.set_muted(false);
  if (std::exchange(is_erased_, false)) draw();
}

// It counts on one cell to a character when it redraws part of a row, and on seeing the whole line.
bool LineView::misleads_libedit() {
  const auto is_odd = [](wchar_t character) { return wcwidth(character) != 1; };
  return !terminal_is_dumb() &&
         (hides_end_ || is_taller_than_window() || std::ranges::any_of(engine_.text(), is_odd));
}

// Of a line taller than the window libedit shows the end, so all below the cursor's row is kept from it.
void LineView::draw() {
  const std::wstring_view text = engine_.text();
  const std::size_t last_row = std::max(position_of(engine_.cursor()).row, window_.rows - 1);
  std::size_t length = engine_.cursor();
  Position end = position_of(length);
  while (length < text.size() && (end = end.after(text[length], window_.columns)).row <= last_row) ++length;
  hides_end_ = length < text.size();
  engine_.draw(length);
}

void LineView::erase() {
  if (std::exchange(is_erased_, true)) return;
  engine_.set_muted(true);
  std::fflush(stdout);
  if (terminal_is_dumb()) return send_to_terminal("\n");
  const std::size_t rows = is_taller_than_window() ? window_.rows : position_of(engine_.cursor()).row;
  if (rows > 0) send_to_terminal(std::string("\033[").append(std::to_string(rows)).append("A"));
  send_to_terminal("\r\033[J");
}

// After a resize the terminal is taken to have wrapped the line anew, as most do.
void LineView::follow_window(bool was_resumed) {
  const bool was_resized = std::exchange(window_, window_size()) != window_;
  if (was_resumed) {
    send_to_terminal("\r");
    is_erased_ = true;
  } else if (was_resized) {
    erase();
  }
}

void LineView::cross_out() {
  if (engine_.cursor() < engine_.text().size()) {
    erase();
    engine_.move_cursor(engine_.text().size());
  }
  settle(0);
  std::fflush(stdout);
  send_to_terminal("^C");
  engine_.set_muted(true);
}

void LineView::set_stand_in(std::wstring text) {
  erase();
  stand_in_ = std::move(text);
}

// Where the character at that index begins.
Position LineView::position_of(std::size_t index) {
  const std::wstring_view text = engine_.text();
  Position position;
  for (const std::wstring_view part : {std::wstring_view(prompt()), text.substr(0, index)}) {
    for (const wchar_t character : part) position = position.after(character, window_.columns);
  }
  return index < text.size() ? position.fitting(text[index], window_.columns) : position;
}

}  // namespace bc::cli
