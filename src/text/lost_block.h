// Follows a block that there was no memory to read, so that its later lines do not run by themselves.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>

#include "text/encoding.h"

namespace bc {

class LostBlock {
 public:
  void pass(std::string_view text) {
    for (const char c : text) pass(c);
  }
  // At the end of a line: whether the next one belongs to the block too.
  bool goes_on() const { return braces_ > 0 || context_ != TextContext::Code || is_continued_; }

 private:
  void pass(char c) {
    using enum TextContext;
    const char before = std::exchange(latest_, c);
    const bool ends_line = c == '\n' || c == '\r';
    if (!ends_line) is_continued_ = c == '\\' && context_ == Code;
    if (context_ == Code) {
      braces_ += c == '{' ? 1 : c == '}' ? -1 : 0;
      context_ = c == '"' ? String : c == '#' ? LineComment : before == '/' && c == '*' ? BlockComment : Code;
      if (context_ == BlockComment) latest_ = ' ';
    } else if (context_ == String        ? c == '"'
               : context_ == LineComment ? ends_line
                                         : before == '*' && c == '/') {
      context_ = Code;
      latest_ = ' ';
    }
  }

  std::ptrdiff_t braces_ = 0;
  TextContext context_ = TextContext::Code;
  char latest_ = ' ';
  bool is_continued_ = false;
};

}  // namespace bc
