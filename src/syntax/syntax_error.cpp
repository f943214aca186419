// The words of a syntax error: what was found, and what was expected or how to cure it.
#include <string>
#include <vector>

#include "syntax/scene.h"

namespace bc::syntax {
namespace {

std::string with_cure(std::string message, std::string_view cure) {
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
  return with_cure("illegal character: " + shown, cure_for_character(shown));
}

// The character after a $ that starts a word, or a space if there is no such $.
char after_dollar(const Scene& scene) {
  if (scene.previous_kind == TOKEN_DOLLAR && scene.touches &&
      (scene.kind == TOKEN_NAME || scene.kind == TOKEN_NUMBER)) {
    return scene.found[0];
  }
  return scene.kind == TOKEN_DOLLAR ? scene.next() : ' ';
}

std::string describe_found(const Scene& scene) {
  switch (scene.kind) {
    case TOKEN_YYEOF: return "the end of input";
    case TOKEN_NEWLINE: return "the end of the line";
    case TOKEN_STRING: return "a string";
    case TOKEN_NUMBER: return "the number " + abridge(scene.found);
    default: return std::string("'").append(abridge(scene.found)).append("'");
  }
}

std::string describe_expected(const Scene& scene) {
  if (scene.allows(TOKEN_WHILE)) return "a statement";
  if (scene.allows(TOKEN_NUMBER)) return "an expression";
  if (scene.allows(TOKEN_SETTING)) return "a variable";

  // By now the parser has closed any expression, so its operators are not all in the list.
  std::vector<std::string> choices;
  const bool may_go_on = scene.follows_operand() && !scene.allows(TOKEN_NAME) &&
                         !scene.allows(TOKEN_OPEN_BRACE) && !scene.allows(TOKEN_OPEN_PAREN);
  if (may_go_on && !(scene.is_declaring && scene.allows(TOKEN_COMMA))) {
    choices.emplace_back(scene.is_declaring ? "','" : "an operator");
  }
  for (const auto [kind, name] : scene.expected) {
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
bool lacks_operand(const Scene& scene) {
  const auto is_binary = [](int kind) { return is_operator(kind) && kind < TOKEN_DOLLAR; };
  return scene.allows(TOKEN_NUMBER) && (is_binary(scene.kind) || is_binary(scene.previous_kind)) &&
         (is_binary(scene.kind) || scene.ends_line() || scene.kind == TOKEN_CLOSE_PAREN ||
          scene.kind == TOKEN_SEMICOLON);
}

}  // namespace

Scene::Scene(const Lexer& lexer, bool is_declaring, std::span<const ExpectedToken> expected)
    : kind(lexer.latest().kind),
      previous_kind(lexer.previous().kind),
      found(lexer.text().slice(lexer.latest().start, lexer.latest().end - lexer.latest().start)),
      previous(lexer.text().slice(lexer.previous().start, lexer.previous().end - lexer.previous().start)),
      before(lexer.text().locate(lexer.latest().start).before),
      after(lexer.text().from(lexer.latest().end)),
      touches(previous_kind != 0 && lexer.previous().end == lexer.latest().start),
      is_declaring(is_declaring),
      expected(expected) {}

std::string describe(const Scene& scene) {
  if (scene.kind == TOKEN_ILLEGAL) return illegal_character(scene.found);
  if (scene.kind == TOKEN_OPEN_STRING) {
    const bool has_curly_end = scene.found.find("”") != std::string_view::npos;
    return with_cure("illegal character: \" starts a string that is never closed",
                     has_curly_end ? cure_for_character("”") : "");
  }
  if (scene.kind == TOKEN_OPEN_COMMENT) return "EOF encountered in a comment: this /* has no */";
  if (const char c = after_dollar(scene); is_word_character(c) || c == '{' || c == '(') {
    return std::string("illegal character: $; ") +
           (is_digit(c) ? "leave out a currency sign; for a shell variable,"
                        : "the shell did not expand this variable:") +
           " use double quotes around it, not single";
  }
  const std::string message = "syntax error: found " + describe_found(scene);
  if (const std::string cure = cure_for(scene); !cure.empty()) return with_cure(message, cure);
  return with_cure(message + ", expected " + describe_expected(scene),
                   lacks_operand(scene) ? "an operand is missing, perhaps an empty shell variable" : "");
}

}  // namespace bc::syntax
