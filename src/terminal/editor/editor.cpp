// Reading a line, and feeding libedit its keys.
#include "terminal/editor/editor.h"

#include <utility>

#include "number/interrupt.h"

namespace bc::cli {
namespace {

// libedit runs a command only for a key. This control character, which no keyboard has, is bound to each in
// turn.
constexpr wchar_t kCommandKey = 0x80;

}  // namespace

std::unique_ptr<Editor> Editor::open(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary) {
  mode.remember_original();
  // Either typing is to stay hidden, or something else edits and shows the line, as Emacs's shell window
  // does.
  if ((mode.original().c_lflag & ECHO) == 0 || libedit() == nullptr) return nullptr;
  use_utf8_characters();
  std::unique_ptr<Editor> self(new Editor(screen, mode, vocabulary));
  if (self->engine_.is_turned_off()) {
    mode.leave();
    return nullptr;
  }
  // Between lines libedit would have the terminal echo and collect lines again. The rest of a paste would
  // then show twice, and lose the end of any long line.
  self->engine_.set(EL_SETTY, L"-x", L"-icanon", L"-echo", nullptr);
  self->engine_.set(EL_PREP_TERM, 1);
  mode.remember_editing();
  self->keyboard_.note_start_of_editing(static_cast<char>(mode.original().c_cc[VEOF]));
  return self;
}

Editor::Editor(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary)
    : screen_(screen), mode_(mode), vocabulary_(vocabulary) {
  const auto prompt = [](EditLine* editor) { return owner_of(editor).view_.prompt(); };
  const auto next_key = [](EditLine* editor, wchar_t* key) {
    Editor& self = owner_of(editor);
    return self.guarded(-1, [&] { return self.read_key(*key); });
  };
  engine_.set(EL_CLIENTDATA, this);
  engine_.set(EL_PROMPT, +prompt);
  engine_.set(EL_GETCFN, +next_key);
  history_.offer_to(engine_);
  bind_keys();
}

Editor& Editor::owner_of(EditLine* editor) {
  void* owner = nullptr;
  libedit()->el_wget(editor, EL_CLIENTDATA, &owner);
  return *static_cast<Editor*>(owner);
}

std::string Editor::read_line(std::string_view marker, std::int64_t history_limit) {
  mode_.enter();
  mode_.needs_redrawing() = false;
  mode_.take_resumption();
  history_.set_limit(history_limit);
  view_.begin(screen_, marker);
  search_.is_active = is_given_up_ = false;
  search_.age = 0;

  std::string line = narrow(engine_.read_line());
  std::fflush(stdout);
  if (!line.ends_with('\n')) send_to_terminal("\n");
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
  if (interrupt_requested) {
    keyboard_.discard();
    steps_.clear();
    throw Interrupted{};
  }
  if (line.empty()) return line;
  if (line.ends_with('\n')) line.pop_back();
  history_.add(line);
  return line + '\n';
}

// Returns 1 for a key, 0 at the end of input and -1 to give up the line.
int Editor::read_key(wchar_t& key) {
  while (!is_given_up_ && !failure_) {
    if (const auto next = take_step()) {
      key = *next;
      return 1;
    }
    view_.settle();
    Keystroke typed;
    switch (keyboard_.read(typed, mode_.needs_redrawing())) {
      case Keyboard::Event::Key:
        if (!search_takes(typed)) translate(typed);
        break;
      case Keyboard::Event::End: return 0;
      case Keyboard::Event::Signal: follow_signals();
    }
  }
  return -1;
}

std::optional<wchar_t> Editor::take_step() {
  while (!steps_.empty()) {
    const Step step = std::move(steps_.front());
    steps_.pop_front();
    if (const auto* character = std::get_if<wchar_t>(&step)) return *character;
    if (const auto* command = std::get_if<std::string>(&step)) {
      engine_.bind(kCommandKey, *command);
      engine_.bind(kCommandKey, *command, Engine::Keymap::ViCommand);
      return kCommandKey;
    }
    std::get<std::function<void()>>(step)();
  }
  return std::nullopt;
}

void Editor::follow_signals() {
  if (mode_.needs_redrawing()) {
    // In the background this waits, and the signal that ends the wait asks for a redrawing again.
    mode_.enter();
    mode_.needs_redrawing() = false;
    view_.follow_window(mode_.take_resumption());
  }
  if (interrupt_requested) {
    view_.cross_out();
    is_given_up_ = true;
  }
}

}  // namespace bc::cli
