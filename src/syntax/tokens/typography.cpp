#include "syntax/tokens/typography.h"

#include "syntax/tokens/token_kinds.h"

namespace bc::syntax {

// Outside strings and comments, the scanner finds every character beyond ASCII illegal.
std::vector<Replacement> replace_typeset_code(Bytes& text, Offset start, Scanner::Context context) {
  std::vector<TextRange> illegal;
  Scanner scanner(context);
  scanner.open(text, start);
  for (Token token; (token = scanner.next()).kind != TOKEN_END_OF_TEXT;) {
    if (token.kind == TOKEN_ILLEGAL) illegal.push_back({token.start, token.end - token.start});
  }
  return replace_typeset(text, illegal);
}

}  // namespace bc::syntax
