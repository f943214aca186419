// The common errors, each with what to write instead. A cure is offered only where the text allows its
// cause.
#include <algorithm>
#include <initializer_list>
#include <string>

#include "syntax/errors/error_context.h"
#include "syntax/topics.h"

namespace bc::syntax {
namespace {

using Text = std::string_view;

bool is_any(Text text, std::initializer_list<Text> choices) {
  return std::ranges::find(choices, text) != choices.end();
}

Text leading_word(Text text) {
  return text.substr(0, std::ranges::find_if_not(text, is_word_character) - text.begin());
}

// Blanks after it are passed over.
Text trailing_word(Text text) {
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text.substr(std::find_if_not(text.rbegin(), text.rend(), is_word_character).base() - text.begin());
}

std::string in_lower_case(Text word) {
  std::string lower = abridge(word);
  for (char& c : lower) c = is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

bool spells_keyword(Text word) {
  return std::ranges::count(topics(), word, &Topic::name) != 0;
}

// The innermost bracket that is open at the end of the text, and the word before it.
struct Enclosure {
  char bracket = ' ';
  Text owner;
};

Enclosure enclosure(Text text) {
  for (std::size_t depth = 0; !text.empty();) {
    const char c = text.back();
    text.remove_suffix(1);
    if (c == ')' || c == ']') ++depth;
    if ((c == '(' || c == '[') && depth-- == 0) return {c, trailing_word(text)};
  }
  return {};
}

// Capitals are digits, so a word of both cases falls apart into names and numbers.
std::string suggestion_for_split_word(const ErrorContext& context) {
  const Text head = trailing_word(context.before);
  const std::string word = std::string(head).append(context.found).append(leading_word(context.after));
  const bool may_be_hex = word.find_first_not_of("0123456789abcdefABCDEF") == Text::npos;
  const std::string name_cure = "names are written in lower case: " + in_lower_case(word);
  if (!is_digit(word[0]) && !head.empty()) {
    return may_be_hex ? "names are written in lower case, and hexadecimal digits in upper case" : name_cure;
  }
  if (context.found == "e" && (context.next() == '-' || context.next() == '+'))
    return "an exponent needs digits, as in 1e-3";
  if (context.found.starts_with('x') && is_digit(context.found.back())) return "a product is written with *";
  return may_be_hex ? "hexadecimal digits are written in upper case, and a product needs *"
                    : "a product needs *";
}

// A word in capitals is a number, and is a mistake where only a name or a keyword can stand.
std::string suggestion_for_capitals(const ErrorContext& context) {
  // The parser has already closed an empty list of parameters.
  const bool is_first_parameter =
      context.previous_kind == TOKEN_OPEN_PAREN && !spells_keyword(enclosure(context.before).owner);
  const bool wants_name = context.kind == TOKEN_NUMBER && !context.allows(TOKEN_NUMBER) &&
                          (context.allows(TOKEN_NAME) || is_first_parameter);
  const Text word = wants_name
                        ? leading_word({context.found.data(), context.found.size() + context.after.size()})
                    : context.previous_kind == TOKEN_NUMBER ? context.previous
                                                            : Text();
  if (word.empty() || !is_upper(word[0])) return {};
  const std::string lower = in_lower_case(word);
  if (wants_name || spells_keyword(lower) || context.kind == TOKEN_ASSIGN ||
      is_any(context.found, {"(", "[", "++", "--"})) {
    return "names are written in lower case: " + lower;
  }
  return {};
}

std::string suggestion_for_comma(const ErrorContext& context) {
  const Enclosure around = enclosure(context.before);
  if (around.bracket == '[' && !around.owner.empty()) return "an array has one subscript";
  if (is_any(around.owner, {"sqrt", "length", "scale"}))
    return std::string(around.owner) + " takes one argument";
  if (around.owner == "print") return "print takes its items without parentheses";
  if (around.owner == "for") return "for takes three expressions with semicolons between them";
  if (context.previous_kind == TOKEN_NUMBER && context.touches && is_digit(context.next())) {
    const Text digits = leading_word(context.after);
    const bool has_two_points =
        context.previous.find('.') != Text::npos && context.after.substr(digits.size()).starts_with('.');
    if (!has_two_points) return "the decimal mark is a point (2.5), and digits are not grouped";
  }
  if (around.owner == "return") return "a function returns one value";
  if (around.bracket == ' ' && context.follows_operand())
    return "statements are separated by ; and print takes a list";
  return {};
}

Text suggestion_for_assignment(const ErrorContext& context) {
  if (is_keyword(context.previous_kind) && !context.follows_operand())
    return "a keyword cannot be a variable";
  if (context.previous == "==" && context.touches) return "to compare write ==";
  if (context.previous == "*" && context.found == "*=" && context.touches)
    return "for a power write ^=, not **=";
  if (context.found == "=" && (context.next() == '<' || context.next() == '>'))
    return "the = comes last: write <= or >=";
  if (context.found != "=" || !context.follows_operand() || context.is_declaring) return {};
  if (context.allows(TOKEN_OPEN_BRACE))
    return "a function's body goes in braces: define f(x) { return (x^2) }";
  const std::size_t next = context.after.find_first_not_of(" \t?");
  if (next == Text::npos || is_any(context.after.substr(next, 1), {"\n", "\r", ";"})) {
    return "leave out the =, since an expression alone prints its value";
  }
  if (context.previous_kind == TOKEN_CLOSE_PAREN && context.allows(TOKEN_NEWLINE)) {
    const Text callee = enclosure(context.before.substr(0, context.before.rfind(')'))).owner;
    if (!callee.empty() && !spells_keyword(callee)) {
      return "a function is defined as in define f(x) { return (x^2) }, and an element is set as in a[i] = 1";
    }
  }
  return "only a variable can be assigned; to compare write ==";
}

// Operators as other languages and calculators spell them.
Text suggestion_for_operator(const ErrorContext& context) {
  const std::string pair =
      context.touches ? std::string(context.previous.substr(0, 2)).append(context.found.substr(0, 1)) : "";
  if (pair == "**") return "for a power write ^, not **";
  if (pair == "//" || (context.found == "/" && context.next() == '/')) {
    return context.found == "/" && context.next() == '/'
               ? "a comment starts with #, or stands in /* */"
               : "a comment starts with #, and / at scale 0 gives a whole quotient";
  }
  if (pair == "<>") return "for 'not equal' write !=";
  if (pair == "=<" || pair == "=>") return "the = comes last: write <= or >=";
  if (is_any(pair, {"=*", "=/", "=%", "=^"})) return "the = comes last, as in *=";
  if (context.kind == TOKEN_OLD_ASSIGN) return "to add write +=, and to assign leave out the plus";
  if (context.previous_kind == TOKEN_PERCENT && context.allows(TOKEN_NUMBER)) {
    return "% gives a remainder and needs an operand after it; for a percentage write /100";
  }
  if (!context.follows_operand() || context.is_declaring) return {};
  if (context.kind == TOKEN_NOT) return "for a factorial write factorial(n) under -l, and for 'not equal' !=";
  if (context.kind == TOKEN_AMPERSAND) return "'and' is &&, and bitwise 'and' is band(a, b) under -l";
  if (context.kind == TOKEN_INCREMENT || context.kind == TOKEN_DECREMENT) {
    return "only a variable can be stepped; between two signs put a space";
  }
  return {};
}

// Words as other languages have them, which are plain names here.
Text suggestion_for_foreign_word(const ErrorContext& context) {
  const Text found =
      context.kind == TOKEN_NAME && context.follows_operand() && !context.is_declaring ? context.found : "";
  if (is_any(found, {"and", "or"}) || context.previous == "not")
    return "the logical operators are &&, || and !";
  if (found == "mod") return "for a remainder write mod(a, b)";
  if (found == "x" && context.previous_kind == TOKEN_NUMBER) return "a product is written with *";
  if (is_any(context.previous, {"then", "do"}))
    return "a body follows its condition directly, in braces if it is long";
  if (context.kind != TOKEN_NAME) return {};
  if (is_any(context.previous, {"def", "function", "func", "fn"})) return "a function starts with define";
  if (is_any(context.previous, {"let", "var", "int", "float", "local"})) {
    return "a variable needs no declaring; a function lists its own after auto";
  }
  return {};
}

// Two operands with nothing between them.
Text suggestion_for_neighbours(const ErrorContext& context) {
  if (context.is_declaring || context.allows(TOKEN_OPEN_BRACE)) return {};
  if (context.previous_kind == TOKEN_NUMBER && context.found.starts_with('.') && context.touches) {
    if (context.previous.find_first_of("xob") != Text::npos) return "a number with a prefix is whole";
    return context.previous.find('e') != Text::npos ? "an exponent is whole"
                                                    : "a number has one point, and digits are not grouped";
  }
  if (context.previous_kind == TOKEN_NUMBER && context.kind == TOKEN_NUMBER &&
      leading_word(context.found).size() == 3 && context.previous.size() <= 3) {
    return "digits are not grouped, and two numbers need an operator between them";
  }
  const bool starts_operand =
      context.kind == TOKEN_OPEN_PAREN || context.kind == TOKEN_NAME || context.kind == TOKEN_SQRT;
  if (context.previous_kind == TOKEN_NUMBER && starts_operand &&
      (context.touches || context.kind == TOKEN_OPEN_PAREN)) {
    return "a product needs *";
  }
  if (context.previous_kind == TOKEN_CLOSE_PAREN && context.touches &&
      (starts_operand || context.kind == TOKEN_NUMBER)) {
    return "a product needs *";
  }
  if (context.previous_kind == TOKEN_NAME && (context.kind == TOKEN_NUMBER || context.kind == TOKEN_STRING) &&
      !context.allows(TOKEN_OPEN_PAREN)) {
    return "a function's arguments go in parentheses, and two operands need an operator between them";
  }
  return {};
}

Text suggestion_for_structure(const ErrorContext& context) {
  if (context.kind == TOKEN_ELSE && context.allows(TOKEN_SEMICOLON))
    return "no if is open here; a body of several statements needs braces";
  if (context.kind == TOKEN_DEFINE && (context.allows(TOKEN_WHILE) || !context.allows(TOKEN_NAME)))
    return "functions cannot be defined inside braces or other statements";
  if (is_keyword(context.kind) && context.allows(TOKEN_NAME) && !context.allows(TOKEN_SETTING))
    return "a keyword cannot be a name";
  if (context.kind == TOKEN_CLOSE_PAREN && enclosure(context.before).bracket == ' ' &&
      context.allows(TOKEN_SEMICOLON))
    return "it has no ( before it";
  if (context.kind == TOKEN_CLOSE_BRACKET && context.previous_kind == TOKEN_OPEN_BRACKET) {
    return "an element needs a subscript; a whole array can only be an argument";
  }
  if (context.allows(TOKEN_NUMBER) &&
      (context.kind == TOKEN_OPEN_BRACKET || context.kind == TOKEN_OPEN_BRACE)) {
    return "expressions are grouped by ( ) alone, and an array is set an element at a time";
  }
  if (context.previous_kind == TOKEN_OPEN_PAREN && !context.ends_line() &&
      is_any(enclosure(context.before).owner, {"read", "random"})) {
    return "this function takes no argument";
  }
  return {};
}

}  // namespace

std::string suggestion_for(const ErrorContext& context) {
  if (context.kind == TOKEN_BAD_PREFIXED) {
    if (context.found[1] == 'x') return "0x takes the digits 0 to 9 and A to F";
    return context.found[1] == 'o'
               ? "0o takes the digits 0 to 7"
               : "0b takes the digits 0 and 1, and hexadecimal digits are written in upper case";
  }
  if (context.touches && !context.found.empty() && is_word_character(context.found[0]) &&
      !context.previous.empty() && (is_word_character(context.previous.back()))) {
    return suggestion_for_split_word(context);
  }
  if (std::string cure = suggestion_for_capitals(context); !cure.empty()) return cure;
  if (context.kind == TOKEN_COMMA && !context.is_declaring) return suggestion_for_comma(context);
  if (context.kind == TOKEN_ASSIGN) return std::string(suggestion_for_assignment(context));
  for (const auto find : {suggestion_for_operator, suggestion_for_foreign_word, suggestion_for_neighbours,
                          suggestion_for_structure}) {
    if (const Text cure = find(context); !cure.empty()) return std::string(cure);
  }
  return {};
}

std::string_view suggestion_for_character(Text shown) {
  if (is_any(shown, {"“", "”", "„", "‘", "’", "\\223", "\\224"}))
    return "replace curly quotes by straight ones (\")";
  if (shown == "'") return "strings go in double quotes (\"), and digits are not grouped";
  if (shown == "`") return "the shell did not run this command: use double quotes around it, not single";
  if (is_any(shown, {"–", "—", "\\226", "\\227"})) return "for a minus sign write -";
  if (is_any(shown, {"·", "⋅", "∙", "✕"})) return "for a product write *";
  if (is_any(shown, {"²", "³"})) return "for a power write ^, as in x^2";
  if (is_any(shown, {"≤", "≥", "≠"})) return "the comparisons are <=, >= and !=";
  if (is_any(shown, {"€", "£", "¥", "₹"})) return "leave out the currency sign";
  if (shown == "√") return "for a square root write sqrt(x)";
  if (shown == "π") return "for pi write pi() under -l";
  if (shown == "°") return "angles are in radians; d2r(x) converts degrees under -l";
  if (shown == "|") return "'or' is ||, bitwise 'or' is bor(a, b) under -l, and |x| is abs(x)";
  if (shown == "~") return "bitwise 'not' is bnot(x) under -l";
  if (shown == "?") return "to choose a value, use if and else";
  if (shown == ":") return "to divide write /, to assign =, and a body goes in braces";
  if (shown == "_") return "a name starts with a letter and is in lower case, and digits are not grouped";
  if (shown == "\\") return "a backslash continues a line only as its last character";
  if (shown == "^@") return "if this is UTF-16, save it with a byte-order mark or as UTF-8";
  if (shown == "^[")
    return "this starts a colour code or a special key; turn colour off where the text came from";
  return {};
}

}  // namespace bc::syntax
