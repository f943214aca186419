// Gives the parser its tokens. It drops white space, numbers the names, follows the braces, and settles
// the tokens whose meaning depends on the dialect or on their neighbours.
#pragma once

#include <bit>
#include <cstdint>
#include <string_view>
#include <vector>

#include "syntax/names.h"
#include "syntax/tokens/token_stream.h"
#include "syntax/tree_builder.h"

namespace bc::syntax {

// What keeps the lines read so far from being a whole block.
struct Unfinished {
  // A Statement lacks its body or its opening brace. Inside braces, Nothing means that they alone are open.
  enum class What { Nothing, String, Comment, ContinuedLine, Statement };

  What what = What::Nothing;
  std::size_t braces = 0;
};

class Lexer {
 public:
  // If `is_checking`, quit does not end the input, and the comments for the checker are kept.
  Lexer(Inputs& inputs, Names& names, TreeBuilder& builder, Standard standard, bool is_checking);

  // Returns false at the end of the inputs.
  bool start_block() {
    if (has_quit_) return false;
    const Offset start = latest_.end;
    latest_ = previous_ = {};
    block_ = {};
    open_braces_.clear();
    check_comments_.clear();
    return tokens_.start_block(start);
  }
  // Forgets the unfinished block and the rest of its line, and perhaps its lines that are yet to come.
  void abandon_block(bool skips_later_lines) {
    tokens_.abandon_block(skips_later_lines);
    latest_ = {};
  }

  // The parser's yylex.
  int next(SemanticValue* value) {
    previous_ = latest_;
    tokens_.next_in_text(latest_);
    if (unsettled_.has(latest_.kind)) settle();
    // In one store, because the parser copies it with one load.
    const std::uint64_t start = latest_.start;
    const std::uint64_t index = latest_.value;
    *value = std::bit_cast<SemanticValue>(std::endian::native == std::endian::little ? index << 32 | start
                                                                                     : start << 32 | index);
    return latest_.kind;
  }
  // Whether the latest token starts a run of separators that an else follows in this block. Then the else
  // is read, into `value`.
  bool skip_to_else(SemanticValue* value, bool is_in_loop);
  // To be called when the latest token is a comma between arguments.
  void skip_newlines_in_call();
  // To be called when the latest token ends a definition.
  void look_past_definition();

  TokenStream& tokens() { return tokens_; }
  const SourceText& text() const { return tokens_.text(); }
  std::string_view spelling(const Token& token) const {
    return text().slice(token.start, token.end - token.start);
  }
  const Token& latest() const { return latest_; }
  const Token& previous() const { return previous_; }
  const Standard& standard() const { return standard_; }
  const std::vector<Offset>& open_braces() const { return open_braces_; }
  const std::vector<TextRange>& check_comments() const { return check_comments_; }
  bool block_has_braces() const { return block_.has_braces; }
  bool block_has_if() const { return block_.has_if; }
  bool has_quit() const { return has_quit_; }
  Unfinished unfinished() const;

 private:
  // What has been seen in this block.
  struct BlockState {
    // The ends of the latest run of signs and of separators, so that each run is looked along only once.
    Offset signs_end = 0;
    Offset separators_end = 0;
    bool signs_meet_number = false;
    bool has_braces = false;
    bool has_if = false;
    bool has_refused_return = false;
  };

  // These change the latest token to what the parser is to get.
  void settle();
  void settle_rare();
  void settle_step();
  void settle_keyword();
  void make_name();
  void close_after_quit();

  void note_white_space(const Token& token);
  void note_line_end(const Token& token, Construct with_line_feed);

  // The rest are in lookahead.cpp.
  int peek_kind();
  // These judge the latest token, and may leave the stream at a later one.
  bool separators_lead_to_else(bool is_in_loop);
  bool is_two_signs();
  bool keyword_is_name();
  bool starts_stream();
  bool starts_list(Token token);
  bool shows_missing_brace() const;

  Names& names_;
  TreeBuilder& builder_;
  Standard standard_;
  bool is_checking_;
  // The kinds that settle() has to see.
  TokenSet unsettled_;
  bool has_quit_ = false;
  TokenStream tokens_;
  Token latest_;
  Token previous_;
  BlockState block_;
  std::vector<Offset> open_braces_;
  std::vector<TextRange> check_comments_;
};

}  // namespace bc::syntax
