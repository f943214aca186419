// Keys from the terminal, one at a time, so that what is typed after `quit` is left for the shell.
#pragma once

#include <atomic>
#include <cstddef>
#include <string>

namespace bc::terminal {

constexpr wchar_t control(char letter) {
  return letter & 0x1F;
}

struct Keystroke {
  // One character, or an escape and what came with it.
  std::wstring characters;
  // Whether these are the sequence of a key such as Home.
  bool is_special = false;
};

class Keyboard {
 public:
  enum class Event { Key, End, Signal, Nothing };

  // Call once the terminal has left canonical (line by line) mode.
  void note_start_of_editing(char end_of_file);
  // Gives Signal if an interrupt is requested or `wake_flag` is set before a key comes, and Nothing for the
  // mark that starts or ends a paste.
  Event read(Keystroke& key, const std::atomic<bool>& wake_flag);
  void discard();
  // What is left of a marked paste was meant for bc, and its closing mark would confuse the shell.
  void discard_paste();

  bool is_inside_paste();
  // Whether more has arrived already, as it does when text is pasted.
  static bool has_more();

 private:
  bool read_byte();
  bool read_key();
  bool finish_sequence();
  void finish_character();

  std::string bytes_;
  bool is_special_ = false;
  char end_of_file_ = 0;
  // How many of the bytes to come were typed before editing began.
  std::size_t early_bytes_ = 0;
  bool is_inside_paste_ = false;
};

}  // namespace bc::terminal
