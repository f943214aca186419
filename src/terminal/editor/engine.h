// libedit's editor in the terms of C++. It keeps the line, runs the commands bound to keys, and draws.
#pragma once

#include <cstddef>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

#include "terminal/editor/libedit.h"

namespace bc::cli {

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

  // With its newline, if it was entered. Empty at the end of input.
  std::wstring_view read_line();
  std::wstring_view text() const { return {line().buffer, line().lastchar}; }
  std::size_t cursor() const { return line().cursor - line().buffer; }
  // These two draw nothing.
  void move_cursor(std::size_t index);
  void insert(const std::wstring& text) { libedit()->el_winsertstr(editor_.get(), text.c_str()); }

  // While muted, whatever libedit draws is thrown away.
  void set_muted(bool is_muted) { set(EL_SETFP, 1, is_muted ? nowhere_.get() : stdout); }
  // Draws the prompt and the first `length` characters afresh, from the start of an empty row.
  void draw(std::size_t length);

 private:
  struct Closer {
    void operator()(EditLine* editor) const;
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  template <typename Result, typename... Arguments>
  Result get(int option, Arguments... arguments) const {
    Result result{};
    libedit()->el_wget(editor_.get(), option, arguments..., &result);
    return result;
  }
  // This is the editor's own record, and the only way to the cursor that every libedit has.
  LineInfoW& line() const { return const_cast<LineInfoW&>(*libedit()->el_wline(editor_.get())); }
  void describe_terminal();
  void run_bind(std::wstring_view keys, const wchar_t* command, Keymap keymap);

  std::unique_ptr<std::FILE, Closer> nowhere_;
  std::unique_ptr<EditLine, Closer> editor_;
};

}  // namespace bc::cli
