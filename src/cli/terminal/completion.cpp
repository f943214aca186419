#include "cli/terminal/completion.h"

#include <algorithm>
#include <tuple>

#include "vm/library/builtins.h"

namespace bc::cli {
namespace {

constexpr std::string_view kKeywords[] = {
    "auto",  "break",  "continue", "define", "else",   "for",      "halt",  "help", "history",
    "ibase", "if",     "last",     "length", "limits", "obase",    "print", "quit", "random",
    "read",  "return", "scale",    "sqrt",   "void",   "warranty", "while"};

constexpr std::size_t kMostListedRows = 20;

}  // namespace

std::vector<Completion> Vocabulary::starting_with(std::string_view prefix) const {
  std::vector<Completion> found;
  const auto offer = [&](std::string_view name, std::string_view suffix) {
    if (name.starts_with(prefix)) found.push_back({std::string(name), std::string(name).append(suffix)});
  };
  for (const std::string_view keyword : kKeywords) offer(keyword, "");

  const syntax::Names& names = program_.names();
  for (const vm::BuiltinGroup& group : vm::builtin_groups()) {
    for (const vm::Builtin& builtin : group.functions) {
      const auto name = names.find(builtin.name);
      const bool is_redefined = name && program_.function(*name) != nullptr;
      if (builtin.is_available(configuration_) && !is_redefined) {
        offer(builtin.name, std::string("(").append(builtin.parameters).append(")"));
      }
    }
  }
  for (ir::NameId name = 0; name < names.size(); ++name) {
    if (program_.is_assigned(name) || name >= settled_names_) offer(names[name], "");
    if (program_.function(name) != nullptr) offer(names[name], "()");
    if (program_.is_filled_array(name)) offer(names[name], "[]");
  }

  std::ranges::sort(found, {}, [](const Completion& word) { return std::tie(word.name, word.label); });
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

std::string_view last_name(std::string_view text) {
  text.remove_prefix(text.find_last_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") + 1);
  return !text.empty() && text[0] >= 'a' ? text : std::string_view();
}

std::string_view common_start(const std::vector<Completion>& completions) {
  const std::string& first = completions.front().name;
  return {first.begin(), std::ranges::mismatch(first, completions.back().name).in1};
}

std::string list_completions(const std::vector<Completion>& completions, std::size_t width) {
  std::size_t column_width = 0;
  for (const Completion& word : completions) column_width = std::max(column_width, word.label.size() + 2);
  const std::size_t columns = std::max<std::size_t>(1, width / std::max<std::size_t>(1, column_width));
  const std::size_t shown = std::min(completions.size(), columns * kMostListedRows);

  std::string list;
  for (std::size_t i = 0; i < shown; ++i) {
    const std::string& label = completions[i].label;
    const bool ends_row = (i + 1) % columns == 0 || i + 1 == shown;
    list.append(label).append(ends_row ? "\n" : std::string(column_width - label.size(), ' '));
  }
  if (shown < completions.size()) list += "and " + std::to_string(completions.size() - shown) + " more\n";
  return list;
}

}  // namespace bc::cli
