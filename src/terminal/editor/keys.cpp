// The keys that bc adds to libedit's, and completion.
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "terminal/editor/editor.h"

namespace bc::cli {
namespace {

using enum Engine::Keymap;

// Ours replaces only what libedit binds there, so that a choice in .editrc stands.
struct Replacement {
  wchar_t key;
  std::string_view libedits;
  std::string_view ours;
  Engine::Keymap keymap = Typing;
};

// libedit's searches take their text for a regular expression, in which 1.5 matches 125.
constexpr Replacement kReplacements[] = {
    {control('R'), "em-inc-search-prev", "bc-search"},
    {control('R'), "ed-redisplay", "bc-search"},
    {control('S'), "em-inc-search-next", "bc-search"},
    {control('W'), "em-kill-region", "ed-delete-prev-word"},
    {L'\t', "ed-unassigned", "bc-complete"},
};

constexpr Replacement kViReplacements[] = {
    {L'\t', "ed-insert", "bc-complete"},
    {control('R'), "ed-insert", "bc-search"},
    {control('L'), "ed-insert", "ed-clear-screen"},
    {control('W'), "ed-insert", "ed-delete-prev-word"},
    {control('R'), "em-inc-search-prev", "bc-search", ViCommand},
    {control('R'), "ed-redisplay", "bc-search", ViCommand},
    {L'/', "vi-search-prev", "bc-vi-search", ViCommand},
    {L'?', "vi-search-next", "bc-vi-search", ViCommand},
    {L'n', "vi-repeat-search-next", "bc-vi-repeat-search", ViCommand},
    {L'N', "vi-repeat-search-prev", "bc-vi-reverse-search", ViCommand}};

struct SpecialKey {
  std::wstring_view sequence;
  std::string_view command;
};

// For where terminfo has no word of them: Delete, two forms each of Home and End, and Left and Right with
// Ctrl and with Alt.
constexpr SpecialKey kFamiliarKeys[] = {
    {L"\033[3~", "ed-delete-next-char"}, {L"\033[1~", "ed-move-to-beg"}, {L"\033[7~", "ed-move-to-beg"},
    {L"\033[4~", "ed-move-to-end"},      {L"\033[8~", "ed-move-to-end"}, {L"\033[1;5D", "ed-prev-word"},
    {L"\033[1;5C", "em-next-word"},      {L"\033[1;3D", "ed-prev-word"}, {L"\033[1;3C", "em-next-word"}};

}  // namespace

// The command returns false to ring the bell.
template <bool (Editor::*kCommand)()>
void Editor::add_command(const wchar_t* name, const wchar_t* description) {
  const auto run = [](EditLine* editor, wint_t) -> unsigned char {
    Editor& self = owner_of(editor);
    return self.guarded(false, [&] { return (self.*kCommand)(); }) ? CC_REFRESH : CC_ERROR;
  };
  engine_.set(EL_ADDFN, name, description, +run);
}

void Editor::bind_keys() {
  add_command<&Editor::complete>(L"bc-complete", L"Complete a keyword or a name");
  add_command<&Editor::begin_search>(L"bc-search", L"Search the history for plain text");
  add_command<&Editor::begin_vi_search>(L"bc-vi-search", L"Search, and return to command mode");
  add_command<&Editor::repeat_vi_search>(L"bc-vi-repeat-search", L"Recall an older match");
  add_command<&Editor::reverse_vi_search>(L"bc-vi-reverse-search", L"Recall a newer match");
  // This comes first, since choosing a style resets every key.
  engine_.read_editrc();
  const bool is_vi = engine_.is_vi_style();
  const auto replace = [this](const Replacement& rule) {
    if (engine_.binding({&rule.key, 1}, rule.keymap) == rule.libedits)
      engine_.bind(rule.key, rule.ours, rule.keymap);
  };
  std::ranges::for_each(kReplacements, replace);
  if (is_vi) std::ranges::for_each(kViReplacements, replace);

  // libedit follows the terminal's characters for erasing, but not these two.
  const auto follow_terminal = [&](int index, std::string_view command) {
    if (const cc_t key = mode_.original().c_cc[index]; key != _POSIX_VDISABLE) engine_.bind(key, command);
  };
  if (const cc_t erases_word = mode_.original().c_cc[VWERASE]; erases_word != control('W')) {
    follow_terminal(VWERASE, "ed-delete-prev-word");
  }
  if (mode_.original().c_cc[VEOF] != control('D')) {
    engine_.bind(control('D'), is_vi ? "ed-unassigned" : "ed-delete-next-char");
    follow_terminal(VEOF, is_vi ? "vi-list-or-eof" : "em-delete-or-list");
  }
}

// libedit never sees a special key's sequence, whose tail it would take for typed text if the key were
// unbound, and whose escape would end insertion in vi style.
void Editor::translate(const Keystroke& key) {
  steps_.emplace_back([this, keys = key.characters] { view_.expect(keys); });
  std::string command = key.is_special ? engine_.binding(key.characters) : "";
  if (!key.is_special || command.starts_with('"')) {
    steps_.insert(steps_.end(), key.characters.begin(), key.characters.end());
    return;
  }
  const auto* familiar = std::ranges::find(kFamiliarKeys, key.characters, &SpecialKey::sequence);
  if (command.empty() && familiar != std::end(kFamiliarKeys)) command = familiar->command;
  // A newline begins the line while libedit reads a command of its own, and there any key is text.
  if (command.empty() || engine_.text().starts_with(L'\n')) return;

  // In vi style these are made for command mode, and would keep the cursor from the end of the line.
  const bool is_vi = engine_.is_vi_style();
  if (is_vi && command == "ed-next-char") return place_cursor(engine_.cursor() + 1);
  steps_.emplace_back(command);
  if (is_vi &&
      (command == "ed-move-to-end" || command.ends_with("v-history") || command.ends_with("t-history"))) {
    place_cursor(std::wstring::npos);
  }
}

void Editor::place_cursor(std::size_t index) {
  steps_.emplace_back([this, index] {
    view_.erase();
    engine_.move_cursor(index);
  });
}

bool Editor::complete() {
  const auto insert = [this](std::string_view text) {
    engine_.insert(widen(text));
    return true;
  };
  const std::string before = narrow(engine_.text().substr(0, engine_.cursor()));
  const std::string_view word = last_name(before);
  if (word.empty() || vocabulary_.is_inside_string(before) || keyboard_.is_inside_paste())
    return insert("\t");

  const std::vector<Completion> found = vocabulary_.completing(before);
  // Not every terminal marks a paste. With text right behind it, a tab after a likely name is white space.
  const bool may_be_whole = found.empty() || found.front().name() == word || word.size() == 1;
  if (may_be_whole && Keyboard::has_more()) return insert("\t");
  if (found.empty()) return false;

  std::string addition = common_start(found).substr(word.size());
  const std::wstring_view after = engine_.text().substr(engine_.cursor());
  if (addition.ends_with('(') && after.starts_with(L'(')) addition.pop_back();
  if (addition.ends_with('[') && after.starts_with(L'[')) addition.pop_back();
  if (!addition.empty() || found.size() == 1) return insert(addition);
  view_.erase();
  std::fputs(list_completions(found, window_size().columns).c_str(), stdout);
  return true;
}

}  // namespace bc::cli
