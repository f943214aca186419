#include "terminal/commands/reference.h"

#include <cctype>

#include "builtins/builtins.h"
#include "syntax/help_topics.h"

namespace bc::terminal {
namespace {

using Kind = syntax::HelpTopic::Kind;

struct Command {
  std::string_view name;
  std::string_view signature;
  std::string_view meaning;
};

constexpr Command kCommands[] = {
    {"list", "list",
     "Shows each variable with its value in base ten, each array with its length, and each function's "
     "header."},
    {"reload", "reload",
     "Reads again the definitions in the files that bc was started with. Their other statements do not run, "
     "and "
     "variables keep their values."},
    {"help", "help, help NAME",
     "Lists all that bc knows, or explains one thing. Of a function of your own it shows the text."}};

std::string_view heading_of(Kind kind) {
  switch (kind) {
    case Kind::Operator: return "Operators";
    case Kind::Statement: return "Statements";
    case Kind::Setting: return "Settings";
    case Kind::Function: return "Functions";
    case Kind::Notation: break;
  }
  return "Notation";
}

std::string as_sentence(std::string_view phrase) {
  std::string sentence = std::string(phrase) + '.';
  // A phrase may start with the name of a parameter.
  if (phrase.find_first_not_of("abcdefghijklmnopqrstuvwxyz") > 1)
    sentence[0] = static_cast<char>(std::toupper(sentence[0]));
  return sentence;
}

}  // namespace

std::vector<Entry> reference(const Configuration& configuration) {
  const Standard& standard = configuration.standard;
  const auto refusal = [&](DialectSet dialects) {
    return standard.refuses(dialects) ? std::string("is not in ").append(name_of(standard.lacking(dialects)))
                                      : "";
  };
  std::vector<Entry> entries;
  for (const syntax::HelpTopic& topic : syntax::help_topics()) {
    entries.push_back({heading_of(topic.kind), topic.name, std::string(topic.signature),
                       std::string(topic.meaning), topic.example, topic.result, topic.kind == Kind::Function,
                       refusal(topic.dialects)});
  }
  for (const builtins::BuiltinGroup& group : builtins::builtin_groups()) {
    for (const builtins::Builtin& builtin : group.functions) {
      Entry& entry = entries.emplace_back(Entry{group.heading, builtin.name, builtin.signature(),
                                                as_sentence(builtin.meaning), builtin.example, builtin.result,
                                                true, refusal(builtin.kind.dialects)});
      if (entry.is_available() && !builtin.is_available(configuration)) entry.obstacle = "needs bc -l";
    }
  }
  for (const Command& command : kCommands) {
    entries.push_back({kCommandsHeading, command.name, std::string(command.signature),
                       std::string(command.meaning), "", "", false, ""});
  }
  return entries;
}

}  // namespace bc::terminal
