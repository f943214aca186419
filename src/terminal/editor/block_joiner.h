// Turns the lines of a block into one line that means the same, for the history.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "dialect/dialect.h"
#include "syntax/tokens/scanner.h"
#include "text/encoding.h"

namespace bc::terminal {

// Stands for a line break that nothing else can replace: one inside a string that `print` does not print, or
// the one that POSIX wants after a function's brace. The editor shows it as an arrow, and hands on a newline.
inline constexpr char kLineBreak = '\x1F';

// It follows only tokens and brackets, so it joins a block that has a mistake, or no end, as well as any
// other.
class BlockJoiner {
 public:
  explicit BlockJoiner(const Standard& standard);

  // Takes a line without its newline.
  void add(std::string_view line);
  // A block of one line is left as it was typed.
  const std::string& joined() const { return text_; }
  bool is_whole() const;
  // Whether the line is an `else` for an `if` of this block, though the block was whole without it.
  bool is_continued_by(std::string_view line) const;

 private:
  // What the latest token was. After a Head, which is `else` or as in `if (x)`, a body is still to come.
  enum class Token { Separator, FunctionBrace, Head, Number, Other };

  void replace_line_end(std::string_view& next_line);
  void bracket_line_comment();
  // These two return how many bytes they took.
  std::size_t take_code(std::string_view rest);
  std::size_t take_string_or_comment(std::string_view rest);
  void separate_from(std::string_view token);
  Token follow(std::string_view token);

  bool needs_break_after_function_brace_;
  std::string text_;
  bool has_lines_ = false;
  syntax::Scanner::Context context_ = syntax::Scanner::Context::Code;
  std::size_t comment_start_ = 0;

  Token latest_ = Token::Separator;
  std::size_t latest_end_ = 0;
  bool ends_in_backslash_ = false;
  bool line_has_ended_since_latest_ = false;
  // The latest of if, while, for, define, print and auto, while its statement or its head goes on.
  std::string keyword_;
  bool has_if_ = false;
  std::size_t braces_ = 0;
  std::size_t parentheses_ = 0;
};

}  // namespace bc::terminal
