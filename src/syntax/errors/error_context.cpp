#include "syntax/errors/error_context.h"

#include <vector>

namespace bc::syntax {
namespace {

constexpr TokenSet kWordParts = kKeywords.with({TOKEN_NAME, TOKEN_NUMBER, TOKEN_BAD_PREFIXED});

bool is_word_part(const SpelledToken& token) {
  return kWordParts.has(token.kind) && token.text != ".";
}

// A point ends a word, as in x.5 and 1.2.3.
bool form_word(const SpelledToken& left, const SpelledToken& right) {
  return left.touches(right) && is_word_part(left) && is_word_part(right) && left.kind != right.kind &&
         right.text[0] != '.';
}

// Reads the text that is loaded, and leaves the lexer where it is.
class Rescanner {
 public:
  explicit Rescanner(Lexer& lexer) : lexer_(lexer) {}

  void seek(Offset offset) { lexer_.tokens().share_text(scanner_, offset); }
  SpelledToken next() {
    Token token = scanner_.next();
    while (kWhiteSpace.has(token.kind)) token = scanner_.next();
    if (token.kind == TOKEN_END_OF_TEXT) token.kind = TOKEN_YYEOF;
    return {token, lexer_.spelling(token)};
  }

 private:
  Lexer& lexer_;
  Scanner scanner_;
};

}  // namespace

ErrorContext::ErrorContext(Lexer& lexer, Offset start, std::span<const ExpectedToken> expected)
    : previous{lexer.previous(), lexer.spelling(lexer.previous())},
      found{lexer.latest(), lexer.spelling(lexer.latest())},
      expected(expected),
      text(lexer.text()),
      standard(lexer.standard()),
      is_typed(lexer.tokens().reads_typed_text()) {
  Rescanner tokens(lexer);
  tokens.seek(start);
  std::vector<Bracket> brackets;
  SpelledToken last;
  Offset word_start = start;
  for (SpelledToken token; (token = tokens.next()).kind != TOKEN_YYEOF && token.start < found.start;) {
    if (token.kind == TOKEN_NEWLINE) brackets.clear();
    if (token.kind == TOKEN_OPEN_PAREN || token.kind == TOKEN_OPEN_BRACKET) {
      brackets.push_back({token, is_word_part(last) && last.kind != TOKEN_NUMBER ? last : SpelledToken()});
    } else if (token.kind == TOKEN_CLOSE_PAREN || token.kind == TOKEN_CLOSE_BRACKET) {
      closed = brackets.empty() ? Bracket() : brackets.back();
      if (!brackets.empty()) brackets.pop_back();
    }
    if (last.start == first.start) second = token;
    if (kBeforeStatement.has(last.kind) && last.kind != TOKEN_CLOSE_PAREN) {
      first = token;
      second = found;
    }
    if (!form_word(last, token)) word_start = token.start;
    before_previous = std::exchange(last, token);
  }
  if (!brackets.empty()) open = brackets.back();
  if (!form_word(last, found)) word_start = found.start;

  tokens.seek(found.end);
  next = tokens.next();
  after_next = tokens.next();
  tokens.seek(found.end);
  last = found;
  for (SpelledToken token; form_word(last, token = tokens.next());) last = token;
  word = text.slice(word_start, last.end - word_start);
}

}  // namespace bc::syntax
