#include "terminal/commands/commands.h"

#include <algorithm>
#include <vector>

#include "terminal/commands/help.h"
#include "terminal/commands/listing.h"
#include "terminal/commands/reference.h"
#include "text/encoding.h"

namespace bc::terminal {
namespace {

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  text = text.substr(0, text.find_last_not_of(kSpace) + 1);
  return text.empty() ? text : text.substr(text.find_first_not_of(kSpace));
}

// What a line that starts with `help` asks about, given the rest of it. Nothing if it is a line of program.
std::optional<std::string_view> subject_of_help(std::string_view rest, const UserName& help,
                                                const Configuration& configuration) {
  const std::string_view subject = trimmed(rest);
  if (subject.starts_with('(') && subject.ends_with(')')) {
    if (help.hides_builtin) return std::nullopt;
    return trimmed(subject.substr(1, subject.size() - 2));
  }
  if (subject.size() == rest.size()) return std::nullopt;
  const std::string_view name = subject.substr(0, subject.find_first_of("(["));
  // No program has one word after another, so what follows is never run, whatever it holds.
  if (!name.empty() && is_word_character(name.front())) return name;

  constexpr std::string_view kMayFollowVariable[] = {"++", "--", "$", ";", "#", "/*", "\\"};
  if (help.is_variable && std::ranges::count(kMayFollowVariable, subject) != 0) return std::nullopt;
  const bool is_operator = std::ranges::count(reference(configuration), subject, &Entry::name) != 0;
  return is_operator ? std::optional(subject) : std::nullopt;
}

std::string reload(Workspace& workspace) {
  const std::optional<std::size_t> count = workspace.reload();
  if (!count) return "There is nothing to reload: bc was started without a file.\n";
  return "Reloaded " + std::to_string(*count) + (*count == 1 ? " function.\n" : " functions.\n");
}

}  // namespace

std::optional<std::string> run_command(std::string_view line, Workspace& workspace,
                                       const Configuration& configuration, bool gives_advice) {
  constexpr std::string_view kHelp = "help";
  line = trimmed(line);
  const auto is_command = [&](std::string_view word) {
    return line == word && !workspace.find(word).is_variable;
  };
  if (is_command("list")) return list_workspace(workspace);
  if (is_command("reload")) return reload(workspace);
  if (gives_advice && is_command("exit")) return "To leave bc, type quit or press Ctrl-D.\n";
  if (is_command(kHelp) || line == "?") return overview(configuration);
  if (!line.starts_with(kHelp)) return std::nullopt;

  const auto subject = subject_of_help(line.substr(kHelp.size()), workspace.find(kHelp), configuration);
  if (!subject) return std::nullopt;
  return subject->empty() ? overview(configuration) : explain(*subject, workspace, configuration);
}

bool is_bare_command(std::string_view line) {
  constexpr std::string_view kWords[] = {"exit", "help", "list", "quit", "reload"};
  return std::ranges::count(kWords, trimmed(line)) != 0;
}

}  // namespace bc::terminal
