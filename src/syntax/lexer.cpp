#include "syntax/lexer.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "parser.h"

namespace bc::syntax {
namespace {

// Whether a number may go on after this line, which then ends in a backslash.
bool continues_number(std::string_view line, bool number_is_open) {
  if (line.ends_with('\n')) line.remove_suffix(1);
  if (line.ends_with('\r')) line.remove_suffix(1);
  if (!line.ends_with('\\')) return false;
  line.remove_suffix(1);
  if (std::ranges::all_of(line, is_blank)) return number_is_open;
  const char last = line.back();
  return last == '.' || is_digit(last) || is_upper(last);
}

}  // namespace

Lexer::Lexer(Inputs& inputs, Names& names, TreeBuilder& builder, Standard standard, bool stop_at_quit)
    : inputs_(inputs),
      names_(names),
      builder_(builder),
      standard_(standard),
      stop_at_quit_(stop_at_quit),
      scanner_(create_scanner(*this)) {}

void Lexer::start_block() {
  memory_.drop_stacks();
  // A definition ends its block at the brace, and then the rest of the line is still to come.
  if (end_ == text_.end()) {
    text_.clear();
    supplied_ = start_ = end_ = 0;
  } else {
    text_.start_block_at(end_);
  }
  lexemes_ = {};
  block_is_cut_off_ = block_has_returns_ = block_has_braces_ = block_has_if_ = false;
  is_diverted_ = holds_latest_ = false;
  open_braces_.clear();
}

void Lexer::reset(bool skips_later_lines) {
  if (!skips_later_lines) {
    lost_block_.reset();
  } else if (!lost_block_) {
    lost_block_.emplace().pass(text_.from(0));
  }
  memory_.release();
  scanner_ = create_scanner(*this);
  text_.release();
  supplied_ = start_ = end_ = 0;
  owes_padding_ = holds_padding_ = false;
}

std::size_t Lexer::append_line() {
  const std::size_t start = reader_->append_line(text_.bytes());
  if (start == std::string::npos) return start;
  text_.start_line(start, reader_->name(), reader_->line_number());
  lacks_line_end_ = reader_->lacked_line_end();
  return start;
}

Unfinished Lexer::unfinished() const {
  using What = Unfinished::What;
  std::string_view text = text_.from(0);
  while (text.ends_with('\n') || text.ends_with('\r')) text.remove_suffix(1);
  const bool is_continued =
      text.ends_with('\\') && !(latest().kind == TOKEN_NEWLINE && latest().end == text_.end());
  const What what = context_ == TextContext::String              ? What::String
                    : context_ == TextContext::BlockComment      ? What::Comment
                    : is_continued                               ? What::ContinuedLine
                    : open_braces_.empty() && latest().kind != 0 ? What::Statement
                                                                 : What::Nothing;
  return {what, open_braces_.size()};
}

bool Lexer::load_line(TextContext context) {
  context_ = context;
  std::size_t start = std::string::npos;
  while (start == std::string::npos) {
    reader_ = inputs_.current();
    if (reader_ == nullptr) return false;
    if (lost_block_) [[unlikely]] {
      reader_->skip(*lost_block_);
      lost_block_.reset();
    }
    start = append_line();
    if (start == std::string::npos && !inputs_.advance(text_.end() != 0)) return false;
  }
  supplied_ = start;
  // Unsigned wrap-around at offset 0 is undone when the padding is matched.
  end_ = static_cast<Offset>(start) - (holds_padding_ ? 1 : 0);

  // A token never spans two loads, so a continued number brings its further lines along.
  std::size_t unmended = start;
  for (bool is_first = true; start != std::string::npos; is_first = false) {
    if (reader_->may_need_mending()) {
      for (const Mend& mend : mend_typography(text_.bytes(), unmended, context)) {
        builder_.remark(mend.is_byte_order_mark ? Construct::ByteOrderMark : Construct::TypesetCharacter,
                        mend.position);
      }
      unmended = text_.end();
    }
    if (!continues_number(text_.from(start), !is_first)) break;
    start = append_line();
  }
  return true;
}

// Flex looks one character past every token, and past a newline that would mean waiting for the next
// line. So each line is followed by a form feed that is no part of the text.
std::size_t Lexer::supply(char* buffer, std::size_t capacity, TextContext context) {
  if (supplied_ == text_.end() && !owes_padding_) {
    if (block_is_cut_off_ || !load_line(context)) {
      block_is_cut_off_ = true;
      holds_padding_ = false;
      return 0;
    }
    owes_padding_ = true;
  }
  std::size_t count = std::min<std::size_t>(capacity, text_.end() - supplied_);
  std::memcpy(buffer, text_.bytes().data() + supplied_, count);
  // Flex's fast tables mishandle a NUL. Another control character scans alike, and strings and messages
  // take their bytes from the text itself.
  if (std::memchr(buffer, '\0', count) != nullptr) std::replace(buffer, buffer + count, '\0', '\1');
  supplied_ += count;
  if (count < capacity) {
    buffer[count++] = '\f';
    owes_padding_ = false;
    holds_padding_ = true;
  }
  return count;
}

void Lexer::note_continuation() {
  if (text_.from(start_)[1] == '\r') note_return(Construct::OtherReturn);
  if (lacks_line_end_ && end_ == text_.end() && latest().kind == 0) remark(Construct::NoFinalNewline);
}

void Lexer::note_return(Construct kind) {
  if (!std::exchange(block_has_returns_, true)) remark(kind);
}

void Lexer::close_brace() {
  if (!open_braces_.empty()) open_braces_.pop_back();
}

std::uint32_t Lexer::close_text() {
  start_ = text_start_;
  return end_ - start_;
}

void Lexer::at_end() {
  supplied_ = end_ = text_.end();
  start_ = end_ == 0 ? 0 : end_ - 1;
}

int Lexer::next_unscanned(SemanticValue* piece) {
  is_diverted_ = quitting_;
  if (std::exchange(holds_latest_, false)) {
    *piece = latest_piece();
    return latest().kind;
  }
  // `quit` acts as soon as it is read. Closing what is open gives a whole tree that can still be checked.
  if (open_braces_.empty()) return deliver(TOKEN_NEWLINE, piece);
  close_brace();
  return deliver(TOKEN_CLOSE_BRACE, piece);
}

}  // namespace bc::syntax
