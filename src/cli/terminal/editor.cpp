// Reading a line, and keeping it on the screen. The keys are in editor_keys.cpp.
#include "cli/terminal/editor.h"

#include <algorithm>
#include <cwctype>
#include <new>
#include <string_view>

#include "cli/terminal/capabilities.h"
#include "cli/terminal/wide_text.h"
#include "number/interrupt.h"

namespace bc::cli {
namespace {

// An editor's shell window, such as Emacs's, does its own editing and shows the line itself.
bool is_edited_elsewhere() {
  termios settings{};
  return terminal_is_dumb() && tcgetattr(STDIN_FILENO, &settings) == 0 && (settings.c_lflag & ECHO) == 0;
}

}  // namespace

std::unique_ptr<Editor> Editor::open(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary) {
  mode.remember_original();
  if (is_edited_elsewhere()) return nullptr;
  use_utf8_characters();
  std::unique_ptr<Editor> self(new Editor(screen, mode, vocabulary));
  EditLine* const editor = self->editor_.get();
  int is_wanted = 0;
  el_get(editor, EL_EDITMODE, &is_wanted);
  if (is_wanted == 0) {
    mode.leave();
    return nullptr;
  }
  // Between lines libedit would have the terminal echo and collect lines again. The rest of a paste would
  // then show twice, and lose the end of any long line.
  el_set(editor, EL_SETTY, "-x", "-icanon", "-echo", nullptr);
  el_set(editor, EL_PREP_TERM, 1);
  mode.remember_editing();
  self->keyboard_.note_start_of_editing();
  return self;
}

Editor::Editor(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary)
    : screen_(screen),
      mode_(mode),
      vocabulary_(vocabulary),
      nowhere_(fmemopen(nullptr, 1, "w+")),
      editor_(el_init("bc", stdin, stdout, stderr)) {
  if (!nowhere_ || !editor_) throw std::bad_alloc();
  EditLine* const editor = editor_.get();
  el_set(editor, EL_CLIENTDATA, this);
  el_wset(
      editor, EL_PROMPT, +[](EditLine* self) { return owner_of(self).prompt_.data(); });
  el_wset(
      editor, EL_GETCFN, +[](EditLine* self, wchar_t* key) { return owner_of(self).read_key(*key); });
  history_.offer_to(editor);
  bind_keys();
}

// TerminalMode restores the terminal. libedit would also throw away what was typed ahead for the shell.
void Editor::Closer::operator()(EditLine* editor) const {
  el_set(editor, EL_EDITMODE, 0);
  el_end(editor);
}

Editor& Editor::owner_of(EditLine* editor) {
  void* owner = nullptr;
  el_get(editor, EL_CLIENTDATA, &owner);
  return *static_cast<Editor*>(owner);
}

std::string Editor::read_line(std::int64_t history_limit) {
  mode_.enter();
  mode_.needs_redrawing() = false;
  mode_.take_resumption();
  history_.set_limit(history_limit);
  adopt_unfinished_line();
  columns_ = terminal_columns();
  cancelling_keys_sent_ = 0;
  may_be_searching_ = false;

  int count = 0;
  const wchar_t* typed = el_wgets(editor_.get(), &count);
  std::fflush(stdout);
  std::string line = typed != nullptr && count > 0 ? narrow({typed, static_cast<std::size_t>(count)}) : "";
  if (line.ends_with('\n')) {
    line.pop_back();
  } else {
    send_to_terminal("\n");
  }
  if (interrupt_requested) {
    keyboard_.discard();
    throw Interrupted{};
  }
  if (typed == nullptr || count <= 0) return {};
  history_.add(line);
  return line + '\n';
}

// libedit takes the whole row for its own. What the program has printed there, such as a question before
// read(), becomes the prompt, so that it survives editing.
void Editor::adopt_unfinished_line() {
  const auto printed = screen_.unfinished_line();
  prompt_.clear();
  for (const wchar_t character : widen(printed.value_or(""))) {
    do {
      prompt_ += character == L'\t' ? L' ' : character;
    } while (character == L'\t' && display_width(prompt_) % 8 != 0);
  }
  if (!printed || !std::ranges::all_of(prompt_, [](wchar_t c) { return std::iswprint(c) != 0; })) {
    prompt_.clear();
    screen_.print("\n");
  }
  if (!prompt_.empty()) el_set(editor_.get(), EL_SETFP, 1, nowhere_.get());
}

// Returns 1 for a key, 0 at the end of input and -1 to give up the line.
int Editor::read_key(wchar_t& key) {
  el_set(editor_.get(), EL_SETFP, 1, stdout);
  if (held_key_) {
    key = *held_key_;
    held_key_.reset();
    return 1;
  }
  while (!interrupt_requested) {
    switch (keyboard_.read(key, mode_.needs_redrawing())) {
      case Keyboard::Event::Character:
        if (admit(key)) return 1;
        break;
      case Keyboard::Event::End: return 0;
      case Keyboard::Event::Signal:
        if (mode_.needs_redrawing()) redraw();
    }
  }
  return cancelling_key(key);
}

// Only libedit knows where on the screen the line ends, so Ctrl-C has it finish the line, which is then
// dropped. A search or half a key sequence may swallow the first keys.
int Editor::cancelling_key(wchar_t& key) {
  constexpr std::wstring_view kKeys = L"\003\n\n";
  if (cancelling_keys_sent_ == kKeys.size()) return -1;
  key = kKeys[cancelling_keys_sent_++];
  return 1;
}

void Editor::redraw() {
  // In the background this waits, and the signal that ends the wait asks for a redrawing again.
  mode_.enter();
  mode_.needs_redrawing() = false;
  const bool was_resumed = mode_.take_resumption();
  if (!was_resumed && columns_ == terminal_columns()) return;
  columns_ = terminal_columns();
  if (was_resumed) {
    send_to_terminal("\r");
  } else {
    erase_line();
  }
  el_resize(editor_.get());
  el_set(editor_.get(), EL_REFRESH);
}

// Leaves the cursor where the prompt began. After a resize the terminal is taken to have wrapped the line
// anew, as most do.
void Editor::erase_line() {
  std::fflush(stdout);
  if (terminal_is_dumb()) return send_to_terminal("\n");
  const LineInfoW& line = *el_wline(editor_.get());
  const std::size_t rows = display_width(prompt_ + std::wstring(line.buffer, line.cursor)) / columns_;
  if (rows > 0) send_to_terminal(std::string("\033[").append(std::to_string(rows)).append("A"));
  send_to_terminal("\r\033[J");
}

}  // namespace bc::cli
