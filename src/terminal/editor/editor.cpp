// Reading a line, and feeding libedit its keys.
#include "terminal/editor/editor.h"

#include <algorithm>
#include <utility>

#include "number/interrupt.h"
#include "terminal/editor/wide_text.h"

namespace bc::terminal {
namespace {

// libedit runs a command only when its key is pressed. So to run one, bc binds it to this control character,
// which no keyboard has, and hands libedit that.
constexpr wchar_t kCommandKey = 0x80;

}  // namespace

std::unique_ptr<LineReader> open_editor(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary,
                                        const Standard& standard) {
  mode.remember_original();
  // Only now can a bc that was started in the background see whether the terminal echoes.
  if ((mode.original().c_lflag & ECHO) == 0 || libedit() == nullptr) return nullptr;
  use_utf8_characters();
  auto editor = std::make_unique<Editor>(screen, mode, vocabulary, standard);
  if (editor->start()) return editor;
  mode.leave();
  return nullptr;
}

Editor::Editor(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary, const Standard& standard)
    : screen_(screen), mode_(mode), vocabulary_(vocabulary), history_(standard) {
  const auto next_key = [](EditLine* editor, wchar_t* key) {
    Editor& self = owner_of(editor);
    return self.guarded(-1, [&] { return self.read_key(*key); });
  };
  engine_.set(EL_CLIENTDATA, this);
  engine_.set(EL_GETCFN, +next_key);
  history_.offer_to(engine_);
  bind_keys();
}

// A block that `quit` or the end of input leaves open is remembered too.
Editor::~Editor() {
  guarded(false, [this] {
    history_.end_block();
    keyboard_.discard_paste();
    return true;
  });
}

bool Editor::start() {
  if (engine_.is_turned_off()) return false;
  engine_.set(EL_PREP_TERM, 1);
  mode_.remember_editing();
  keyboard_.note_start_of_editing(static_cast<char>(mode_.original().c_cc[VEOF]));
  return true;
}

Editor& Editor::owner_of(EditLine* editor) {
  void* owner = nullptr;
  libedit()->el_wget(editor, EL_CLIENTDATA, &owner);
  return *static_cast<Editor*>(owner);
}

std::string Editor::read_line(LineRole role, std::string_view marker, std::int64_t history_limit) {
  mode_.enter();
  mode_.needs_redrawing() = false;
  mode_.take_resumption();
  if (role != LineRole::RestOfBlock) history_.end_block();
  history_.set_limit(history_limit);
  prompt_ = view_.begin(screen_, marker);
  search_.is_active = is_interrupted_ = false;
  search_.age = 0;

  std::wstring typed(engine_.read_line(history_.longest_line()));
  const bool is_end_of_input = typed.empty();
  if (typed.ends_with(L'\n')) typed.pop_back();
  if (!is_interrupted_) view_.finish(prompt_ + typed);
  screen_.note_fresh_line();
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
  if (interrupt_requested) {
    keyboard_.discard();
    steps_.clear();
    throw Interrupted{};
  }
  if (is_end_of_input) return "";

  std::string line = narrow(typed);
  if (role == LineRole::Data) {
    history_.add(line);
  } else {
    history_.add_to_block(line);
  }
  std::ranges::replace(line, kLineBreak, '\n');
  return line + '\n';
}

// Returns 1 for a key, 0 at the end of input and -1 to give up the line.
int Editor::read_key(wchar_t& key) {
  engine_.keep_terminal_raw();
  while (!is_interrupted_ && !failure_) {
    if (const auto next = take_step()) {
      key = *next;
      return 1;
    }
    // A pasted line is drawn once, and not after each character.
    if (!Keyboard::has_more()) draw();
    Keystroke typed;
    switch (keyboard_.read(typed, mode_.needs_redrawing())) {
      case Keyboard::Event::Key:
        if (!search_takes(typed)) translate(typed);
        break;
      case Keyboard::Event::Signal: follow_signals(); break;
      case Keyboard::Event::Nothing: break;
      case Keyboard::Event::End: return 0;
    }
  }
  return -1;
}

std::optional<wchar_t> Editor::take_step() {
  while (!steps_.empty()) {
    const Step step = std::move(steps_.front());
    steps_.pop_front();
    if (const auto* character = std::get_if<wchar_t>(&step)) return *character;
    if (const auto* command = std::get_if<Command>(&step)) {
      engine_.bind(kCommandKey, command->name);
      engine_.bind(kCommandKey, command->in_vi_command_mode, Engine::Keymap::ViCommand);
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
    if (mode_.take_resumption()) {
      send_to_terminal("\r");
      view_.forget();
    }
    view_.follow_resize();
  }
  if (interrupt_requested) {
    view_.finish(prompt().append(engine_.text()) + L"^C");
    is_interrupted_ = true;
  }
}

void Editor::draw() {
  view_.show(prompt().append(engine_.text()), prompt().size() + engine_.cursor());
}

}  // namespace bc::terminal
