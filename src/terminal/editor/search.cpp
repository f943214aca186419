// Searching the history for plain text, as it is typed.
#include <algorithm>
#include <cwctype>
#include <utility>

#include "terminal/editor/editor.h"

namespace bc::terminal {
namespace {

constexpr wchar_t kEscape = control('[');
constexpr wchar_t kDelete = 127;

}  // namespace

bool Editor::begin_search() {
  search_ = {.is_active = true,
             .text = {},
             .previous_text = search_.text.empty() ? search_.previous_text : search_.text,
             .typed_line = std::wstring(engine_.text())};
  recall_match();
  return true;
}

bool Editor::begin_vi_search() {
  begin_search();
  search_.is_vi_command = true;
  return true;
}

bool Editor::repeat_vi_search_by(int direction) {
  if (search_.age == 0) search_.typed_line = engine_.text();
  if (!find_match(search_.age + direction, direction)) return false;
  search_.is_vi_command = true;
  recall_match();
  return true;
}

// Any key that is no part of a search ends it, and then acts on the match.
bool Editor::search_takes(const Keystroke& key) {
  if (!search_.is_active) return false;
  const wchar_t character = key.characters.front();
  const bool is_enter = character == L'\n' || character == L'\r';
  bool is_taken = true;
  if (character == control('R') || character == control('S')) {
    if (search_.text.empty()) search_.text = search_.previous_text;
    const int direction = character == control('R') ? 1 : -1;
    if (!find_match(search_.age + direction, direction)) send_to_terminal("\a");
  } else if (character == kDelete || character == control('H') ||
             character == wchar_t{mode_.original().c_cc[VERASE]}) {
    if (!search_.text.empty()) search_.text.pop_back();
    search_.age = 0;
    find_match(1, 1);
  } else if (std::iswcntrl(character) == 0) {
    search_.text += key.characters;
    // A line that matched less of the text must not stay, where Enter would run it.
    find_match(std::max<std::size_t>(std::exchange(search_.age, 0), 1), 1);
  } else {
    const bool gives_up = character == control('G');
    const bool is_lone_escape = key.characters.size() == 1 && character == kEscape;
    is_taken = gives_up || (is_enter && (search_.is_vi_command || search_.age == 0)) ||
               (is_lone_escape && !engine_.is_vi_style());
    if (search_.text.empty() && search_.is_vi_command && is_enter) {
      search_.text = search_.previous_text;
      find_match(1, 1);
    }
    if (gives_up) search_.age = 0;
    search_.is_active = false;
  }
  recall_match();
  return is_taken;
}

// Passes over repeats of the present match, and changes nothing if there is no other.
bool Editor::find_match(std::size_t first_age, int direction) {
  const std::vector<std::wstring> lines = history_.lines();
  for (std::size_t age = first_age; !search_.text.empty() && age >= 1 && age <= lines.size();
       age += direction) {
    const std::wstring& line = lines[age - 1];
    if (line.find(search_.text) != std::wstring::npos &&
        (search_.age == 0 || line != lines[search_.age - 1])) {
      search_.age = age;
      return true;
    }
  }
  return false;
}

// libedit itself steps back to the match, so that Up and Down go on from there.
void Editor::recall_match() {
  steps_.emplace_back(Command{"ed-start-over"});
  steps_.emplace_back([this] { engine_.insert(search_.typed_line); });
  steps_.insert(steps_.end(), search_.age, Command{"ed-prev-history"});
  if (search_.age != 0) steps_.emplace_back(Command{"vi-zero"});
  if (search_.age != 0 && !search_.is_vi_command) {
    const std::size_t column = history_.lines()[search_.age - 1].find(search_.text);
    steps_.insert(steps_.end(), column, Command{"ed-next-char"});
  }
  if (search_.is_vi_command && !search_.is_active) steps_.emplace_back(Command{"vi-command-mode"});
}

std::wstring Editor::search_prompt() const {
  return (search_.age == 0 && !search_.text.empty() ? L"(no match) " : L"(search) ") + search_.text + L": ";
}

}  // namespace bc::terminal
