// Line editing, through libedit.
#pragma once

#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "terminal/editor/engine.h"
#include "terminal/editor/history.h"
#include "terminal/editor/keyboard.h"
#include "terminal/editor/line_view.h"
#include "terminal/line_reader.h"

namespace bc::terminal {

class Editor final : public LineReader {
 public:
  Editor(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary, const Standard& standard);
  ~Editor() override;

  // Takes over the terminal. Returns false instead if .editrc turns editing off.
  bool start();
  std::string read_line(LineRole role, std::string_view marker, std::int64_t history_limit) override;

 private:
  // One of libedit's commands, by name.
  struct Command {
    std::string name;
    std::string in_vi_command_mode = name;
  };
  // What libedit gets when it next asks for a key. An action of our own runs in its turn between the others.
  using Step = std::variant<wchar_t, Command, std::function<void()>>;

  struct Search {
    bool is_active = false;
    // Begun with a slash in vi's command mode, where Enter only recalls.
    bool is_vi_command = false;
    std::wstring text;
    std::wstring previous_text;
    std::wstring typed_line;
    // How many lines back the match is; 0 for none.
    std::size_t age = 0;
  };

  static Editor& owner_of(EditLine* editor);
  // An exception must not pass through libedit, so it ends the line and is thrown after that.
  template <typename Result, typename Action>
  Result guarded(Result failure, Action action) {
    try {
      return action();
    } catch (...) {
      failure_ = std::current_exception();
      return failure;
    }
  }

  // editor.cpp
  int read_key(wchar_t& key);
  std::optional<wchar_t> take_step();
  void follow_signals();
  void draw();
  std::wstring prompt() const { return search_.is_active ? search_prompt() : prompt_; }

  // keys.cpp
  template <bool (Editor::*kCommand)()>
  void add_command(const wchar_t* name, const wchar_t* description);
  void bind_keys();
  void translate(const Keystroke& key);
  bool clear_screen();
  bool complete();

  // search.cpp
  bool begin_search();
  bool begin_vi_search();
  bool repeat_vi_search() { return repeat_vi_search_by(1); }
  bool reverse_vi_search() { return repeat_vi_search_by(-1); }
  bool repeat_vi_search_by(int direction);
  bool search_takes(const Keystroke& key);
  bool find_match(std::size_t first_age, int direction);
  void recall_match();
  std::wstring search_prompt() const;

  Screen& screen_;
  TerminalMode& mode_;
  const Vocabulary& vocabulary_;
  Keyboard keyboard_;
  LineHistory history_;
  Engine engine_;
  LineView view_;
  std::wstring prompt_;
  Search search_;
  std::deque<Step> steps_;
  bool is_interrupted_ = false;
  std::exception_ptr failure_;
};

}  // namespace bc::terminal
