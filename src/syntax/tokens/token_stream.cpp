#include "syntax/tokens/token_stream.h"

#include "syntax/tokens/token_kinds.h"
#include "syntax/tokens/typography.h"

namespace bc::syntax {

TokenStream::TokenStream(Inputs& inputs, TreeBuilder& builder, Standard standard)
    : inputs_(inputs), builder_(builder) {
  scanner_.set_splits_keywords(standard.enforces(Dialect::Posix));
}

void TokenStream::abandon_block(bool skips_later_lines) {
  if (!skips_later_lines) {
    lost_block_.reset();
  } else if (!lost_block_) {
    lost_block_.emplace().pass(text_.from(text_.block_start()));
  }
  text_.release();
  scanner_.reset();
  reader_ = nullptr;
}

void TokenStream::skip_lost_block() {
  const auto pass = [this](std::string_view piece) { lost_block_->pass(piece); };
  while (reader_->is_inside_line() || lost_block_->goes_on()) {
    if (!reader_->pass_line(pass)) break;
  }
  lost_block_.reset();
}

void TokenStream::replace_typeset_characters(Offset start) {
  for (const Replacement& made : replace_typeset_code(text_.bytes(), start, scanner_.context())) {
    builder_.note(made.ascii.empty() ? Construct::ByteOrderMark : Construct::TypesetCharacter, made.offset);
  }
}

// Leaves the scanner at the start of the new line, or at the end of the text if there is none.
[[gnu::always_inline]] inline bool TokenStream::load_line_of_reader() {
  if (text_.end() != 0 && before_waiting && !reads_typed_text() && reader_->may_wait()) before_waiting();
  const std::optional<Offset> start = reader_->append_line(text_.bytes());
  if (start) {
    text_.start_line(*start, reader_->name(), reader_->line_number());
    lacks_line_end_ = reader_->lacked_line_end();
    scanner_.set_return_ends_comment(!reader_->has_line_feeds());
    if (!reader_->line_is_ascii()) replace_typeset_characters(*start);
  }
  scanner_.open(text_.bytes(), start.value_or(text_.end()));
  return start.has_value();
}

bool TokenStream::load_line() {
  while (!is_cut_off_) {
    if (reader_ == nullptr) {
      reader_ = inputs_.current();
      if (reader_ == nullptr) break;
      if (lost_block_) skip_lost_block();
    }
    if (load_line_of_reader()) return true;
    reader_ = nullptr;
    is_cut_off_ = !inputs_.advance(text_.end() != 0);
  }
  return false;
}

Token TokenStream::complete(Token token) {
  while (token.kind == TOKEN_END_OF_TEXT) token = load_line() ? scanner_.next() : scanner_.finish();
  if (token.kind == TOKEN_CONTINUATION) continued_at_ = token.end;
  return token.kind == TOKEN_CUT_NUMBER ? complete_number(token.start) : token;
}

// A number that ends in a backslash-newline may go on for a million lines, so all of them are loaded before
// it is scanned again.
Token TokenStream::complete_number(Offset start) {
  constexpr TokenSet kWholeLineGoesOn{TOKEN_CUT_NUMBER, TOKEN_CONTINUATION};
  do {
    continued_at_ = text_.end();
  } while (reader_ != nullptr && load_line_of_reader() && kWholeLineGoesOn.has(scanner_.next().kind));
  scanner_.seek(start);
  Token token = scanner_.next();
  if (token.kind != TOKEN_CUT_NUMBER) return token;
  // The input has ended. With no digit, which leaves no length, the token is a lone point.
  token.kind = token.value != 0 ? TOKEN_NUMBER : TOKEN_LAST;
  return token;
}

Token TokenStream::next_visible() {
  while (true) {
    const Token token = complete(scanner_.next());
    if (!kWhiteSpace.has(token.kind)) return token;
  }
}

// The lines stay with the reader: with no else among them, they may be data for read().
bool TokenStream::else_has_arrived() {
  if (reader_ == nullptr) return false;
  Scanner ahead;
  ahead.set_return_ends_comment(!reader_->has_line_feeds());
  Bytes line;
  for (std::size_t distance = 0;;) {
    line.clear();
    line.append(reader_->line_ahead(distance));
    if (line.empty()) return false;
    distance += line.size();
    replace_typeset_code(line, 0, ahead.context());
    ahead.open(line, 0);
    for (Token token; (token = ahead.next()).kind != TOKEN_END_OF_TEXT;) {
      if (!kWhiteSpace.has(token.kind) && !kSeparators.has(token.kind)) return token.kind == TOKEN_ELSE;
    }
  }
}

}  // namespace bc::syntax
