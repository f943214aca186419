// The words of a syntax error: what was found, what was expected, and the cure for a common mistake.
#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "parser.h"
#include "syntax/diagnostic.h"
#include "syntax/lexer.h"

namespace bc::syntax {
namespace {

using Symbol = Parser::symbol_kind;
using Token = Parser::token;

constexpr std::string_view kCurlyQuotesCure = "; replace curly quotes by straight ones (\")";

bool is_lower(char c) {
  return c >= 'a' && c <= 'z';
}
bool is_upper(char c) {
  return c >= 'A' && c <= 'Z';
}
bool is_keyword(int kind) {
  return kind >= Token::AUTO && kind <= Token::WHILE;
}

// The offending token, the one before it, and those that would have fitted.
struct Scene {
  Scene(const Parser::context& context, const Lexer& lexer, const TreeBuilder& build)
      : kind(lexer.latest().kind),
        previous_kind(lexer.previous().kind),
        found(spelling(lexer, lexer.latest())),
        previous(spelling(lexer, lexer.previous())),
        after(lexer.text().from(lexer.latest().end)),
        touches(previous_kind != 0 && lexer.previous().end == lexer.latest().start),
        is_declaring(build.is_declaring()),
        expected(Parser::YYNTOKENS) {
    expected.resize(context.expected_tokens(expected.data(), Parser::YYNTOKENS));
  }

  static std::string_view spelling(const Lexer& lexer, const Lexer::Lexeme& token) {
    return lexer.text().slice(token.start, token.end - token.start);
  }
  bool allows(Parser::symbol_kind_type symbol) const { return std::ranges::count(expected, symbol) != 0; }
  // Bison gives a token of one character no name of its own.
  bool allows(std::string_view quoted) const {
    return std::ranges::count(expected, quoted, &Parser::symbol_name) != 0;
  }
  char next() const { return after.empty() ? '\n' : after[0]; }
  bool follows_operand() const {
    constexpr std::array<int, 10> kOperandEnds{
        Token::NUMBER, Token::NAME, Token::SCALE,     Token::SETTING,   ']',
        ')',           '$',         Token::INCREMENT, Token::DECREMENT, Token::LAST};
    return std::ranges::find(kOperandEnds, previous_kind) != kOperandEnds.end();
  }
  bool is_shell_variable() const {
    const char c = next();
    return (kind == '$' && (is_lower(c) || is_upper(c) || is_digit(c) || c == '{' || c == '(' || c == '_')) ||
           (previous_kind == '$' && touches && (kind == Token::NAME || kind == Token::NUMBER));
  }

  int kind;
  int previous_kind;
  std::string_view found;
  std::string_view previous;
  std::string_view after;
  bool touches;
  bool is_declaring;
  std::vector<Parser::symbol_kind_type> expected;
};

std::string illegal_character(std::string_view character) {
  const auto byte = static_cast<unsigned char>(character[0]);
  std::string shown(character.substr(0, character_length(character)));
  if (byte < ' ' || byte == 0x7F) {
    shown = {'^', static_cast<char>(byte ^ 0x40)};
  } else if (byte >= 0x80 && shown.size() == 1) {
    shown = {'\\', static_cast<char>('0' + (byte >> 6)), static_cast<char>('0' + (byte >> 3 & 7)),
             static_cast<char>('0' + (byte & 7))};
  }
  const auto is_any = [&](std::initializer_list<std::string_view> marks) {
    return std::ranges::find(marks, shown) != marks.end();
  };
  std::string_view cure;
  if (is_any({"“", "”", "„", "‘", "’", "\\223", "\\224"})) cure = kCurlyQuotesCure;
  if (is_any({"'"})) cure = "; strings go in double quotes (\")";
  if (is_any({"–", "—", "\\226", "\\227"})) cure = "; for a minus sign write -";
  if (is_any({"|"})) cure = "; 'or' is ||, and bitwise 'or' is bor(a, b) under -l";
  if (is_any({"\\"})) cure = "; a backslash continues a line only as its last character";
  if (is_any({"^@"})) cure = "; if this is UTF-16, save it with a byte-order mark or as UTF-8";
  return "illegal character: " + shown + std::string(cure);
}

std::string_view cure_for(const Scene& scene) {
  if (scene.kind == Token::OLD_ASSIGN) return "to add write +=, and to assign leave out the plus";
  if (scene.kind == Token::ELSE) return "else must be on the same line as the end of its if statement";
  if (scene.found.starts_with('*') && scene.previous_kind == '*' && scene.touches) {
    return "for a power write ^, not **";
  }
  if (scene.kind == ',' && scene.allows("']'")) return "an array has one subscript";
  if (scene.kind == Token::DEFINE) return "functions cannot be defined inside braces or other statements";
  if (scene.previous_kind == Token::NUMBER && scene.touches) {
    const char first = scene.found.empty() ? '\n' : scene.found[0];
    if (scene.kind == ',' && is_digit(scene.next())) {
      return "the decimal mark is a point (2.5), and digits are not grouped";
    }
    if (scene.previous == "0" && first == 'x') {
      return "there is no 0x prefix: set ibase=16 and write the digits alone, in upper case";
    }
    if (scene.kind == Token::NAME && first >= 'a' && first <= 'f') {
      return "hexadecimal digits are written in upper case, and a product needs *";
    }
    if (scene.kind == Token::NAME && is_upper(scene.previous[0])) return "names are written in lower case";
    if (scene.kind == Token::NAME || scene.kind == '(') return "a product needs *";
  }
  if (scene.previous_kind == Token::NAME && scene.kind == Token::NUMBER && scene.touches) {
    return "names are written in lower case, and hexadecimal digits in upper case";
  }
  if (scene.kind == Token::ASSIGN && scene.previous_kind == Token::NUMBER && is_upper(scene.previous[0])) {
    return "names are written in lower case";
  }
  if (scene.kind == Token::ASSIGN && is_keyword(scene.previous_kind)) return "a keyword cannot be a variable";
  return {};
}

std::string describe_found(const Scene& scene) {
  switch (scene.kind) {
    case Token::YYEOF: return "the end of input";
    case Token::NEWLINE: return "the end of the line";
    case Token::STRING: return "a string";
    case Token::NUMBER: return "the number " + abridge(scene.found);
    default: return std::string("'").append(abridge(scene.found)).append("'");
  }
}

std::string describe_expected(const Scene& scene) {
  if (scene.allows(Symbol::S_WHILE)) return "a statement";
  if (scene.allows(Symbol::S_NUMBER))
    return scene.allows(Symbol::S_STRING) ? "an expression or a string" : "an expression";
  if (scene.allows(Symbol::S_SETTING)) return "a variable";

  // By now the parser has closed any expression, so its operators are not all in the list.
  std::vector<std::string> choices;
  const bool may_go_on = scene.follows_operand() && !scene.allows(Symbol::S_NAME) && !scene.allows("'{'");
  if (may_go_on && !(scene.is_declaring && scene.allows("','"))) {
    choices.emplace_back(scene.is_declaring ? "','" : "an operator");
  }
  for (const auto symbol : scene.expected) {
    const bool is_operator = symbol >= Symbol::S_OR && symbol <= Symbol::S_DECREMENT;
    if (symbol != Symbol::S_YYEOF && !(is_operator && may_go_on)) {
      choices.emplace_back(Parser::symbol_name(symbol));
    }
  }
  std::string text;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    text += (i == 0 ? "" : i + 1 == choices.size() ? " or " : ", ") + choices[i];
  }
  return text;
}

std::string describe(const Scene& scene) {
  if (scene.kind == Token::ILLEGAL) return illegal_character(scene.found);
  if (scene.kind == Token::OPEN_STRING) {
    const bool has_curly_end = scene.found.find("”") != std::string_view::npos;
    return "illegal character: \" starts a string that is never closed" +
           std::string(has_curly_end ? kCurlyQuotesCure : "");
  }
  if (scene.kind == Token::OPEN_COMMENT) return "EOF encountered in a comment: this /* has no */";
  if (scene.is_shell_variable()) {
    return "illegal character: $; the shell did not expand this variable: use double quotes around it, not "
           "single";
  }
  std::string message = "syntax error: found " + describe_found(scene);
  if (const std::string_view cure = cure_for(scene); !cure.empty()) return message + "; " + std::string(cure);
  return message + ", expected " + describe_expected(scene);
}

}  // namespace

void Parser::report_syntax_error(const context& context) const {
  const Offset offset = lexer.latest().start;
  // After a mistake the rest of its line rarely makes sense.
  if (!errors.empty() && lexer.text().on_one_line(errors.back().offset, offset)) return;
  if (const auto brace = lexer.open_brace(); brace && lexer.latest().kind == token::YYEOF) {
    errors.push_back(
        {Diagnostic::Kind::Error, *brace, "syntax error: this { has no } before the end of input"});
    return;
  }
  errors.push_back({Diagnostic::Kind::Error, offset, describe(Scene(context, lexer, build))});
}

void Parser::error(const std::string& message) {
  errors.push_back({Diagnostic::Kind::Error, lexer.latest().start, "syntax error: " + message});
}

}  // namespace bc::syntax
