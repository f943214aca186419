// The places where the meaning of a token depends on the tokens around it. The lexer reads on, and then
// seeks back. It passes the end of a line only where the parser would have to wait for the next one anyway.
#include <utility>

#include "syntax/tokens/lexer.h"
#include "syntax/tokens/token_kinds.h"

namespace bc::syntax {

int Lexer::peek_kind() {
  const int kind = tokens_.next_visible().kind;
  tokens_.seek(latest_.end);
  return kind;
}

bool Lexer::skip_to_else(SemanticValue* value, bool is_in_loop) {
  if (!kSeparators.has(latest_.kind) || has_quit_ || latest_.end <= block_.separators_end) return false;
  const bool finds_else = !standard_.freed_words.has("else") && separators_lead_to_else(is_in_loop);
  tokens_.seek(latest_.end);
  while (finds_else && kSeparators.has(latest_.kind)) next(value);
  return finds_else;
}

// Outside braces a newline ends the block, and the next line is not waited for. But an else cannot join a
// loop that has run, so there the lines that have arrived are looked at.
bool Lexer::separators_lead_to_else(bool is_in_loop) {
  Token token = latest_;
  for (; kSeparators.has(token.kind); token = tokens_.next_visible()) {
    block_.separators_end = token.end;
    if (token.kind == TOKEN_NEWLINE && open_braces_.empty()) return is_in_loop && tokens_.else_has_arrived();
  }
  return token.kind == TOKEN_ELSE;
}

void Lexer::skip_newlines_in_call() {
  SemanticValue newline{};
  while (standard_.dialects.has(Dialect::Bsd) && peek_kind() == TOKEN_NEWLINE) {
    next(&newline);
    builder_.note(Construct::NewlineInCall, newline.offset);
  }
}

void Lexer::look_past_definition() {
  if (standard_.objects_to(dialects_of(Construct::CodeAfterDefinition)) && !has_quit_ &&
      !kAfterStatement.has(peek_kind()))
    builder_.note(Construct::CodeAfterDefinition, latest_.start);
}

// In GNU bc a number can neither be stepped nor follow a step, so only 5 - -3 can be meant by 5--3.
// But a---3 is a-- - 3 there.
bool Lexer::is_two_signs() {
  constexpr TokenSet kSigns = kSteps.with({TOKEN_PLUS, TOKEN_MINUS});
  if (latest_.end <= block_.signs_end) return block_.signs_meet_number;
  Token sign = latest_;
  Token after = tokens_.next_visible();
  while (!kPlaceEnds.has(previous_.kind) && kSigns.has(after.kind) && sign.touches(after)) {
    sign = std::exchange(after, tokens_.next_visible());
  }
  block_.signs_end = sign.end;
  block_.signs_meet_number = after.kind == TOKEN_NUMBER && sign.touches(after);
  if (block_.signs_meet_number) builder_.note(Construct::TwoSigns, latest_.start);
  return block_.signs_meet_number;
}

bool Lexer::keyword_is_name() {
  const std::string_view word = spelling(latest_);
  if (standard_.freed_words.has(word)) return true;
  if (latest_.kind == TOKEN_STREAM) return !starts_stream();
  const DialectSet dialects = standard_.dialects;
  if (!dialects.has(Dialect::Bsd) && !dialects.has(Dialect::Busybox)) return false;
  if (latest_.kind == TOKEN_VOID) return previous_.kind != TOKEN_DEFINE || peek_kind() == TOKEN_OPEN_PAREN;
  if (dialects == kBusyboxOnly) return word == "history" || is_reserved_by_gnu(word);

  // What looks like GNU bc's construct stays so, and is refused as such, unless the program has the name.
  if (!is_reserved_by_gnu(word)) return false;
  if (names_.find(word)) return true;
  if (latest_.kind == TOKEN_RANDOM)
    return previous_.kind == TOKEN_DEFINE || previous_.kind == TOKEN_VOID || peek_kind() != TOKEN_OPEN_PAREN;
  return !kBeforeStatement.has(previous_.kind) || !kAfterStatement.has(peek_kind());
}

// `stream` is no reserved word. It starts a statement only where GNU bc could not take it for a name.
bool Lexer::starts_stream() {
  constexpr TokenSet kNeverAfterName = kKeywords.with({TOKEN_NAME, TOKEN_NUMBER, TOKEN_STRING, TOKEN_NOT});
  constexpr TokenSet kAmbiguous{TOKEN_OPEN_PAREN, TOKEN_MINUS, TOKEN_PLUS};
  if (!kBeforeStatement.has(previous_.kind)) return false;
  Token token = tokens_.next_visible();
  if (kAmbiguous.has(token.kind)) return standard_.enforces(Dialect::Bsd) || starts_list(token);
  if (kSteps.has(token.kind)) token = tokens_.next_visible();
  return kNeverAfterName.has(token.kind) && token.kind != TOKEN_ELSE;
}

// Whether a comma follows in this statement, outside brackets.
bool Lexer::starts_list(Token token) {
  for (int depth = 0; depth >= 0 && !kAfterStatement.has(token.kind); token = tokens_.next_visible()) {
    if (token.kind == TOKEN_COMMA && depth == 0) return true;
    if (token.kind == TOKEN_OPEN_PAREN || token.kind == TOKEN_OPEN_BRACKET) ++depth;
    if (token.kind == TOKEN_CLOSE_PAREN || token.kind == TOKEN_CLOSE_BRACKET) --depth;
  }
  return false;
}

// A definition that stands no further right than the line of an open brace was not meant to be inside it.
bool Lexer::shows_missing_brace() const {
  if (open_braces_.empty() || previous_.kind != TOKEN_NEWLINE) return false;
  return text().locate(latest_.start).before.size() <= text().locate(open_braces_.front()).indentation();
}

}  // namespace bc::syntax
