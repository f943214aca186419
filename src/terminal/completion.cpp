#include "terminal/completion.h"

#include <algorithm>
#include <tuple>

#include "terminal/commands/reference.h"

namespace bc::terminal {
namespace {

constexpr std::size_t kMostListedRows = 20;

}  // namespace

bool Vocabulary::is_inside_string(std::string_view before) const {
  return starts_inside_string_ != (std::ranges::count(before, '"') % 2 != 0);
}

std::vector<Completion> Vocabulary::completing(std::string_view before) const {
  const std::string_view prefix = last_name(before);
  const bool asks_for_help = before.substr(0, before.size() - prefix.size()) == "help ";
  std::vector<Completion> found;
  const auto offer = [&](std::string_view name, std::string_view brackets) {
    if (!name.starts_with(prefix)) return;
    found.push_back({std::string(name).append(brackets.substr(0, asks_for_help ? 0 : 1)),
                     std::string(name).append(brackets)});
  };

  for (const Entry& entry : reference(configuration_)) {
    if (entry.heading == kCommandsHeading && prefix != before && !asks_for_help) continue;
    if (!entry.is_available() || (entry.is_function && workspace_.find(entry.name).hides_builtin)) continue;
    offer(entry.name, entry.is_function ? std::string_view(entry.signature).substr(entry.name.size()) : "");
  }
  for (std::size_t index = 0; index < workspace_.name_count(); ++index) {
    const UserName name = workspace_.name(index);
    if (name.is_variable) offer(name.spelling, "");
    if (name.function) offer(name.spelling, "()");
    if (name.is_array) offer(name.spelling, "[]");
    const auto is_offered = [&](const Completion& word) { return word.name() == name.spelling; };
    if (index >= settled_names_ && std::ranges::none_of(found, is_offered)) offer(name.spelling, "");
  }

  std::ranges::sort(found, {}, [](const Completion& word) { return std::tie(word.text, word.label); });
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

std::string_view last_name(std::string_view text) {
  text.remove_prefix(text.find_last_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") + 1);
  return !text.empty() && text[0] >= 'a' ? text : std::string_view();
}

std::string common_start(const std::vector<Completion>& completions) {
  const std::string& first = completions.front().text;
  return {first.begin(), std::ranges::mismatch(first, completions.back().text).in1};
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

}  // namespace bc::terminal
