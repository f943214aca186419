#include "check/directive.h"

#include <algorithm>

namespace bc::check {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";

void skip(std::string_view& text, std::string_view characters) {
  text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
}

// Takes the next word, and the blanks around it.
std::string_view take_word(std::string_view& text) {
  skip(text, kBlanks);
  const std::string_view word = text.substr(0, text.find_first_of(" \t\r\n,;:*"));
  text.remove_prefix(word.size());
  skip(text, kBlanks);
  return word;
}

}  // namespace

RuleSet read_directive(std::string_view comment, Offset offset, Diagnostics& problems) {
  constexpr std::string_view kMark = "bc-check:";
  const auto warn = [&](std::string_view word, const std::string& message) {
    const auto at = static_cast<Offset>(offset + (word.data() - comment.data()));
    problems.push_back(
        {.kind = Diagnostic::Kind::Warning, .offset = at, .message = message, .rule = Rule::UnknownRule});
  };
  std::string_view rest = comment;
  skip(rest, "#/* \t\r\n");
  if (!rest.starts_with(kMark)) return {};
  rest.remove_prefix(kMark.size());
  if (const std::string_view verb = take_word(rest); verb != "allow") {
    warn(verb, "this comment silences nothing; write bc-check: allow RULE");
    return {};
  }

  // The list ends at a name that no comma follows, so a reason may come after it.
  RuleSet allowed;
  for (;; rest.remove_prefix(1)) {
    const std::string_view name = take_word(rest);
    if (const std::optional<Rule> rule = rule_named(name)) {
      allowed.add(*rule);
    } else {
      warn(name, unknown_rule_message(name));
    }
    if (!rest.starts_with(',')) return allowed;
  }
}

}  // namespace bc::check
