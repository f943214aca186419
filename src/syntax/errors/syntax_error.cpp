// The words of a syntax error: what was found, and what was expected or what to write instead.
#include <string>
#include <vector>

#include "syntax/errors/error_context.h"
#include "syntax/errors/suggestions.h"
#include "text/encoding.h"

namespace bc::syntax {
namespace {

std::string with_suggestion(std::string message, std::string_view suggestion) {
  if (!suggestion.empty()) message.append("; ").append(suggestion);
  return message;
}

// A control character is shown as ^A, and a byte that is not UTF-8 as \377.
std::string shown_character(std::string_view text) {
  const auto byte = static_cast<unsigned char>(text[0]);
  const std::size_t length = character_length(text);
  if (byte < ' ' || byte == 0x7F) return {'^', static_cast<char>(byte ^ 0x40)};
  if (byte < 0x80 || length > 1) return std::string(text.substr(0, length));
  return {'\\', static_cast<char>('0' + (byte >> 6)), static_cast<char>('0' + (byte >> 3 & 7)),
          static_cast<char>('0' + (byte & 7))};
}

// For a $ that starts a word, as in $5, $x, ${x} or $(command). Otherwise nothing.
std::string_view suggestion_for_dollar(const ErrorContext& context) {
  const bool is_taken_as_operator =
      context.previous.kind == TOKEN_DOLLAR && context.found.kind != TOKEN_DOLLAR;
  const SpelledToken& dollar = is_taken_as_operator ? context.previous : context.found;
  const SpelledToken& after = is_taken_as_operator ? context.found : context.next;
  if (dollar.kind != TOKEN_DOLLAR || after.text.empty() || !dollar.touches(after)) return {};
  if (is_digit(after.text[0])) {
    return context.is_typed ? "leave out a currency sign"
                            : "leave out a currency sign; for a shell variable, use double quotes around it, "
                              "not single";
  }
  if (!is_word_character(after.text[0]) && (is_taken_as_operator || !after.is_any({"{", "("}))) return {};
  return context.is_typed ? "a variable is written without it, and those of the shell cannot be read here"
                          : "the shell did not expand this variable: use double quotes around it, not single";
}

std::string describe_found(const SpelledToken& found) {
  switch (found.kind) {
    case TOKEN_YYEOF: return "the end of input";
    case TOKEN_NEWLINE: return "the end of the line";
    case TOKEN_STRING: return "a string";
    case TOKEN_NUMBER: return "the number " + abridge(found.text);
    default: return std::string("'").append(abridge(found.text)).append("'");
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
    if (kind == TOKEN_YYEOF || (kOperatorsAfterOperand.has(kind) && may_go_on)) continue;
    if (context.allows(TOKEN_NAME) &&
        ((kind == TOKEN_STAR && !context.may_advise(Construct::StarReference)) ||
         (kind == TOKEN_AMPERSAND && !context.may_advise(Construct::AmpersandReference)))) {
      continue;
    }
    choices.push_back(is_lower(name[0]) || name[0] == '\'' ? name
                                                           : std::string("'").append(name).append("'"));
  }
  std::string text;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    text += (i == 0 ? "" : i + 1 == choices.size() ? " or " : ", ") + choices[i];
  }
  return text;
}

// An operand is missing when a shell variable in `$a * $b` is empty, or when someone starts with an operator
// to go on from the last result, as on a calculator.
std::string_view suggestion_for_missing_operand(const ErrorContext& context) {
  const int kind = context.found.kind;
  const bool ends_operand = context.ends_line() || kind == TOKEN_CLOSE_PAREN || kind == TOKEN_SEMICOLON;
  const bool is_missing =
      kBinaryOperators.has(kind) || (kBinaryOperators.has(context.previous.kind) && ends_operand);
  if (!is_missing || !context.allows(TOKEN_NUMBER)) return {};
  if (!context.is_typed) return "an operand is missing, perhaps an empty shell variable";
  return context.previous.kind == TOKEN_YYEOF && context.may_advise(Construct::Last)
             ? "an operand is missing; to go on from the last result, start with last"
             : "an operand is missing";
}

}  // namespace

std::string describe(const ErrorContext& context) {
  const SpelledToken& found = context.found;
  if (found.kind == TOKEN_ILLEGAL) {
    const std::string shown = shown_character(found.text);
    const std::string about_files = suggestion_for_include(context);
    return with_suggestion("illegal character: " + shown,
                           about_files.empty() ? suggestion_for_character(shown, context) : about_files);
  }
  if (found.kind == TOKEN_OPEN_STRING) {
    const bool has_curly_end = found.text.find("”") != std::string_view::npos;
    return with_suggestion("illegal character: \" starts a string that is never closed",
                           has_curly_end ? suggestion_for_character("”", context) : "");
  }
  if (found.kind == TOKEN_OPEN_COMMENT) return "EOF encountered in a comment: this /* has no */";
  if (const std::string_view suggestion = suggestion_for_dollar(context); !suggestion.empty())
    return with_suggestion("illegal character: $", suggestion);

  const std::string message = "syntax error: found " + describe_found(found);
  if (const std::string suggestion = suggestion_for(context); !suggestion.empty())
    return with_suggestion(message, suggestion);
  return with_suggestion(message + ", expected " + describe_expected(context),
                         suggestion_for_missing_operand(context));
}

}  // namespace bc::syntax
