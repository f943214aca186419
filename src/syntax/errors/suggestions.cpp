// Suggestions for numbers, operators and punctuation, and the order in which all are tried.
#include "syntax/errors/suggestions.h"

#include "text/encoding.h"

namespace bc::syntax {
namespace {

using Text = std::string_view;

constexpr TokenSet kSimpleOperands{TOKEN_NUMBER, TOKEN_NAME};

// The operand before the offending token, if it is a single token.
std::string left_operand(const ErrorContext& context) {
  const int before = context.before_previous.kind;
  const bool is_whole = !kBinaryOperators.has(before) || before == TOKEN_ASSIGN;
  return kSimpleOperands.has(context.previous.kind) && is_whole ? abridge(context.previous.text) : "...";
}

std::string right_operand(const ErrorContext& context) {
  const bool is_whole =
      !kOperatorsAfterOperand.has(context.after_next.kind) && !context.after_next.is_any({"(", "["});
  return kSimpleOperands.has(context.next.kind) && is_whole ? abridge(context.next.text) : "...";
}

bool holds_any(const SpelledToken& number, Text characters) {
  return number.text.find_first_of(characters) != Text::npos;
}

std::string suggestion_for_prefixed(const ErrorContext& context) {
  if (!context.may_advise(Construct::BasePrefix))
    return "for another base, set ibase and leave out the prefix";
  const char letter = context.found.text[1];
  return letter == 'x'   ? "0x takes the digits 0 to 9 and A to F"
         : letter == 'o' ? "0o takes the digits 0 to 7"
                         : "0b takes the digits 0 and 1, and hexadecimal digits are written in upper case";
}

std::string suggestion_for_comma(const ErrorContext& context) {
  const auto& [bracket, owner] = context.open;
  const SpelledToken& next = context.next;
  if (bracket.kind == TOKEN_OPEN_BRACKET && owner.kind == TOKEN_NAME) return "an array has one subscript";
  if (owner.is_any({"sqrt", "length", "scale"})) return std::string(owner.text) + " takes one argument";
  if (owner.kind == TOKEN_PRINT) return "print takes its items without parentheses";
  if (owner.kind == TOKEN_FOR) return "for takes three expressions with semicolons between them";
  if (context.previous.kind == TOKEN_NUMBER && context.touches_previous() && next.kind == TOKEN_NUMBER &&
      context.found.touches(next) && is_digit(next.text[0]) &&
      !(holds_any(context.previous, ".") && holds_any(next, "."))) {
    return "the decimal mark is a point (2.5), and digits are not grouped";
  }
  if (owner.kind == TOKEN_RETURN) return "a function returns one value";
  if (bracket.kind != TOKEN_YYEOF || !context.follows_operand()) return {};
  return context.may_advise(Construct::Print) ? "statements are separated by ; and print takes a list"
                                              : "statements are separated by ;";
}

std::string suggestion_for_assignment(const ErrorContext& context) {
  const SpelledToken& previous = context.previous;
  const SpelledToken& found = context.found;
  if (kKeywords.has(previous.kind) && !context.follows_operand()) return "a keyword cannot be a variable";
  if (previous.text == "==" && context.touches_previous()) return "to compare write ==";
  if (previous.text == "*" && found.text == "*=" && context.touches_previous())
    return "for a power write ^=, not **=";
  if (found.text != "=") return {};
  if (found.touches(context.next) && context.next.is_any({"<", ">"}))
    return "the = comes last: write <= or >=";
  if (!context.follows_operand() || context.is_declaring) return {};
  if (context.allows(TOKEN_OPEN_BRACE)) return "a function's body goes in braces: { return (...) }";
  if (kAfterStatement.has(context.next.kind) || context.next.text == "?")
    return "leave out the =, since an expression alone prints its value";
  if (const SpelledToken& callee = context.closed.owner;
      previous.kind == TOKEN_CLOSE_PAREN && callee.kind == TOKEN_NAME && context.allows(TOKEN_NEWLINE)) {
    const Text call = context.text.slice(callee.start, previous.end - callee.start);
    return "a function is defined as in define " + abridge(call) +
           " { return (...) }, and a subscript goes in [ ]";
  }
  return "only a variable can be assigned; to compare write ==";
}

std::string suggestion_for_factorial(const ErrorContext& context) {
  if (!context.may_advise(kBsdOnly)) return "there is no factorial sign, and 'not equal' is !=";
  return std::string("for a factorial write ") + (context.may_advise(kNoDialect) ? "factorial(" : "f(") +
         left_operand(context) + ") under -l, and for 'not equal' !=";
}

std::string suggestion_for_ampersand(const ErrorContext& context) {
  if (!context.may_advise(Construct::And)) return {};
  if (!context.may_advise(kBsdOnly)) return "'and' is &&";
  return "'and' is &&, and bitwise 'and' is " + call_with_operands("band", context) + library_note(context);
}

// Operators as other languages and calculators spell them.
std::string suggestion_for_operator(const ErrorContext& context) {
  const auto is_pair = [&](Text left, std::initializer_list<Text> right) {
    return context.touches_previous() && context.previous.text == left && context.found.is_any(right);
  };
  const char* const comments = context.may_advise(Construct::HashComment)
                                   ? "a comment starts with #, or stands in /* */"
                                   : "a comment stands in /* */";
  if (is_pair("*", {"*"})) return "for a power write ^, not **";
  if (context.found.text == "/" && context.found.touches(context.next) && context.next.text == "/")
    return comments;
  if (is_pair("/", {"/", "/="})) return std::string("/ at scale 0 gives a whole quotient, and ") + comments;
  if (is_pair("<", {">"})) return "for 'not equal' write !=";
  if (is_pair("=", {"<", ">"})) return "the = comes last: write <= or >=";
  if (is_pair("=", {"*", "/", "%", "^"}))
    return "the = comes last, as in " + std::string(context.found.text) + "=";
  if (context.found.kind == TOKEN_OLD_ASSIGN) return "to add write +=, and to assign leave out the plus";
  if (context.previous.kind == TOKEN_PERCENT && context.allows(TOKEN_NUMBER))
    return "% gives a remainder and needs an operand after it; for a percentage write /100";
  if (!context.follows_operand() || context.is_declaring) return {};
  if (context.found.kind == TOKEN_NOT) return suggestion_for_factorial(context);
  if (context.found.kind == TOKEN_AMPERSAND) return suggestion_for_ampersand(context);
  if (kSteps.has(context.found.kind)) return "only a variable can be stepped; between two signs put a space";
  return {};
}

// Two operands with nothing between them.
std::string suggestion_for_adjacent_operands(const ErrorContext& context) {
  const SpelledToken& previous = context.previous;
  const SpelledToken& found = context.found;
  const bool touches = context.touches_previous();
  if (context.is_declaring || context.allows(TOKEN_OPEN_BRACE)) return {};
  if (previous.kind == TOKEN_NUMBER && found.text.starts_with('.') && touches) {
    if (holds_any(previous, "xob")) return "a number with a prefix is whole";
    return holds_any(previous, "e") ? "an exponent is whole"
                                    : "a number has one point, and digits are not grouped";
  }
  if (previous.kind == TOKEN_NUMBER && found.kind == TOKEN_NUMBER && previous.text.size() <= 3 &&
      found.text.substr(0, found.text.find('.')).size() == 3) {
    return "digits are not grouped, and two numbers need an operator between them";
  }
  const bool starts_operand =
      found.kind == TOKEN_OPEN_PAREN || found.kind == TOKEN_NAME || found.kind == TOKEN_SQRT;
  if (previous.kind == TOKEN_NUMBER && found.kind == TOKEN_OPEN_PAREN) return "a product needs *";
  if (previous.kind == TOKEN_CLOSE_PAREN && touches && (starts_operand || found.kind == TOKEN_NUMBER))
    return "a product needs *";
  if (previous.kind == TOKEN_NAME && (found.kind == TOKEN_NUMBER || found.kind == TOKEN_STRING) &&
      !context.allows(TOKEN_OPEN_PAREN)) {
    return "a function's arguments go in parentheses, and two operands need an operator between them";
  }
  return {};
}

std::string suggestion_for_structure(const ErrorContext& context) {
  const int kind = context.found.kind;
  if (kind == TOKEN_ELSE && context.allows(TOKEN_SEMICOLON))
    return "no if is open here; a body of several statements needs braces";
  if (kind == TOKEN_DEFINE && (context.allows(TOKEN_WHILE) || !context.allows(TOKEN_NAME)))
    return "functions cannot be defined inside braces or other statements";
  if (kKeywords.has(kind) && context.allows(TOKEN_NAME) && !context.allows(TOKEN_SETTING))
    return "a keyword cannot be a name";
  if (kind == TOKEN_CLOSE_PAREN && context.open.mark.kind == TOKEN_YYEOF && context.allows(TOKEN_SEMICOLON))
    return "it has no ( before it";
  if (kind == TOKEN_CLOSE_BRACKET && context.previous.kind == TOKEN_OPEN_BRACKET)
    return "an element needs a subscript; a whole array can only be an argument";
  if (context.allows(TOKEN_NUMBER) && (kind == TOKEN_OPEN_BRACKET || kind == TOKEN_OPEN_BRACE))
    return "expressions are grouped by ( ) alone, and an array is set an element at a time";
  if (context.previous.kind == TOKEN_OPEN_PAREN && !context.ends_line() && !context.allows(TOKEN_NUMBER) &&
      context.open.owner.is_any({"read", "random"})) {
    return "this function takes no argument";
  }
  return {};
}

}  // namespace

std::string call_with_operands(Text function, const ErrorContext& context) {
  return std::string(function) + "(" + left_operand(context) + ", " + right_operand(context) + ")";
}

std::string suggestion_for(const ErrorContext& context) {
  if (context.found.kind == TOKEN_BAD_PREFIXED) return suggestion_for_prefixed(context);
  if (std::string suggestion = suggestion_for_word(context); !suggestion.empty()) return suggestion;
  if (context.found.kind == TOKEN_COMMA && !context.is_declaring) return suggestion_for_comma(context);
  if (context.found.kind == TOKEN_ASSIGN) return suggestion_for_assignment(context);
  for (const auto find :
       {suggestion_for_operator, suggestion_for_adjacent_operands, suggestion_for_structure}) {
    if (std::string suggestion = find(context); !suggestion.empty()) return suggestion;
  }
  return {};
}

}  // namespace bc::syntax
