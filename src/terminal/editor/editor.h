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

namespace bc::cli {

class Editor final : public LineReader {
 public:
  // Null if editing is unwanted or impossible.
  static std::unique_ptr<Editor> open(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary);

  ~Editor() override { keyboard_.discard_paste(); }

  std::string read_line(std::string_view marker, std::int64_t history_limit) override;

 private:
  // What libedit gets when it next asks for a key: a character, or a command by name. An action of our own
  // runs in its turn between them.
  using Step = std::variant<wchar_t, std::string, std::function<void()>>;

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

  Editor(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary);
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

  // keys.cpp
  template <bool (Editor::*kCommand)()>
  void add_command(const wchar_t* name, const wchar_t* description);
  void bind_keys();
  void translate(const Keystroke& key);
  void place_cursor(std::size_t index);
  bool complete();

  // search.cpp
  bool begin_search();
  bool begin_vi_search();
  bool repeat_vi_search() { return repeat_vi_search_by(1); }
  bool reverse_vi_search() { return repeat_vi_search_by(-1); }
  bool repeat_vi_search_by(int direction);
  bool search_takes(const Keystroke& key);
  bool find_match(std::size_t first_age, int direction);
  void show_match();

  Screen& screen_;
  TerminalMode& mode_;
  const Vocabulary& vocabulary_;
  Keyboard keyboard_;
  LineHistory history_;
  Engine engine_;
  LineView view_{engine_};
  Search search_;
  std::deque<Step> steps_;
  bool is_given_up_ = false;
  std::exception_ptr failure_;
};

}  // namespace bc::cli
