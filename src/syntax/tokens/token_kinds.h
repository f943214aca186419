// The kinds of token, and their classes.
#pragma once

#include "parser.h"
#include "syntax/tokens/token.h"

namespace bc::syntax {

inline constexpr TokenSet kKeywords{TOKEN_AUTO,   TOKEN_BREAK,    TOKEN_CONTINUE, TOKEN_DEFINE, TOKEN_ELSE,
                                    TOKEN_FOR,    TOKEN_HALT,     TOKEN_IF,       TOKEN_LAST,   TOKEN_LENGTH,
                                    TOKEN_LIMITS, TOKEN_PRINT,    TOKEN_QUIT,     TOKEN_RANDOM, TOKEN_READ,
                                    TOKEN_RETURN, TOKEN_SCALE,    TOKEN_SETTING,  TOKEN_SQRT,   TOKEN_STREAM,
                                    TOKEN_VOID,   TOKEN_WARRANTY, TOKEN_WHILE};

inline constexpr TokenSet kBinaryOperators{TOKEN_OR,    TOKEN_AND,     TOKEN_RELATION, TOKEN_ASSIGN,
                                           TOKEN_SHIFT, TOKEN_PLUS,    TOKEN_MINUS,    TOKEN_STAR,
                                           TOKEN_SLASH, TOKEN_PERCENT, TOKEN_CARET,    TOKEN_AT};
inline constexpr TokenSet kOperatorsAfterOperand =
    kBinaryOperators.with({TOKEN_DOLLAR, TOKEN_INCREMENT, TOKEN_DECREMENT});
inline constexpr TokenSet kSteps{TOKEN_INCREMENT, TOKEN_DECREMENT};

// The last token of what can be assigned, and of any operand.
inline constexpr TokenSet kPlaceEnds{TOKEN_NAME, TOKEN_SCALE, TOKEN_SETTING, TOKEN_LAST, TOKEN_CLOSE_BRACKET};
inline constexpr TokenSet kOperandEnds = kPlaceEnds.with(
    {TOKEN_NUMBER, TOKEN_STRING, TOKEN_DOLLAR, TOKEN_CLOSE_PAREN, TOKEN_INCREMENT, TOKEN_DECREMENT});

inline constexpr TokenSet kSeparators{TOKEN_SEMICOLON, TOKEN_NEWLINE};
inline constexpr TokenSet kBeforeStatement =
    kSeparators.with({TOKEN_YYEOF, TOKEN_OPEN_BRACE, TOKEN_CLOSE_PAREN, TOKEN_ELSE});
inline constexpr TokenSet kAfterStatement = kSeparators.with({TOKEN_YYEOF, TOKEN_CLOSE_BRACE, TOKEN_ELSE});

// The parser never sees these.
inline constexpr TokenSet kWhiteSpace{TOKEN_BLOCK_COMMENT, TOKEN_LINE_COMMENT, TOKEN_CONTINUATION,
                                      TOKEN_FORM_FEED};

}  // namespace bc::syntax
