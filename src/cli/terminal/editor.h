// Line editing, through libedit.
#pragma once

#include <histedit.h>

#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "cli/terminal/history.h"
#include "cli/terminal/keyboard.h"
#include "cli/terminal/line_reader.h"

namespace bc::cli {

class Editor final : public LineReader {
 public:
  // Null if editing is unwanted or impossible.
  static std::unique_ptr<Editor> open(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary);

  ~Editor() override { keyboard_.discard_paste(); }

  std::string read_line(std::int64_t history_limit) override;

 private:
  struct Closer {
    void operator()(EditLine* editor) const;
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  Editor(Screen& screen, TerminalMode& mode, const Vocabulary& vocabulary);
  static Editor& owner_of(EditLine* editor);

  // editor.cpp
  void adopt_unfinished_line();
  int read_key(wchar_t& key);
  int cancelling_key(wchar_t& key);
  void redraw();
  void erase_line();

  // editor_keys.cpp
  void bind_keys();
  std::string describe_binding(std::string_view keys);
  bool admit(wchar_t& key);
  unsigned char complete();
  unsigned char cancel();

  Screen& screen_;
  TerminalMode& mode_;
  const Vocabulary& vocabulary_;
  Keyboard keyboard_;
  LineHistory history_;
  // Takes what libedit would draw but is on the screen already.
  std::unique_ptr<std::FILE, Closer> nowhere_;
  std::unique_ptr<EditLine, Closer> editor_;
  std::wstring prompt_;
  std::size_t columns_ = 0;
  std::size_t cancelling_keys_sent_ = 0;
  bool may_be_searching_ = false;
  bool follows_escape_ = false;
  // Comes next, after a key of our own.
  std::optional<wchar_t> held_key_;
};

}  // namespace bc::cli
