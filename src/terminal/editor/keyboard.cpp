#include "terminal/editor/keyboard.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <string_view>

#include "platform/descriptors.h"
#include "terminal/editor/wide_text.h"
#include "terminal/interrupts.h"
#include "text/encoding.h"

namespace bc::terminal {
namespace {

constexpr std::string_view kPasteStart = "\033[200~";
constexpr std::string_view kPasteEnd = "\033[201~";
// The rest of a character may be a packet behind. An escape may be a key by itself, as in vi.
constexpr int kCharacterGapMilliseconds = 1000;
constexpr int kEscapeGapMilliseconds = 50;

bool input_comes_within(int milliseconds) {
  return platform::wait_until_readable(STDIN_FILENO, milliseconds);
}

}  // namespace

void Keyboard::note_start_of_editing(char end_of_file) {
  end_of_file_ = end_of_file;
  int count = 0;
  if (ioctl(STDIN_FILENO, FIONREAD, &count) == 0) early_bytes_ = count;
}

Keyboard::Event Keyboard::read(Keystroke& key, const std::atomic<bool>& wake_flag) {
  if (!wait_for_input(STDIN_FILENO, &wake_flag)) return Event::Signal;
  if (!read_key() && errno != EAGAIN && errno != EINTR) return Event::End;
  if (bytes_.empty()) return Event::Nothing;
  key = {widen(bytes_), is_special_};
  return Event::Key;
}

void Keyboard::discard() {
  early_bytes_ = 0;
  is_inside_paste_ = false;
}

void Keyboard::discard_paste() {
  while (is_inside_paste() && read_key()) continue;
}

bool Keyboard::is_inside_paste() {
  // Ctrl-C makes the terminal throw away the rest of a paste, and with it the closing mark.
  if (is_inside_paste_ && !input_comes_within(kEscapeGapMilliseconds)) is_inside_paste_ = false;
  return is_inside_paste_;
}

bool Keyboard::has_more() {
  return input_comes_within(0);
}

bool Keyboard::read_byte() {
  char byte = 0;
  errno = 0;
  if (::read(STDIN_FILENO, &byte, 1) != 1) return false;
  if (early_bytes_ > 0) {
    --early_bytes_;
    // Linux keeps a Ctrl-D that was typed before editing began as a NUL.
    if (byte == '\0') byte = end_of_file_;
  }
  bytes_ += byte;
  return true;
}

// Takes one character or escape sequence. A paste mark leaves no bytes.
bool Keyboard::read_key() {
  bytes_.clear();
  if (!read_byte()) return false;
  is_special_ = finish_sequence();
  finish_character();
  if (bytes_ == kPasteStart || bytes_ == kPasteEnd) {
    is_inside_paste_ = bytes_ == kPasteStart;
    bytes_.clear();
  }
  return true;
}

// ECMA-48's form: an escape, [ or O, parameters from '0' to '?', and a last byte from '@' to '~'. For Alt,
// rxvt doubles the escape, and for F1 to F5 the Linux console doubles the bracket.
bool Keyboard::finish_sequence() {
  constexpr std::size_t kLongest = 32;
  const auto reads_on = [this] { return input_comes_within(kEscapeGapMilliseconds) && read_byte(); };
  if (bytes_ != "\033" || !reads_on() || (bytes_ == "\033\033" && !reads_on())) return false;
  if (bytes_.back() != '[' && bytes_.back() != 'O') return false;
  bytes_.erase(0, bytes_.size() - 2);
  while (bytes_.size() < kLongest && reads_on()) {
    const char byte = bytes_.back();
    if ((byte < '0' || byte > '?') && bytes_ != "\033[[") return byte >= '@' && byte <= '~';
  }
  return false;
}

void Keyboard::finish_character() {
  unsigned missing = continuation_count(bytes_.back());
  while (missing > 0 && input_comes_within(kCharacterGapMilliseconds) && read_byte()) {
    const char byte = bytes_.back();
    missing = is_continuation_byte(byte) ? missing - 1 : continuation_count(byte);
  }
}

}  // namespace bc::terminal
