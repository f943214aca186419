// The keys that bc adds to libedit's, and what they do.
#include <algorithm>
#include <new>

#include "cli/terminal/editor.h"
#include "cli/terminal/wide_text.h"

namespace bc::cli {
namespace {

struct Binding {
  const char* keys;
  const char* command;
};

// What readline has taught people to expect. The sequences are Delete, Home, End, Ctrl-Left and Ctrl-Right.
constexpr Binding kFamiliarKeys[] = {{"^R", "em-inc-search-prev"},       {"^W", "ed-delete-prev-word"},
                                     {"\033[3~", "ed-delete-next-char"}, {"\033[1~", "ed-move-to-beg"},
                                     {"\033[4~", "ed-move-to-end"},      {"\033[1;5D", "ed-prev-word"},
                                     {"\033[1;5C", "em-next-word"}};

unsigned char insert(EditLine* editor, std::string_view text) {
  return el_winsertstr(editor, widen(text).c_str()) == 0 ? CC_REFRESH : CC_ERROR;
}

}  // namespace

void Editor::bind_keys() {
  EditLine* const editor = editor_.get();
  const auto complete_word = [](EditLine* self, wint_t) -> unsigned char {
    // An exception must not pass through libedit.
    try {
      return owner_of(self).complete();
    } catch (const std::bad_alloc&) {
      return CC_ERROR;
    }
  };
  const auto cancel_line = [](EditLine* self, wint_t) { return owner_of(self).cancel(); };
  el_wset(editor, EL_ADDFN, L"bc-complete", L"Complete a keyword or a name", +complete_word);
  el_wset(editor, EL_ADDFN, L"bc-cancel", L"Drop the line", +cancel_line);

  el_set(editor, EL_EDITOR, "emacs");
  for (const Binding& binding : kFamiliarKeys)
    el_set(editor, EL_BIND, binding.keys, binding.command, nullptr);
  el_source(editor, nullptr);
  // These come after .editrc, because choosing a style there with `bind -v` or `bind -e` resets every key.
  el_set(editor, EL_BIND, "^I", "bc-complete", nullptr);
  el_set(editor, EL_BIND, "^C", "bc-cancel", nullptr);
}

unsigned char Editor::complete() {
  EditLine* const editor = editor_.get();
  const LineInfoW& line = *el_wline(editor);
  const std::string before = narrow({line.buffer, line.cursor});
  const std::string_view word = last_name(before);
  const bool is_inside_string = std::ranges::count(before, '"') % 2 != 0;
  if (word.empty() || is_inside_string || keyboard_.is_inside_paste()) return insert(editor, "\t");

  const std::vector<Completion> found = vocabulary_.starting_with(word);
  // Not every terminal marks a paste. With text right behind it, a tab after a likely name is white space.
  const bool may_be_whole = found.empty() || found.front().name == word || word.size() == 1;
  if (may_be_whole && keyboard_.has_more()) return insert(editor, "\t");
  if (found.empty()) return CC_ERROR;
  if (const std::string_view start = common_start(found); start.size() > word.size()) {
    return insert(editor, start.substr(word.size()));
  }
  erase_line();
  send_to_terminal(list_completions(found, columns_));
  el_set(editor, EL_REFRESH);
  return CC_NORM;
}

unsigned char Editor::cancel() {
  const LineInfoW& line = *el_wline(editor_.get());
  el_cursor(editor_.get(), static_cast<int>(line.lastchar - line.cursor));
  el_winsertstr(editor_.get(), L"^C");
  return CC_REFRESH;
}

}  // namespace bc::cli
