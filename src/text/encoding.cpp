#include "text/encoding.h"

#include <algorithm>
#include <array>

namespace bc {
namespace {

struct Spelling {
  std::string_view typeset;
  std::string_view ascii;
};

constexpr std::array<Spelling, 11> kSpellings{{
    {"\uFEFF", ""},
    {"\u00A0", " "},  // no-break space
    {"\u202F", " "},  // narrow no-break space
    {"\u2007", " "},  // figure space
    {"\u2009", " "},  // thin space
    {"\u00D7", "*"},
    {"\u00F7", "/"},
    {"\u2212", "-"},
    {"\xA0", " "},  // the same in Latin-1 and Windows-1252
    {"\xD7", "*"},
    {"\xF7", "/"},
}};

void append_utf8(char32_t code, std::string& out) {
  if (code < 0x80) {
    out += static_cast<char>(code);
    return;
  }
  const int continuations = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  out += static_cast<char>(0xFF80 >> continuations | code >> 6 * continuations);
  for (int i = continuations - 1; i >= 0; --i) out += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

}  // namespace

std::size_t character_length(std::string_view text) {
  const std::size_t continuations = continuation_count(text[0]);
  const bool is_whole =
      continuations < text.size() && std::ranges::all_of(text.substr(1, continuations), is_continuation_byte);
  return is_whole ? continuations + 1 : 1;
}

std::size_t character_count(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(character_length(text));
  return count;
}

std::size_t decode_utf16(std::string_view utf16, bool big_endian, std::string& utf8) {
  const auto unit = [&](std::size_t at) -> char32_t {
    const auto first = static_cast<unsigned char>(utf16[at]);
    const auto second = static_cast<unsigned char>(utf16[at + 1]);
    return big_endian ? first << 8 | second : second << 8 | first;
  };
  std::size_t at = 0;
  for (; at + 2 <= utf16.size(); at += 2) {
    char32_t code = unit(at);
    if ((code & 0xFC00) == 0xD800) {
      if (at + 4 > utf16.size()) break;
      if (const char32_t next = unit(at + 2); (next & 0xFC00) == 0xDC00) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF));
        at += 2;
      }
    }
    append_utf8((code & ~0x7FFU) == 0xD800 ? U'\uFFFD' : code, utf8);
  }
  return at;
}

std::vector<Replacement> replace_typeset(Bytes& text, std::span<const TextRange> ranges) {
  std::vector<Replacement> made;
  Offset read = ranges.empty() ? text.size() : ranges.front().offset;
  Offset written = read;
  const auto copy_up_to = [&](Offset end) {
    while (read < end) text[written++] = text[read++];
  };
  for (const auto [offset, length] : ranges) {
    copy_up_to(offset);
    while (read < offset + length) {
      const std::string_view rest = view(text).substr(read);
      const std::string_view character = rest.substr(0, character_length(rest));
      const auto* found = std::ranges::find(kSpellings, character, &Spelling::typeset);
      if (found == kSpellings.end()) {
        copy_up_to(read + character.size());
        continue;
      }
      made.push_back({written, found->ascii});
      written += found->ascii.copy(&text[written], found->ascii.size());
      read += character.size();
    }
  }
  copy_up_to(text.size());
  text.truncate(written);
  return made;
}

}  // namespace bc
