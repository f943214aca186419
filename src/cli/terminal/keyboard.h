// Characters from the terminal, one at a time, so that what is typed after `quit` is left for the shell.
#pragma once

#include <atomic>
#include <cstddef>
#include <string>

namespace bc::cli {

class Keyboard {
 public:
  enum class Event { Character, End, Signal };

  // Call once the terminal has stopped collecting lines.
  void note_start_of_editing();
  // Gives Signal if an interrupt is requested or `news` is set before a character comes.
  Event read(wchar_t& character, const std::atomic<bool>& news);
  void discard();

  bool is_inside_paste();
  // Whether more has arrived already, as it does when text is pasted.
  bool has_more() const;

 private:
  bool read_byte();
  bool take_paste_mark();
  void finish_character();

  std::string bytes_;
  std::wstring characters_;
  std::size_t early_bytes_ = 0;
  bool is_inside_paste_ = false;
};

}  // namespace bc::cli
