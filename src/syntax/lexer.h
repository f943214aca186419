// Feeds the Flex scanner one line at a time, and keeps what it must remember between tokens.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <vector>

#include "syntax/names.h"
#include "syntax/parse_memory.h"
#include "syntax/tree_builder.h"
#include "text/encoding.h"
#include "text/source_text.h"
#include "text/text_reader.h"

namespace bc::syntax {

// The sources of program text, in order.
class Inputs {
 public:
  virtual ~Inputs() = default;
  // Null when all have ended.
  virtual TextReader* current() = 0;
  // Moves past the source that has ended. Returns false instead if an unfinished block may not run on
  // into the next one.
  virtual bool advance(bool inside_block) = 0;
  // Whether, in the current source, the whole statements before a quit on its line run.
  virtual bool runs_up_to_quit() const { return false; }
};

// What keeps the lines read so far from being a whole block.
struct Unfinished {
  // A Statement lacks its body or its opening brace. Inside braces, Nothing means that they alone are open.
  enum class What { Nothing, String, Comment, ContinuedLine, Statement };

  What what = What::Nothing;
  std::size_t braces = 0;
};

class Lexer {
 public:
  struct Lexeme {
    int kind = 0;
    Offset start = 0;
    Offset end = 0;
  };

  Lexer(Inputs& inputs, Names& names, TreeBuilder& builder, Standard standard, bool stop_at_quit);
  Lexer(const Lexer&) = delete;
  Lexer& operator=(const Lexer&) = delete;

  void start_block();
  // Forgets the unfinished block and the rest of its line, and perhaps its lines that are yet to come.
  void reset(bool skips_later_lines);

  // The parser's yylex.
  int next(SemanticValue* piece) {
    if (is_diverted_) [[unlikely]]
      return next_unscanned(piece);
    return deliver(scan(scanner_, *this), piece);
  }
  // Whether `kind`, the latest token, starts a run of separators that an else follows in this block. Then
  // `piece` becomes the else. Otherwise the token after the run is the next one.
  bool skip_to_else(int kind, SemanticValue* piece, bool is_in_loop);

  ParseMemory& memory() { return memory_; }
  const SourceText& text() const { return text_; }
  const Lexeme& latest() const { return lexemes_[turn_]; }
  const Lexeme& previous() const { return lexemes_[turn_ ^ 1]; }
  bool block_has_braces() const { return block_has_braces_; }
  bool block_has_if() const { return block_has_if_; }
  Unfinished unfinished() const;
  bool has_quit() const { return quitting_; }
  const std::vector<Offset>& open_braces() const { return open_braces_; }

  // The rest is for the scanner's actions.
  std::size_t supply(char* buffer, std::size_t capacity, TextContext context);
  void matched(int length) {
    start_ = end_;
    end_ += length;
  }
  void give_back(int length) { end_ -= length; }
  int token(int kind, std::uint32_t index) {
    index_ = index;
    return kind;
  }
  int token(int kind, OneOf<Arithmetic, Relation, SettingName> auto meaning) {
    return token(kind, static_cast<std::uint32_t>(meaning));
  }
  NameId intern(std::string_view name) { return names_.intern(name); }
  void remark(Construct construct) { builder_.remark(construct, start_); }
  void note_line_end() {
    if (lacks_line_end_ && latest().kind != 0) remark(Construct::NoFinalNewline);
  }
  void note_comment_end() {
    if (lacks_line_end_) remark(Construct::NoFinalNewline);
  }
  // The one that pads a line is not in the text.
  void note_form_feed() {
    if (start_ < text_.end() && text_.slice(start_, 1).find_first_of("\f\v") == 0)
      remark(Construct::FormFeed);
  }
  void note_if() { block_has_if_ = true; }
  void note_continuation();
  void note_return(Construct kind);
  bool is_two_signs();
  bool starts_stream() const;
  bool shows_missing_brace() const;
  void open_brace_here() {
    open_braces_.push_back(start_);
    block_has_braces_ = true;
  }
  void close_brace();
  // A string or a comment is matched in pieces, and then given the extent of them all.
  void open_text() { text_start_ = start_; }
  std::uint32_t close_text();
  void quit() { is_diverted_ = quitting_ = stop_at_quit_; }
  // POSIX takes the longest keyword, so `autox` is `auto x`.
  bool splits_keywords() const { return standard_.enforces(Dialect::Posix); }
  bool lone_return_ends_comment() const { return !reader_->has_line_feeds(); }
  void at_end();

 private:
  // These two are defined with the scanner.
  static void* create_scanner(Lexer& lexer);
  static int scan(void* scanner, Lexer& lexer);

  bool load_line(TextContext context);
  std::size_t append_line();
  int next_unscanned(SemanticValue* piece);
  int deliver(int kind, SemanticValue* piece) {
    turn_ ^= 1;
    lexemes_[turn_] = {kind, start_, end_};
    *piece = latest_piece();
    return kind;
  }
  // Made for one store, because the parser copies a SemanticValue with one load.
  SemanticValue latest_piece() const {
    return std::bit_cast<SemanticValue>(std::endian::native == std::endian::little
                                            ? std::uint64_t{index_} << 32 | start_
                                            : std::uint64_t{start_} << 32 | index_);
  }

  Inputs& inputs_;
  Names& names_;
  TreeBuilder& builder_;
  Standard standard_;
  bool stop_at_quit_;
  ParseMemory memory_;
  void* scanner_;
  TextReader* reader_ = nullptr;
  bool block_has_returns_ = false;
  bool block_has_braces_ = false;
  bool block_has_if_ = false;

  std::optional<LostBlock> lost_block_;
  SourceText text_;
  std::size_t supplied_ = 0;
  bool lacks_line_end_ = false;
  bool owes_padding_ = false;
  bool holds_padding_ = false;
  bool block_is_cut_off_ = false;

  Offset start_ = 0;
  Offset end_ = 0;
  Offset text_start_ = 0;
  std::uint32_t index_ = 0;
  std::array<Lexeme, 2> lexemes_;
  unsigned turn_ = 0;
  std::vector<Offset> open_braces_;
  // Whether the next token does not come from the scanner: it is held, or bc is quitting.
  bool is_diverted_ = false;
  bool holds_latest_ = false;
  bool quitting_ = false;
  TextContext context_ = TextContext::Code;
};

}  // namespace bc::syntax
