#include "terminal/editor/block_joiner.h"

#include <algorithm>
#include <utility>

#include "dialect/constructs.h"

namespace bc::terminal {
namespace {

using enum syntax::Scanner::Context;

std::string_view without_indentation(std::string_view line) {
  return line.substr(std::min(line.find_first_not_of(" \t"), line.size()));
}

bool is_part_of_number(char c) {
  return is_digit(c) || is_upper(c) || c == '.';
}

// A name, a number, the start of a comment, or else one byte.
std::string_view first_token(std::string_view text) {
  if (is_lower(text[0])) return {text.begin(), std::ranges::find_if_not(text, is_word_character)};
  if (is_part_of_number(text[0])) return {text.begin(), std::ranges::find_if_not(text, is_part_of_number)};
  return text.substr(0, text.starts_with("/*") ? 2 : 1);
}

bool starts_head(std::string_view word) {
  return word == "if" || word == "while" || word == "for" || word == "define";
}

}  // namespace

BlockJoiner::BlockJoiner(const Standard& standard)
    : needs_break_after_function_brace_(standard.objects_to(dialects_of(Construct::CodeAfterBrace))) {}

void BlockJoiner::add(std::string_view line) {
  if (std::exchange(has_lines_, true)) replace_line_end(line);
  while (!line.empty()) line.remove_prefix(context_ == Code ? take_code(line) : take_string_or_comment(line));
}

bool BlockJoiner::is_whole() const {
  return context_ != String && context_ != BlockComment && braces_ == 0 && latest_ != Token::Head &&
         !ends_in_backslash_;
}

bool BlockJoiner::is_continued_by(std::string_view line) const {
  line = without_indentation(line);
  return has_if_ && is_whole() && !line.empty() && first_token(line) == "else";
}

void BlockJoiner::replace_line_end(std::string_view& next_line) {
  if (context_ == String) {
    const bool takes_escape = keyword_ == "print" && parentheses_ == 0;
    text_ += takes_escape && !text_.ends_with('\\') ? std::string("\\n") : std::string(1, kLineBreak);
    return;
  }
  next_line = without_indentation(next_line);
  if (context_ == LineComment) bracket_line_comment();
  if (std::exchange(ends_in_backslash_, false)) {
    text_.pop_back();
    if (latest_ == Token::Number && latest_end_ == text_.size()) return;
  } else if (context_ == Code) {
    line_has_ended_since_latest_ = true;
  }
  if (!text_.ends_with(' ') && !next_line.empty()) text_ += ' ';
}

// A # comment would swallow the lines after it.
void BlockJoiner::bracket_line_comment() {
  std::string words = text_.substr(comment_start_ + 1);
  for (std::size_t end = 0; (end = words.find("*/", end)) != std::string::npos;) words.insert(++end, " ");
  text_.resize(comment_start_);
  text_ += "/*" + words + " */";
  context_ = Code;
}

std::size_t BlockJoiner::take_code(std::string_view rest) {
  const std::string_view token = first_token(rest);
  ends_in_backslash_ = rest == "\\";
  if (token == "#" || token == "/*") {
    context_ = token == "#" ? LineComment : BlockComment;
    comment_start_ = text_.size();
  } else if (!is_blank(token[0]) && !ends_in_backslash_) {
    if (std::exchange(line_has_ended_since_latest_, false)) separate_from(token);
    latest_ = follow(token);
    latest_end_ = text_.size() + token.size();
  }
  text_ += token;
  return token.size();
}

std::size_t BlockJoiner::take_string_or_comment(std::string_view rest) {
  const std::string_view closer = context_ == String ? "\"" : "*/";
  const std::size_t end = context_ == LineComment ? std::string_view::npos : rest.find(closer);
  const std::string_view taken = end == std::string_view::npos ? rest : rest.substr(0, end + closer.size());
  text_ += taken;
  if (end != std::string_view::npos && std::exchange(context_, Code) == String) latest_end_ = text_.size();
  return taken.size();
}

// Whether a line end needs a semicolon shows only at the next token.
void BlockJoiner::separate_from(std::string_view token) {
  if (latest_ == Token::FunctionBrace && needs_break_after_function_brace_)
    text_.insert(latest_end_, 1, kLineBreak);
  if (latest_ != Token::Number && latest_ != Token::Other) return;
  // GNU bc takes no semicolon before else, and needs one after an auto list.
  if (token != "else" && (token != "}" || keyword_ == "auto")) text_.insert(latest_end_, ";");
  keyword_.clear();
  parentheses_ = 0;
}

BlockJoiner::Token BlockJoiner::follow(std::string_view token) {
  if (starts_head(token) || token == "print" || token == "auto") keyword_ = token;
  if (token == "if") has_if_ = true;
  if (token == "\"") context_ = String;
  if (token == "(") ++parentheses_;
  if (token == ")" && parentheses_ > 0 && --parentheses_ == 0 && starts_head(keyword_)) {
    if (keyword_ != "define") keyword_.clear();
    return Token::Head;
  }
  if (token == "{") ++braces_;
  if (token == "}" && braces_ > 0) --braces_;
  if (token == "{" || token == "}" || token == "else" || (token == ";" && parentheses_ == 0)) {
    const bool is_in_definition = std::exchange(keyword_, "") == "define";
    if (token == "{") return is_in_definition ? Token::FunctionBrace : Token::Separator;
    return token == "else" ? Token::Head : token == ";" ? Token::Separator : Token::Other;
  }
  return is_part_of_number(token[0]) ? Token::Number : Token::Other;
}

}  // namespace bc::terminal
