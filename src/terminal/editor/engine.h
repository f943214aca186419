// libedit's editor in the terms of C++. It keeps the line and runs the commands bound to keys. What it would
// draw is thrown away: LineView draws, since libedit loses its place in lines that wrap.
#pragma once

#include <cstddef>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

#include "terminal/editor/libedit.h"

namespace bc::terminal {

class Engine {
 public:
  // Vi style has a second set of keys for its command mode.
  enum class Keymap { Typing, ViCommand };

  Engine();

  template <typename... Arguments>
  void set(int option, Arguments... arguments) {
    libedit()->el_wset(editor_.get(), option, arguments...);
  }
  void read_editrc() { libedit()->el_source(editor_.get(), nullptr); }
  bool is_turned_off() const { return get<int>(EL_EDITMODE) == 0; }
  bool is_vi_style() const { return std::wstring_view(get<const wchar_t*>(EL_EDITOR)) == L"vi"; }

  void bind(wchar_t key, std::string_view command, Keymap keymap = Keymap::Typing);
  // The name of a command, or a macro in quotes, or nothing.
  std::string binding(std::wstring_view keys, Keymap keymap = Keymap::Typing);

  // Returns the line with its newline, if it was entered, and nothing at the end of input.
  std::wstring_view read_line(std::size_t longest_in_history);
  // Call during read_line(). libedit then ends the line without making the terminal echo and collect lines
  // again, which would show the rest of a paste twice and cut its long lines.
  void keep_terminal_raw() { set(EL_EDITMODE, 0); }

  std::wstring_view text() const { return {line().buffer, line().lastchar}; }
  std::size_t cursor() const { return line().cursor - line().buffer; }
  void insert(const std::wstring& text) { libedit()->el_winsertstr(editor_.get(), text.c_str()); }

 private:
  struct Closer {
    void operator()(EditLine* editor) const;
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  template <typename Result>
  Result get(int option) const {
    Result result{};
    libedit()->el_wget(editor_.get(), option, &result);
    return result;
  }
  const LineInfoW& line() const { return *libedit()->el_wline(editor_.get()); }
  void run_bind(std::wstring_view keys, const wchar_t* command, Keymap keymap);

  std::unique_ptr<std::FILE, Closer> nowhere_;
  std::unique_ptr<EditLine, Closer> editor_;
  std::size_t reserved_ = 0;
};

}  // namespace bc::terminal
