// The escapes that are processed when a string is printed.
#pragma once

#include <string>
#include <string_view>

namespace bc {

// A literal in `print` follows GNU bc, where an escape that means nothing prints nothing. A string value
// follows the bc of macOS, which prints it as written and also knows \e for a backslash.
enum class StringKind { PrintLiteral, Value };

inline std::string unescape(std::string_view text, StringKind kind) {
  constexpr std::string_view kLetters = "abfnqrt\\";
  constexpr std::string_view kMeanings = "\a\b\f\n\"\r\t\\";
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\\') {
      plain += text[at];
      continue;
    }
    const std::string_view letter = text.substr(++at, 1);
    if (const std::size_t known = kLetters.find(letter); !letter.empty() && known != kLetters.npos) {
      plain += kMeanings[known];
    } else if (kind == StringKind::Value) {
      plain.append("\\").append(letter == "e" ? "" : letter);
    }
  }
  return plain;
}

}  // namespace bc
