#include "text/encoding.h"

#include <algorithm>
#include <array>

namespace bc {
namespace {

struct Replacement {
  std::string_view typeset;
  std::string_view plain;
};

constexpr std::array<Replacement, 11> kReplacements{{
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

// Moves `context` past the start of the text, and returns the length of what it passed.
std::size_t advance(TextContext& context, std::string_view text) {
  const auto enter = [&](std::string_view mark, TextContext next) {
    if (!text.starts_with(mark)) return false;
    context = next;
    return true;
  };
  switch (context) {
    case TextContext::Code:
      if (enter("/*", TextContext::BlockComment)) return 2;
      if (!enter("\"", TextContext::String)) enter("#", TextContext::LineComment);
      break;
    case TextContext::BlockComment:
      if (enter("*/", TextContext::Code)) return 2;
      break;
    case TextContext::String: enter("\"", TextContext::Code); break;
    case TextContext::LineComment: enter("\n", TextContext::Code); break;
    case TextContext::Data: break;
  }
  return character_length(text);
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

std::vector<Mend> mend_typography(Bytes& text, std::size_t start, TextContext& context) {
  std::vector<Mend> mends;
  std::size_t written = start;
  for (std::size_t at = start; at < text.size();) {
    const bool may_mend = (context == TextContext::Code || context == TextContext::Data) && (text[at] & 0x80);
    const std::string_view rest = view(text).substr(at);
    std::string_view piece = rest.substr(0, advance(context, rest));
    at += piece.size();
    if (may_mend) {
      const auto* found = std::ranges::find(kReplacements, piece, &Replacement::typeset);
      if (found != kReplacements.end()) {
        piece = found->plain;
        mends.push_back({written, piece.empty()});
      }
    }
    for (const char byte : piece) text[written++] = byte;
  }
  text.truncate(written);
  return mends;
}

}  // namespace bc
