// Splits a text into tokens, by the rules of grammar/scanner.l. It changes nothing and allocates nothing,
// so any text can be scanned again, or ahead of the parser.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "syntax/tokens/token.h"

namespace bc::syntax {

class Scanner {
 public:
  // What is open. In the order of the scanner's start conditions.
  enum class Context { Code, String, BlockComment, LineComment };

  // The scanner writes this many bytes after its text.
  static constexpr std::size_t kPadding = 2;

  explicit Scanner(Context context = Context::Code);
  Scanner(const Scanner&) = delete;
  Scanner& operator=(const Scanner&) = delete;

  // Goes on at `offset` in this text, in the context that it was in. Call it again once the text has grown.
  void open(std::span<char> text, Offset offset);
  void open(Bytes& text, Offset offset) {
    text.reserve_more(kPadding);
    open({text.data(), text.size()}, offset);
  }
  // Goes to where a token starts or ends.
  void seek(Offset offset) {
    reset();
    open({text_, size_}, offset);
  }
  // Forgets the string or comment that is open.
  void reset();

  // Comments are tokens too. At the end it gives TOKEN_END_OF_TEXT, even inside a string or a comment.
  void next(Token& token) { scan(flex_.data(), token); }
  Token next() {
    Token token;
    next(token);
    return token;
  }
  // For when no more text will come: the string or comment that is open, or else TOKEN_YYEOF.
  Token finish();
  Context context() const;

  // POSIX takes the longest keyword, so there `autox` is `auto x`.
  void set_splits_keywords(bool splits) { splits_keywords_ = splits; }
  // Whether a carriage return with no line feed after it ends a # comment. By default it does.
  void set_return_ends_comment(bool ends) { return_ends_comment_ = ends; }

 private:
  struct Flex;

  void scan(void* yyscanner, Token& token);
  Flex& flex() const;

  // Storage for a Flex, whose type is complete only in scanner.l.
  alignas(std::max_align_t) mutable std::array<std::byte, 256> flex_;
  char* text_ = nullptr;
  Offset size_ = 0;
  // The start of the string or comment that is open.
  Offset opened_at_ = 0;
  bool splits_keywords_ = false;
  bool return_ends_comment_ = true;
};

}  // namespace bc::syntax
