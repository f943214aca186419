#include "terminal/commands/listing.h"

#include <algorithm>
#include <numeric>
#include <vector>

#include "text/encoding.h"

namespace bc::terminal {
namespace {

// With a name of ten letters and a count of digits, a line then fits 80 columns.
constexpr std::size_t kLongestValue = 50;
constexpr std::size_t kKeptAtEachEnd = 20;

// Each run of white space and backslashes, which only continue a line, becomes one space.
std::string on_one_line(std::string_view text) {
  std::string line;
  for (const char c : text) {
    const bool is_space = static_cast<unsigned char>(c) <= ' ' || c == '\\';
    if (!is_space || !line.ends_with(' ')) line += is_space ? ' ' : c;
  }
  return line;
}

std::string abridged(std::string_view value) {
  if (character_count(value) <= kLongestValue) return std::string(value);
  std::size_t head_end = kKeptAtEachEnd;
  std::size_t tail_start = value.size() - kKeptAtEachEnd;
  while (head_end > 0 && is_continuation_byte(value[head_end])) --head_end;
  while (is_continuation_byte(value[tail_start])) ++tail_start;
  std::string text = std::string(value.substr(0, head_end)).append("...").append(value.substr(tail_start));
  if (value.starts_with('"')) return text;

  // The point may be among what is left out, so the count says where it stands.
  if (value.starts_with('-')) value.remove_prefix(1);
  const std::size_t point = value.find('.');
  if (point == std::string_view::npos) return text + " (" + std::to_string(value.size()) + " digits)";
  const std::string whole_part = point < head_end ? "" : std::to_string(point) + " digits and ";
  return text + " (" + whole_part + std::to_string(value.size() - point - 1) + " places)";
}

std::string shown_value(std::string value) {
  std::ranges::replace_if(
      value, [](unsigned char c) { return c < ' '; }, ' ');
  return abridged(value);
}

std::string header_of(const UserFunction& function) {
  return on_one_line(function.text.substr(0, function.text.find(')') + 1));
}

}  // namespace

std::string list_workspace(Workspace& workspace) {
  std::vector<std::size_t> indices(workspace.name_count());
  std::iota(indices.begin(), indices.end(), 0);
  std::ranges::sort(indices, {}, [&](std::size_t index) { return workspace.name(index).spelling; });

  std::string variables;
  std::string arrays;
  std::string functions;
  for (const std::size_t index : indices) {
    const UserName name = workspace.name(index);
    if (name.is_variable)
      variables.append(name.spelling) += " = " + shown_value(workspace.value_of(index)) + '\n';
    if (const std::size_t length = workspace.array_length(index); length != 0)
      arrays.append(name.spelling) += "[] has length " + std::to_string(length) + '\n';
    if (name.function) functions += header_of(*name.function) + '\n';
  }
  const std::string text = variables + arrays + functions;
  return text.empty() ? "Nothing is defined yet.\n" : text;
}

}  // namespace bc::terminal
