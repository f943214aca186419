// The keys that bc adds to libedit's, and what they do.
#include <algorithm>
#include <array>
#include <new>
#include <utility>

#include "cli/terminal/editor.h"
#include "cli/terminal/wide_text.h"
#include "number/interrupt.h"

namespace bc::cli {
namespace {

struct Binding {
  const char* keys;
  const char* command;
};

// What readline has taught people to expect. The sequences are Delete, Home, End, and Left and Right with
// Ctrl and with Alt.
constexpr Binding kFamiliarKeys[] = {
    {"^R", "em-inc-search-prev"},  {"^W", "ed-delete-prev-word"}, {"\033[3~", "ed-delete-next-char"},
    {"\033[1~", "ed-move-to-beg"}, {"\033[4~", "ed-move-to-end"}, {"\033[1;5D", "ed-prev-word"},
    {"\033[1;5C", "em-next-word"}, {"\033[1;3D", "ed-prev-word"}, {"\033[1;3C", "em-next-word"}};

constexpr wchar_t kControlC = 3;
constexpr wchar_t kControlR = 18;
constexpr wchar_t kControlS = 19;
constexpr wchar_t kEscape = 27;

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
  const auto is_bound = [this](std::string_view keys, std::string_view command) {
    return describe_binding(keys).find(command) != std::string::npos;
  };
  el_set(editor, EL_BIND, "^I", "bc-complete", nullptr);
  el_set(editor, EL_BIND, "^C", "bc-cancel", nullptr);
  el_source(editor, nullptr);
  // Choosing a style in .editrc, with `bind -v` or `bind -e`, resets every key.
  if (!is_bound("^C", "bc-cancel") && is_bound("^I", "ed-insert")) {
    el_set(editor, EL_BIND, "^I", "bc-complete", nullptr);
  }
  el_set(editor, EL_BIND, "^C", "bc-cancel", nullptr);
}

// libedit tells what a key does only by printing it, as `"key" -> command`.
std::string Editor::describe_binding(std::string_view keys) {
  EditLine* const editor = editor_.get();
  std::array<char, 256> text{};
  const std::unique_ptr<std::FILE, Closer> stream(fmemopen(text.data(), text.size() - 1, "w"));
  if (!stream) return {};
  el_set(editor, EL_SETFP, 1, stream.get());
  el_set(editor, EL_SETFP, 2, nowhere_.get());
  el_wset(editor, EL_BIND, widen(keys).c_str(), nullptr);
  el_set(editor, EL_SETFP, 1, stdout);
  el_set(editor, EL_SETFP, 2, stderr);
  std::fflush(stream.get());
  return text.data();
}

// Keeps libedit from taking the tail of a special key's sequence for typed text, where C and D are digits.
// It does so if the key is unbound, in a search, which an escape ends, and after a lone escape.
bool Editor::admit(wchar_t& key) {
  std::string sequence(keyboard_.sequence_begun());
  const bool follows_escape = std::exchange(follows_escape_, key == kEscape && sequence.empty());
  may_be_searching_ = may_be_searching_ || key == kControlR || key == kControlS;
  if (sequence.empty()) return true;
  // libedit would take these as its notation for keys.
  if (sequence.back() == '^' || sequence.back() == '\\') sequence.insert(sequence.size() - 1, 1, '\\');
  if (describe_binding(sequence).find("->") == std::string::npos) {
    keyboard_.drop_sequence();
    follows_escape_ = follows_escape;
    return false;
  }
  // With no interrupt behind it, this key ends either state and does nothing more.
  if (std::exchange(may_be_searching_, false) || follows_escape) held_key_ = std::exchange(key, kControlC);
  return true;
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
  if (!interrupt_requested) return CC_REFRESH;
  const LineInfoW& line = *el_wline(editor_.get());
  el_cursor(editor_.get(), static_cast<int>(line.lastchar - line.cursor));
  el_winsertstr(editor_.get(), L"^C");
  return CC_REFRESH;
}

}  // namespace bc::cli
