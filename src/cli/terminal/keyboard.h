// Characters from the terminal, one at a time, so that what is typed after `quit` is left for the shell.
#pragma once

#include <atomic>
#include <cstddef>
#include <string>
#include <string_view>

namespace bc::cli {

class Keyboard {
 public:
  enum class Event { Character, End, Signal };

  // Call once the terminal has stopped collecting lines.
  void note_start_of_editing();
  // Gives Signal if an interrupt is requested or `news` is set before a character comes.
  Event read(wchar_t& character, const std::atomic<bool>& news);
  // The whole of a special key's escape sequence, if read() has just given its first character.
  std::string_view sequence_begun() const { return sequence_; }
  void drop_sequence() { characters_.clear(); }
  void discard();
  // What is left of a marked paste was meant for bc, and its closing mark would confuse the shell.
  void discard_paste();

  bool is_inside_paste();
  // Whether more has arrived already, as it does when text is pasted.
  bool has_more() const;

 private:
  bool read_byte();
  bool read_key();
  bool finish_sequence();
  void finish_character();

  std::string bytes_;
  std::string sequence_;
  std::wstring characters_;
  std::size_t early_bytes_ = 0;
  bool is_inside_paste_ = false;
};

}  // namespace bc::cli
