#include "check/shell/script.h"

#include <algorithm>

#include "check/shell/lexer.h"

namespace bc::check::shell {
namespace {

constexpr std::string_view kShells[] = {"sh", "bash", "dash", "ash", "ksh", "zsh"};

// A script with CRLF line ends runs only once they have been converted, so that is how it is read.
MappedText with_line_feeds(std::string_view text) {
  MappedText converted;
  for (std::size_t start = 0, end = 0; end != text.npos; start = end + 1) {
    end = text.find("\r\n", start);
    converted.append(text.substr(start, end - start), start);
  }
  return converted;
}

// Takes the first word off the line.
std::string_view take_word(std::string_view& line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  line.remove_prefix(word.size());
  return word;
}

}  // namespace

std::string_view Script::expansion_at(Offset origin) const {
  const auto found = std::ranges::lower_bound(expansions, origin, {}, &Extent::start);
  return found != expansions.end() && found->start == origin ? found->in(text) : "...";
}

Script read_script(std::string_view text) {
  Script script;
  script.text = text.substr(0, text.find('\0'));
  std::vector<Fragment> fragments;
  fragments.push_back({with_line_feeds(script.text)});
  while (!fragments.empty()) {
    const Fragment fragment = std::move(fragments.back());
    fragments.pop_back();
    Lexer(fragment, script, fragments).read();
  }
  // With such a function or alias, nothing shows what a call does.
  if (script.defined_commands.contains("bc")) script.invocations.clear();
  std::ranges::sort(script.invocations, {},
                    [](const Invocation& each) { return each.command.words[0].start; });
  std::ranges::sort(script.expansions, {}, &Extent::start);
  return script;
}

bool is_script_name(std::string_view path) {
  return path.ends_with(".sh") || path.ends_with(".bash");
}

bool is_script_heading(std::string_view line) {
  if (!line.starts_with("#!")) return false;
  line = line.substr(0, line.find_first_of("\r\n")).substr(2);
  while (true) {
    const std::string_view word = take_word(line);
    const std::string_view name = word.substr(word.rfind('/') + 1);
    const bool leads_to_program =
        name == "env" || name == "busybox" || word.starts_with('-') || word.find('=') != word.npos;
    if (!leads_to_program) return std::ranges::count(kShells, name) != 0;
  }
}

}  // namespace bc::check::shell
