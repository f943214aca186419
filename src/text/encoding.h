// UTF-8, UTF-16, and the characters that editors and web pages put in place of ASCII.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "text/source_text.h"

namespace bc {

inline bool is_digit(int c) {
  return c >= '0' && c <= '9';
}
inline bool is_lower(int c) {
  return c >= 'a' && c <= 'z';
}
inline bool is_upper(int c) {
  return c >= 'A' && c <= 'Z';
}
inline bool is_blank(int c) {
  return c == ' ' || c == '\t';
}
inline bool is_word_character(int c) {
  return is_lower(c) || is_upper(c) || is_digit(c) || c == '_';
}

inline bool is_continuation_byte(char byte) {
  return (byte & 0xC0) == 0x80;
}

// How many continuation bytes this byte announces.
inline unsigned continuation_count(char lead) {
  const auto byte = static_cast<unsigned char>(lead);
  if (byte < 0xC2 || byte > 0xF4) return 0;
  return byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
}

// The length of the character that starts the text; a byte that is not UTF-8 counts as one.
std::size_t character_length(std::string_view text);
std::size_t character_count(std::string_view text);

// Appends the whole characters of `utf16` to `utf8`, and returns how many bytes they took.
std::size_t decode_utf16(std::string_view utf16, bool big_endian, std::string& utf8);

// Whether the text is all ASCII and has no carriage return. It has no early exit, so that it is vectorised.
inline bool is_plain_ascii(std::string_view text) {
  unsigned char seen = 0;
  for (const char c : text) seen |= c == '\r' ? 0x80 : c;
  return seen < 0x80;
}

struct Replacement {
  // In the new text.
  Offset offset;
  // Empty for a byte-order mark.
  std::string_view ascii;
};

// Within these ranges, which are in order, replaces typeset signs and spaces by ASCII and drops byte-order
// marks.
std::vector<Replacement> replace_typeset(Bytes& text, std::span<const TextRange> ranges);
inline std::vector<Replacement> replace_typeset(Bytes& text) {
  const TextRange whole{0, static_cast<std::uint32_t>(text.size())};
  return replace_typeset(text, {&whole, 1});
}

}  // namespace bc
