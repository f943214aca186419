// The context of a syntax error, from which its message is made.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <string_view>

#include "parser.h"
#include "syntax/errors/parse_errors.h"
#include "syntax/lexer.h"

namespace bc::syntax {

inline bool is_keyword(int kind) {
  return kind >= TOKEN_AUTO && kind <= TOKEN_WHILE;
}
inline bool is_operator(int kind) {
  return kind >= TOKEN_OR && kind <= TOKEN_DECREMENT;
}

// The offending token, the one before it, and those that would have fitted.
struct ErrorContext {
  ErrorContext(const Lexer& lexer, bool is_declaring, std::span<const ExpectedToken> expected);

  bool allows(int token) const { return std::ranges::count(expected, token, &ExpectedToken::kind) != 0; }
  char next() const { return after.empty() ? '\n' : after[0]; }
  bool ends_line() const { return kind == TOKEN_NEWLINE || kind == TOKEN_YYEOF; }
  bool follows_operand() const {
    constexpr std::array kOperandEnds{TOKEN_NUMBER,      TOKEN_STRING,    TOKEN_NAME,     TOKEN_SCALE,
                                      TOKEN_SETTING,     TOKEN_LAST,      TOKEN_DOLLAR,   TOKEN_CLOSE_BRACKET,
                                      TOKEN_CLOSE_PAREN, TOKEN_INCREMENT, TOKEN_DECREMENT};
    return std::ranges::count(kOperandEnds, previous_kind) != 0;
  }

  int kind;
  int previous_kind;
  std::string_view found;
  std::string_view previous;
  // The line up to the token, and the text after it.
  std::string_view before;
  std::string_view after;
  bool touches;
  bool is_declaring;
  std::span<const ExpectedToken> expected;
};

std::string describe(const ErrorContext& context);

// The cause and the cure, if the mistake is a common one; otherwise nothing.
std::string suggestion_for(const ErrorContext& context);
std::string_view suggestion_for_character(std::string_view shown);

}  // namespace bc::syntax
