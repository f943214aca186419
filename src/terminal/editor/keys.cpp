// The keys that bc adds to libedit's, and completion.
#include <unistd.h>

#include <algorithm>

#include "terminal/editor/editor.h"
#include "terminal/editor/wide_text.h"

namespace bc::terminal {
namespace {

using enum Engine::Keymap;

// A key gets bc's command only if it still has libedit's usual one, so that a choice in .editrc stands.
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
    {control('L'), "ed-clear-screen", "bc-clear-screen"},
    {L'\t', "ed-unassigned", "bc-complete"},
};

constexpr Replacement kViReplacements[] = {
    {L'\t', "ed-insert", "bc-complete"},
    {control('R'), "ed-insert", "bc-search"},
    {control('L'), "ed-insert", "bc-clear-screen"},
    {control('W'), "ed-insert", "ed-delete-prev-word"},
    {control('L'), "ed-clear-screen", "bc-clear-screen", ViCommand},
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

// For terminals whose terminfo entry lacks them: Delete, two forms each of Home and End, and Left and Right
// with Ctrl and with Alt.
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
    if (!self.guarded(false, [&] { return (self.*kCommand)(); })) send_to_terminal("\a");
    return CC_REFRESH;
  };
  engine_.set(EL_ADDFN, name, description, +run);
}

void Editor::bind_keys() {
  add_command<&Editor::complete>(L"bc-complete", L"Complete a keyword or a name");
  add_command<&Editor::clear_screen>(L"bc-clear-screen", L"Clear the screen");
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

// For a special key, libedit gets the command and not the escape sequence. It would type the end of a
// sequence that is not bound, and in vi style the escape would start command mode.
void Editor::translate(const Keystroke& key) {
  std::string command = key.is_special ? engine_.binding(key.characters) : "";
  if (!key.is_special || command.starts_with('"')) {
    steps_.insert(steps_.end(), key.characters.begin(), key.characters.end());
    return;
  }
  const auto* familiar = std::ranges::find(kFamiliarKeys, key.characters, &SpecialKey::sequence);
  if (command.empty() && familiar != std::end(kFamiliarKeys)) command = familiar->command;
  // At a prompt of libedit's own, which starts with a newline, it would take the command's key for text.
  if (command.empty() || engine_.text().starts_with(L'\n')) return;

  const bool is_vi = engine_.is_vi_style();
  // In vi style these commands stop short of the end of the line, which is wrong while typing.
  steps_.emplace_back(Command{is_vi && command == "ed-next-char" ? "vi-add" : command, command});
  if (is_vi &&
      (command == "ed-move-to-end" || command.ends_with("prev-history") || command.ends_with("next-history")))
    steps_.emplace_back(Command{"vi-add-at-eol", "ed-move-to-end"});
}

bool Editor::clear_screen() {
  send_to_terminal("\033[H\033[J");
  view_.forget();
  return true;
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
  send_to_terminal(list_completions(found, window_size().columns));
  return true;
}

}  // namespace bc::terminal
