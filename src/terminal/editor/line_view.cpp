#include "terminal/editor/line_view.h"

#include <algorithm>
#include <cstdio>
#include <cwctype>
#include <utility>

namespace bc::cli {

void LineView::begin(Screen& screen, std::string_view marker) {
  window_ = window_size();
  stand_in_.clear();
  is_erased_ = needs_checking_ = false;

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

void LineView::settle() {
  if (std::exchange(needs_checking_, false) && !is_erased_ && misleads_libedit()) erase();
  engine_.set_muted(false);
  if (std::exchange(is_erased_, false)) draw();
}

// Of a line that misleads it, libedit may draw only a new last character, Enter and Ctrl-L. After any other
// key the line is drawn afresh.
void LineView::expect(std::wstring_view keys) {
  const bool appends =
      keys.size() == 1 && std::iswprint(keys[0]) != 0 && engine_.cursor() == engine_.text().size();
  needs_checking_ = !appends;
  if (!appends && keys != L"\n" && keys != L"\r" && keys != L"\f" && misleads_libedit()) erase();
}

// It loses its place when it mends a row up to the margin, or among characters that are not one cell wide.
bool LineView::misleads_libedit() {
  const auto is_odd = [](wchar_t character) { return wcwidth(character) != 1; };
  const std::wstring_view text = engine_.text();
  return !terminal_is_dumb() && (position_of(text.size()).row > 0 || std::ranges::any_of(text, is_odd));
}

// Of a line taller than the window libedit shows the end, so all below the cursor's row is kept from it.
void LineView::draw() {
  const std::wstring_view text = engine_.text();
  const std::size_t last_row = std::max(position_of(engine_.cursor()).row, window_.rows - 1);
  std::size_t length = engine_.cursor();
  Position end = position_of(length);
  while (length < text.size() && (end = end.after(text[length], window_.columns)).row <= last_row) ++length;
  engine_.draw(length);
  // libedit cannot step to the right out of the middle of a wide character.
  if (const std::size_t column = position_of(engine_.cursor()).column; column != 0 && misleads_libedit()) {
    std::printf("\r\033[%zuC", column);
    std::fflush(stdout);
  }
}

// This waits in libedit's stream, and goes out with the next drawing, so that nothing flickers.
void LineView::erase() {
  if (std::exchange(is_erased_, true)) return;
  engine_.set_muted(true);
  const bool fills_window = position_of(engine_.text().size()).row >= window_.rows;
  const std::size_t rows = fills_window ? window_.rows : position_of(engine_.cursor()).row;
  if (rows > 0 && !terminal_is_dumb()) std::printf("\033[%zuA", rows);
  // Some terminals take clearing from the top left corner as a wish to keep the screen in their scrollback.
  std::fputs(terminal_is_dumb() ? "\n" : "\r\033[C\033[J\r\033[K", stdout);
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
  settle();
  std::fputs("^C", stdout);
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
