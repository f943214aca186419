// Suggestions for words: capitals, mistyped keywords, and the words of other languages.
#include "diagnostics/near_name.h"
#include "syntax/errors/suggestions.h"
#include "syntax/help_topics.h"
#include "text/encoding.h"

namespace bc::syntax {
namespace {

using Text = std::string_view;

std::string in_lower_case(Text word) {
  std::string lower = abridge(word);
  for (char& c : lower) c = is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

bool may_advise_keyword(Text word, const ErrorContext& context) {
  const auto topics = help_topics();
  const auto topic = std::ranges::find(topics, word, &HelpTopic::name);
  return topic != topics.end() && context.may_advise(topic->dialects) &&
         !context.standard.freed_words.has(word);
}

// Capitals are digits, so a word of both cases falls apart into names and numbers.
std::string suggestion_for_split_word(const ErrorContext& context) {
  const Text word = context.word;
  if (word.empty() || word.data() == context.found.text.data()) return {};
  const bool may_be_hex = word.find_first_not_of("0123456789abcdefABCDEF") == Text::npos;
  if (is_lower(word[0]) || is_upper(word[0])) {
    return may_be_hex ? "names are written in lower case, and hexadecimal digits in upper case"
                      : "names are written in lower case: " + in_lower_case(word);
  }
  if (context.found.text == "e" && context.found.touches(context.next) && context.next.is_any({"-", "+"})) {
    return context.may_advise(Construct::Exponent) ? "an exponent needs digits, as in 1e-3"
                                                   : "a power of ten is written as in 10^-3";
  }
  if (context.found.text.starts_with('x') && is_digit(context.found.text.back()))
    return "a product is written with *";
  return may_be_hex ? "hexadecimal digits are written in upper case, and a product needs *"
                    : "a product needs *";
}

// A word in capitals is a number, and is a mistake where only a name or a keyword can stand.
std::string suggestion_for_capitals(const ErrorContext& context) {
  // The parser has already closed an empty list of parameters.
  const bool is_first_parameter =
      context.previous.kind == TOKEN_OPEN_PAREN && !kKeywords.has(context.open.owner.kind);
  const bool wants_name = context.found.kind == TOKEN_NUMBER && !context.allows(TOKEN_NUMBER) &&
                          (context.allows(TOKEN_NAME) || is_first_parameter);
  const Text word = wants_name                              ? context.word
                    : context.previous.kind == TOKEN_NUMBER ? context.previous.text
                                                            : Text();
  if (word.empty() || !is_upper(word[0])) return {};
  const std::string lower = in_lower_case(word);
  if (wants_name || may_advise_keyword(lower, context) || context.found.kind == TOKEN_ASSIGN ||
      context.found.is_any({"(", "[", "++", "--"})) {
    return "names are written in lower case: " + lower;
  }
  return {};
}

// Words as other languages have them, which are plain names here.
std::string suggestion_for_foreign_word(const ErrorContext& context) {
  const SpelledToken& previous = context.previous;
  const SpelledToken infix =
      context.follows_operand() && !context.is_declaring ? context.found : SpelledToken();
  if (infix.is_any({"and", "or"}) || previous.text == "not") {
    return context.may_advise(Construct::And)
               ? "the logical operators are &&, || and !"
               : "a condition is one comparison; for two, put one if inside another";
  }
  if (infix.text == "mod") {
    return context.may_advise(kNoDialect) ? "for a remainder write " + call_with_operands("mod", context)
                                          : "for a remainder write % at scale 0";
  }
  if (infix.text == "x" && previous.kind == TOKEN_NUMBER) return "a product is written with *";
  if (previous.is_any({"then", "do"}))
    return "a body follows its condition directly, in braces if it is long";
  const SpelledToken& callee = previous.kind == TOKEN_CLOSE_PAREN ? context.closed.owner : previous;
  for (const SpelledToken& word : {context.found, callee}) {
    if (word.is_any({"elif", "elsif", "elseif"}) && may_advise_keyword("else", context))
      return "write else if, as two words";
  }
  if (context.found.kind != TOKEN_NAME) return {};
  if (previous.is_any({"def", "function", "func", "fn"})) return "a function starts with define";
  if (previous.is_any({"let", "var", "int", "float", "local"}))
    return "a variable needs no declaring; a function lists its own after auto";
  return {};
}

// A mistyped keyword is a name, so the error comes where the text stops making sense as one.
std::string suggestion_for_near_keyword(const ErrorContext& context) {
  const auto offer = [&](const SpelledToken& typed, std::initializer_list<Text> keywords) -> std::string {
    if (typed.kind != TOKEN_NAME) return {};
    NearName near(typed.text);
    for (const Text keyword : keywords) {
      if (may_advise_keyword(keyword, context)) near.consider(keyword);
    }
    if (near.best().empty()) return {};
    return abridge(typed.text).append(" is no keyword: did you mean ").append(near.best()).append("?");
  };
  const int kind = context.found.kind;
  if (kind == TOKEN_SEMICOLON) return offer(context.open.owner, {"for"});
  if (kAfterStatement.has(kind) || kOperatorsAfterOperand.has(kind) || context.is_declaring) return {};
  std::string suggestion;
  if (context.before_previous.kind == TOKEN_DEFINE) {
    suggestion = offer(context.previous, {"void"});
  } else if (context.previous.kind == TOKEN_CLOSE_PAREN) {
    suggestion = offer(context.closed.owner, {"while", "if"});
  } else if (kBeforeStatement.has(context.before_previous.kind)) {
    suggestion = offer(context.previous, {"return", "print", "define", "else", "auto", "while", "break",
                                          "continue", "sqrt", "length", "scale"});
  }
  return suggestion.empty() && context.allows(TOKEN_SEMICOLON) ? offer(context.found, {"else"}) : suggestion;
}

}  // namespace

std::string suggestion_for_include(const ErrorContext& context) {
  constexpr TokenSet kStartsFileName{TOKEN_STRING, TOKEN_NAME, TOKEN_LAST, TOKEN_ILLEGAL};
  const SpelledToken& file = context.second;
  if (!context.first.is_any({"include", "import", "source", "load", "require", "use", "using", "from"}))
    return {};
  // As in `include <lib.bc>` and `source /etc/lib.bc`, but not `load / 2`.
  const bool starts_path = file.is_any({"<", "/"}) && !context.first.touches(file) &&
                           is_word_character(context.text.from(file.end)[0]);
  if (!kStartsFileName.has(file.kind) && !starts_path) return {};
  std::string advice = "a program cannot load a file; files are named on the command line";
  if (file.kind != TOKEN_STRING || file.text.size() == 2) return advice;
  return advice + ", as in bc " + abridge(file.text.substr(1, file.text.size() - 2));
}

std::string suggestion_for_word(const ErrorContext& context) {
  for (const auto find : {suggestion_for_include, suggestion_for_split_word, suggestion_for_capitals,
                          suggestion_for_foreign_word, suggestion_for_near_keyword}) {
    if (std::string suggestion = find(context); !suggestion.empty()) return suggestion;
  }
  return {};
}

}  // namespace bc::syntax
