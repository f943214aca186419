// The places where the meaning of a token depends on what stands around it.
#include <algorithm>
#include <array>

#include "parser.h"
#include "syntax/lexer.h"

namespace bc::syntax {
namespace {

bool starts_number(std::string_view text) {
  return is_digit(text[0]) || is_upper(text[0]) || (text[0] == '.' && is_digit(text[1]));
}

bool starts_else(std::string_view text) {
  return text.starts_with("else") && !is_word_character(text[4]);
}

// Past blanks, and comments that end in the text.
std::string_view skip_space(std::string_view text) {
  while (true) {
    while (is_blank(text[0])) text.remove_prefix(1);
    const std::size_t comment_end = text.starts_with("/*") ? text.find("*/", 2) : text.npos;
    if (comment_end == text.npos) return text;
    text.remove_prefix(comment_end + 2);
  }
}

// Whether only separators and comments stand before an else. The text may end anywhere.
bool leads_to_else(std::string_view text) {
  for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r\n;", at)) != text.npos;) {
    const std::string_view rest = text.substr(at);
    if (!rest.starts_with('#') && !rest.starts_with("/*")) return rest.size() > 4 && starts_else(rest);
    const std::size_t end = rest[0] == '#' ? rest.find('\n') : rest.find("*/", 2);
    if (end == rest.npos) break;
    at += end + (rest[0] == '#' ? 1 : 2);
  }
  return false;
}

// Whether the statement that goes on in this text is a list.
bool has_outer_comma(std::string_view text) {
  for (int depth = 0; depth >= 0; text.remove_prefix(1)) {
    text = skip_space(text);
    if (std::string_view(";{}\"#\r\n").find(text[0]) != text.npos || text.starts_with("/*") ||
        starts_else(text))
      break;
    if (text[0] == ',' && depth == 0) return true;
    if (text[0] == '(' || text[0] == '[') ++depth;
    if (text[0] == ')' || text[0] == ']') --depth;
  }
  return false;
}

}  // namespace

// Outside braces a newline ends the block, and the next line is not waited for. But an else cannot join a
// loop that has run, so there the lines that have arrived are looked at.
bool Lexer::skip_to_else(int kind, SemanticValue* piece, bool is_in_loop) {
  bool else_is_coming = false;
  const auto separates = [&] {
    if (kind != TOKEN_NEWLINE) return kind == TOKEN_SEMICOLON;
    if (!open_braces_.empty() || else_is_coming) return true;
    return else_is_coming = is_in_loop && reader_ != nullptr && leads_to_else(reader_->peek_ready());
  };
  if (is_diverted_ || !separates()) return false;
  SemanticValue after{};
  while (separates()) kind = next(&after);
  if (kind == TOKEN_ELSE) {
    *piece = after;
    return true;
  }
  is_diverted_ = holds_latest_ = true;
  return false;
}

// In GNU bc a number can neither be stepped nor follow a step, so only 5 - -3 can be meant by 5--3.
bool Lexer::is_two_signs() {
  if (!starts_number(text_.from(end_))) return false;
  remark(Construct::TwoSigns);
  return true;
}

// `stream` is no reserved word. It starts a statement only where GNU bc could not take it for a name.
bool Lexer::starts_stream() const {
  constexpr std::array kBeforeStatement{TOKEN_YYEOF,      TOKEN_NEWLINE,     TOKEN_SEMICOLON,
                                        TOKEN_OPEN_BRACE, TOKEN_CLOSE_PAREN, TOKEN_ELSE};
  if (std::ranges::count(kBeforeStatement, latest().kind) == 0) return false;
  const std::string_view rest = skip_space(text_.from(end_));
  const bool is_step = rest.starts_with("++") || rest.starts_with("--");
  const std::string_view operand = is_step ? skip_space(rest.substr(2)) : rest;
  if (starts_number(operand) || operand[0] == '.' || (is_lower(operand[0]) && !starts_else(operand)))
    return true;
  if (rest[0] == '"' || (rest[0] == '!' && rest[1] != '=')) return true;
  const bool is_ambiguous =
      rest[0] == '(' || ((rest[0] == '-' || rest[0] == '+') && !is_step && rest[1] != '=');
  return is_ambiguous && (standard_.enforces(Dialect::Bsd) || has_outer_comma(rest));
}

// A definition that stands no further right than the line of an open brace was not meant to be inside it.
bool Lexer::shows_missing_brace() const {
  if (open_braces_.empty() || latest().kind != TOKEN_NEWLINE) return false;
  return text_.locate(start_).before.size() <= text_.locate(open_braces_.front()).indentation();
}

}  // namespace bc::syntax
