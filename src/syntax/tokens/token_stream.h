// The tokens of the inputs, a block at a time. It loads a line only when the scanner has used up the last,
// and keeps the block's text, so it can go back to any token of the block.
#pragma once

#include <functional>
#include <optional>

#include "syntax/inputs.h"
#include "syntax/tokens/lost_block.h"
#include "syntax/tokens/scanner.h"
#include "syntax/tree_builder.h"

namespace bc::syntax {

class TokenStream {
 public:
  // `builder` is told of the typeset characters.
  TokenStream(Inputs& inputs, TreeBuilder& builder, Standard standard);

  // Starts a block at this offset, where the last one ended. Returns false at the end of the inputs.
  bool start_block(Offset offset) {
    is_cut_off_ = false;
    continued_at_.reset();
    // A definition ends its block at the brace, and then the rest of the line is still to come.
    if (offset != text_.end()) {
      text_.start_block_at(offset);
      return true;
    }
    text_.clear();
    return load_line();
  }
  // Forgets the unfinished block and the rest of its line, and perhaps its lines that are yet to come.
  void abandon_block(bool skips_later_lines);

  // White space is included. Pass TOKEN_END_OF_TEXT and TOKEN_CUT_NUMBER on to complete().
  void next_in_text(Token& token) { scanner_.next(token); }
  // Loads the lines that it takes to give a whole token.
  Token complete(Token token);
  // Passes over white space.
  Token next_visible();
  void seek(Offset offset) { scanner_.seek(offset); }
  // Sets another scanner to a token of this block.
  void share_text(Scanner& other, Offset offset) {
    other.reset();
    other.open(text_.bytes(), offset);
  }

  // Whether the lines that have arrived, but are not loaded, hold only separators before an else.
  bool else_has_arrived();

  const SourceText& text() const { return text_; }
  bool reads_typed_text() const { return reader_ != nullptr && reader_ == typed_input; }
  Scanner::Context context() const { return scanner_.context(); }
  // Whether the text ends in a backslash-newline.
  bool is_continued() const { return continued_at_ == text_.end(); }
  // Whether this token ends a file that has no final line end.
  bool ends_bare_file(const Token& token) const { return lacks_line_end_ && token.end == text_.end(); }

  // The input that a person types, if there is one.
  const TextReader* typed_input = nullptr;
  // Called inside a block, before a line is waited for that is not typed.
  std::function<void()> before_waiting;

 private:
  bool load_line();
  bool load_line_of_reader();
  [[gnu::cold]] void replace_typeset_characters(Offset start);
  [[gnu::cold]] void skip_lost_block();
  Token complete_number(Offset start);

  Inputs& inputs_;
  TreeBuilder& builder_;
  TextReader* reader_ = nullptr;
  SourceText text_;
  Scanner scanner_;
  bool lacks_line_end_ = false;
  // The input ended inside this block.
  bool is_cut_off_ = false;
  std::optional<Offset> continued_at_;
  std::optional<LostBlock> lost_block_;
};

}  // namespace bc::syntax
