// The words of a syntax error: what was found, and what was expected or how to cure it.
#include <string>
#include <vector>

#include "syntax/errors/error_context.h"

namespace bc::syntax {
namespace {

std::string with_suggestion(std::string message, std::string_view cure) {
  if (!cure.empty()) message.append("; ").append(cure);
  return message;
}

std::string illegal_character(std::string_view character) {
  const auto byte = static_cast<unsigned char>(character[0]);
  std::string shown(character.substr(0, character_length(character)));
  if (byte < ' ' || byte == 0x7F) {
    shown = {'^', static_cast<char>(byte ^ 0x40)};
  } else if (byte >= 0x80 && shown.size() == 1) {
    shown = {'\\', static_cast<char>('0' + (byte >> 6)), static_cast<char>('0' + (byte >> 3 & 7)),
             static_cast<char>('0' + (byte & 7))};
  }
  return with_suggestion("illegal character: " + shown, suggestion_for_character(shown));
}

// The character after a $ that starts a word, or a space if there is no such $.
char after_dollar(const ErrorContext& context) {
  if (context.previous_kind == TOKEN_DOLLAR && context.touches &&
      (context.kind == TOKEN_NAME || context.kind == TOKEN_NUMBER)) {
    return context.found[0];
  }
  return context.kind == TOKEN_DOLLAR ? context.next() : ' ';
}

std::string describe_found(const ErrorContext& context) {
  switch (context.kind) {
    case TOKEN_YYEOF: return "the end of input";
    case TOKEN_NEWLINE: return "the end of the line";
    case TOKEN_STRING: return "a string";
    case TOKEN_NUMBER: return "the number " + abridge(context.found);
    default: return std::string("'").append(abridge(context.found)).append("'");
  }
}

std::string describe_expected(const ErrorContext& context) {
  if (context.allows(TOKEN_WHILE)) return "a statement";
  if (context.allows(TOKEN_NUMBER)) return "an expression";
  if (context.allows(TOKEN_SETTING)) return "a variable";

  // By now the parser has closed any expression, so its operators are not all in the list.
  std::vector<std::string> choices;
  const bool may_go_on = context.follows_operand() && !context.allows(TOKEN_NAME) &&
                         !context.allows(TOKEN_OPEN_BRACE) && !context.allows(TOKEN_OPEN_PAREN);
  if (may_go_on && !(context.is_declaring && context.allows(TOKEN_COMMA))) {
    choices.emplace_back(context.is_declaring ? "','" : "an operator");
  }
  for (const auto [kind, name] : context.expected) {
    if (kind == TOKEN_YYEOF || (is_operator(kind) && may_go_on)) continue;
    choices.push_back(is_lower(name[0]) || name[0] == '\'' ? name
                                                           : std::string("'").append(name).append("'"));
  }
  std::string text;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    text += (i == 0 ? "" : i + 1 == choices.size() ? " or " : ", ") + choices[i];
  }
  return text;
}

// As `$a * $b` gives it when either is empty.
bool lacks_operand(const ErrorContext& context) {
  const auto is_binary = [](int kind) { return is_operator(kind) && kind < TOKEN_DOLLAR; };
  return context.allows(TOKEN_NUMBER) && (is_binary(context.kind) || is_binary(context.previous_kind)) &&
         (is_binary(context.kind) || context.ends_line() || context.kind == TOKEN_CLOSE_PAREN ||
          context.kind == TOKEN_SEMICOLON);
}

}  // namespace

ErrorContext::ErrorContext(const Lexer& lexer, bool is_declaring, std::span<const ExpectedToken> expected)
    : kind(lexer.latest().kind),
      previous_kind(lexer.previous().kind),
      found(lexer.text().slice(lexer.latest().start, lexer.latest().end - lexer.latest().start)),
      previous(lexer.text().slice(lexer.previous().start, lexer.previous().end - lexer.previous().start)),
      before(lexer.text().locate(lexer.latest().start).before),
      after(lexer.text().from(lexer.latest().end)),
      touches(previous_kind != 0 && lexer.previous().end == lexer.latest().start),
      is_declaring(is_declaring),
      expected(expected) {}

std::string describe(const ErrorContext& context) {
  if (context.kind == TOKEN_ILLEGAL) return illegal_character(context.found);
  if (context.kind == TOKEN_OPEN_STRING) {
    const bool has_curly_end = context.found.find("”") != std::string_view::npos;
    return with_suggestion("illegal character: \" starts a string that is never closed",
                           has_curly_end ? suggestion_for_character("”") : "");
  }
  if (context.kind == TOKEN_OPEN_COMMENT) return "EOF encountered in a comment: this /* has no */";
  if (const char c = after_dollar(context); is_word_character(c) || c == '{' || c == '(') {
    return std::string("illegal character: $; ") +
           (is_digit(c) ? "leave out a currency sign; for a shell variable,"
                        : "the shell did not expand this variable:") +
           " use double quotes around it, not single";
  }
  const std::string message = "syntax error: found " + describe_found(context);
  if (const std::string cure = suggestion_for(context); !cure.empty()) return with_suggestion(message, cure);
  return with_suggestion(
      message + ", expected " + describe_expected(context),
      lacks_operand(context) ? "an operand is missing, perhaps an empty shell variable" : "");
}

}  // namespace bc::syntax
