#include "syntax/tokens/lexer.h"

#include "syntax/tokens/token_kinds.h"

namespace bc::syntax {
namespace {

constexpr TokenSet kUnsettled = kKeywords.with(
    {TOKEN_NAME, TOKEN_OPEN_BRACE, TOKEN_CLOSE_BRACE, TOKEN_INCREMENT, TOKEN_DECREMENT, TOKEN_BLOCK_COMMENT,
     TOKEN_LINE_COMMENT, TOKEN_CONTINUATION, TOKEN_FORM_FEED, TOKEN_END_OF_TEXT, TOKEN_CUT_NUMBER});
// Line ends need a look only under a dialect, which may refuse a carriage return or a missing last newline.
constexpr TokenSet kUnsettledInDialect = kUnsettled.with({TOKEN_NEWLINE});

}  // namespace

Lexer::Lexer(Inputs& inputs, Names& names, TreeBuilder& builder, Standard standard, bool is_checking)
    : names_(names),
      builder_(builder),
      standard_(standard),
      is_checking_(is_checking),
      unsettled_(standard.dialects.empty() ? kUnsettled : kUnsettledInDialect),
      tokens_(inputs, builder, standard) {}

inline void Lexer::make_name() {
  latest_.value = names_.intern(spelling(latest_));
  latest_.kind = TOKEN_NAME;
}

// Names are by far the commonest, so all other kinds are handled out of line.
void Lexer::settle() {
  if (latest_.kind == TOKEN_NAME) return make_name();
  settle_rare();
}

[[gnu::noinline]] void Lexer::settle_rare() {
  if (has_quit_) return close_after_quit();
  for (; kWhiteSpace.has((latest_ = tokens_.complete(latest_)).kind); tokens_.next_in_text(latest_)) {
    note_white_space(latest_);
  }
  switch (latest_.kind) {
    case TOKEN_NAME: return make_name();
    case TOKEN_NEWLINE:
      note_line_end(latest_, Construct::ReturnAndLineFeed);
      if (tokens_.ends_bare_file(latest_) && previous_.kind != TOKEN_YYEOF)
        builder_.note(Construct::NoFinalNewline, latest_.start);
      return;
    case TOKEN_OPEN_BRACE:
      open_braces_.push_back(latest_.start);
      block_.has_braces = true;
      return;
    case TOKEN_CLOSE_BRACE:
      if (!open_braces_.empty()) open_braces_.pop_back();
      return;
    case TOKEN_INCREMENT:
    case TOKEN_DECREMENT: return settle_step();
    default:
      if (kKeywords.has(latest_.kind)) settle_keyword();
  }
}

void Lexer::settle_step() {
  if (is_two_signs()) {
    const bool is_plus = latest_.kind == TOKEN_INCREMENT;
    latest_.kind = is_plus ? TOKEN_PLUS : TOKEN_MINUS;
    latest_.value = static_cast<std::uint32_t>(is_plus ? Arithmetic::Add : Arithmetic::Subtract);
    --latest_.end;
  } else if (previous_.kind == TOKEN_CLOSE_PAREN) {
    builder_.note(Construct::StepAfterCondition, latest_.start);
  }
  tokens_.seek(latest_.end);
}

void Lexer::settle_keyword() {
  if (keyword_is_name()) make_name();
  if (latest_.kind == TOKEN_IF) block_.has_if = true;
  if (latest_.kind == TOKEN_QUIT) has_quit_ = !is_checking_;
  // The broken block ends here, and the definition starts the next.
  if (latest_.kind == TOKEN_DEFINE && shows_missing_brace())
    latest_ = {latest_.start, 0, latest_.start, TOKEN_YYEOF};
  tokens_.seek(has_quit_ ? text().end() : latest_.end);
}

// `quit` acts as soon as it is read. Closing what is open gives a whole tree that can still be checked.
void Lexer::close_after_quit() {
  latest_ = {previous_.start, 0, previous_.end, open_braces_.empty() ? TOKEN_NEWLINE : TOKEN_CLOSE_BRACE};
  if (!open_braces_.empty()) open_braces_.pop_back();
}

void Lexer::note_white_space(const Token& token) {
  const bool starts_block = previous_.kind == TOKEN_YYEOF;
  if (token.kind == TOKEN_FORM_FEED) return builder_.note(Construct::FormFeed, token.start);
  if (token.kind == TOKEN_CONTINUATION) {
    note_line_end({token.start + 1, 0, token.end}, Construct::OtherReturn);
    if (starts_block && tokens_.ends_bare_file(token)) builder_.note(Construct::NoFinalNewline, token.start);
    return;
  }
  if (token.kind == TOKEN_LINE_COMMENT) {
    builder_.note(Construct::HashComment, token.start);
    if (starts_block && tokens_.ends_bare_file({token.end, 0, token.end + 1}))
      builder_.note(Construct::NoFinalNewline, token.end);
  }
  if (is_checking_ && spelling(token).find("bc-check:") != std::string_view::npos)
    check_comments_.push_back({token.start, token.end - token.start});
}

// One message in a block is enough for its carriage returns.
void Lexer::note_line_end(const Token& token, Construct with_line_feed) {
  const std::string_view line_end = spelling(token);
  if (line_end == "\n" || block_.has_refused_return) return;
  const Construct construct = line_end == "\r\n" ? with_line_feed : Construct::OtherReturn;
  block_.has_refused_return = standard_.objects_to(dialects_of(construct));
  builder_.note(construct, token.start);
}

Unfinished Lexer::unfinished() const {
  using What = Unfinished::What;
  const Scanner::Context context = tokens_.context();
  const What what = context == Scanner::Context::String                     ? What::String
                    : context == Scanner::Context::BlockComment             ? What::Comment
                    : tokens_.is_continued()                                ? What::ContinuedLine
                    : open_braces_.empty() && previous_.kind != TOKEN_YYEOF ? What::Statement
                                                                            : What::Nothing;
  return {what, open_braces_.size()};
}

}  // namespace bc::syntax
