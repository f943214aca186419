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
  if (line.empty()) return number_is_open;
  const char last = line.back();
  return last == '.' || is_digit(last) || (last >= 'A' && last <= 'Z');
}

}  // namespace

Lexer::Lexer(Inputs& inputs, Names& names, TreeBuilder& builder, LexerOptions options)
    : inputs_(inputs), names_(names), builder_(builder), options_(options) {}

Lexer::~Lexer() {
  if (scanner_ != nullptr) destroy_scanner(scanner_);
}

void Lexer::start_block() {
  if (scanner_ == nullptr) scanner_ = create_scanner(*this);
  // A definition ends its block at the brace, and then the rest of the line is still to come.
  if (end_ == text_.end()) {
    text_.clear();
    supplied_ = start_ = end_ = 0;
  }
  lexemes_ = {};
  block_is_cut_off_ = block_has_returns_ = block_has_braces_ = false;
  open_braces_.clear();
}

void Lexer::reset() {
  if (scanner_ != nullptr) destroy_scanner(std::exchange(scanner_, nullptr));
  text_.clear();
  text_.bytes().shrink_to_fit();
  supplied_ = start_ = end_ = 0;
  owes_padding_ = holds_padding_ = false;
}

std::size_t Lexer::append_line() {
  const std::size_t start = reader_->append_line(text_.bytes());
  if (start != std::string::npos) text_.start_line(start, reader_->name(), reader_->line_number());
  return start;
}

Unfinished Lexer::unfinished() const {
  using What = Unfinished::What;
  std::string_view text = text_.from(0);
  while (text.ends_with('\n') || text.ends_with('\r')) text.remove_suffix(1);
  const What what = context_ == TextContext::String              ? What::String
                    : context_ == TextContext::BlockComment      ? What::Comment
                    : text.ends_with('\\')                       ? What::ContinuedLine
                    : open_braces_.empty() && latest().kind != 0 ? What::Statement
                                                                 : What::Nothing;
  return {what, open_braces_.size(), builder_.block().starts_definition};
}

bool Lexer::load_line(TextContext context) {
  context_ = context;
  std::size_t start = std::string::npos;
  while (start == std::string::npos) {
    reader_ = inputs_.current();
    if (reader_ == nullptr) return false;
    start = append_line();
    if (start == std::string::npos && !inputs_.advance(text_.end() != 0)) return false;
  }
  supplied_ = start;
  builder_.expect_line(text_.end() - start);
  // Unsigned wrap-around at offset 0 is undone when the padding is matched.
  end_ = static_cast<Offset>(start) - (holds_padding_ ? 1 : 0);

  // A token never spans two loads, so a continued number brings its further lines along.
  std::size_t unmended = start;
  for (bool is_first = true; start != std::string::npos; is_first = false) {
    if (reader_->may_need_mending()) {
      for (const Mend& mend : mend_typography(text_.bytes(), unmended, context)) {
        builder_.remark(mend.is_byte_order_mark ? Kind::ByteOrderMark : Kind::TypesetCharacter,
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
// line. So each line is followed by a space that is no part of the text.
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
    buffer[count++] = ' ';
    owes_padding_ = false;
    holds_padding_ = true;
  }
  return count;
}

void Lexer::note_line_end(char first) {
  if (first == '\r' && !std::exchange(block_has_returns_, true)) remark(Kind::CarriageReturn);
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

// `quit` acts as soon as it is read. Closing what is open gives a whole tree that can still be checked.
int Lexer::closing_token() {
  if (open_braces_.empty()) return Parser::token::NEWLINE;
  close_brace();
  return '}';
}

}  // namespace bc::syntax
