// The tokens around a syntax error, from which its message is made.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "syntax/errors/parse_errors.h"
#include "syntax/tokens/token_kinds.h"

namespace bc::syntax {

struct SpelledToken : Token {
  std::string_view text;

  bool is_any(std::initializer_list<std::string_view> spellings) const {
    return std::ranges::count(spellings, text) != 0;
  }
};

// A ( or a [, with the name or keyword before it, if there is one.
struct Bracket {
  SpelledToken mark;
  SpelledToken owner;
};

struct ErrorContext {
  // The error is at the lexer's latest token. The text is scanned again from `start`, an earlier token.
  ErrorContext(Lexer& lexer, Offset start, std::span<const ExpectedToken> expected);

  bool allows(int kind) const { return std::ranges::count(expected, kind, &ExpectedToken::kind) != 0; }
  bool ends_line() const { return found.kind == TOKEN_NEWLINE || found.kind == TOKEN_YYEOF; }
  bool follows_operand() const { return kOperandEnds.has(previous.kind); }
  bool touches_previous() const { return previous.kind != TOKEN_YYEOF && previous.touches(found); }
  // Whether advice may use what only these dialects have.
  bool may_advise(DialectSet having) const { return !standard.objects_to(having); }
  bool may_advise(Construct construct) const { return may_advise(dialects_of(construct)); }

  // Five tokens in a row. One that is not there has the kind TOKEN_YYEOF.
  SpelledToken before_previous, previous, found, next, after_next;
  // The first two tokens of the statement.
  SpelledToken first, second;
  // The innermost bracket that is open, and the one that `previous` closes.
  Bracket open, closed;
  // The names, keywords and numbers that are written as one word with `found`.
  std::string_view word;
  std::span<const ExpectedToken> expected;
  const SourceText& text;
  Standard standard;
  // A person typed the line, so no shell had a hand in it.
  bool is_typed;
  // In a list of parameters or autos.
  bool is_declaring = false;
};

std::string describe(const ErrorContext& context);

}  // namespace bc::syntax
