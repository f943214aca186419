// The words that Tab can complete.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "dialect/configuration.h"
#include "terminal/workspace.h"

namespace bc::terminal {

struct Completion {
  // As inserted: `scale`, `log(` or `primes[`.
  std::string text;
  // As listed: `scale`, `log(x,b)`, `mine()` or `primes[]`.
  std::string label;

  std::string_view name() const { return std::string_view(text).substr(0, text.find_first_of("([")); }
  bool operator==(const Completion&) const = default;
};

class Vocabulary {
 public:
  Vocabulary(const Workspace& workspace, const Configuration& configuration)
      : workspace_(workspace), configuration_(configuration) {}

  // Names first seen after this belong to the block being typed, and count before they are assigned.
  void note_end_of_block() { settled_names_ = workspace_.name_count(); }
  void note_start_of_line(bool is_inside_string) { starts_inside_string_ = is_inside_string; }

  // These two take the line up to the cursor.
  bool is_inside_string(std::string_view before) const;
  // Sorted by text.
  std::vector<Completion> completing(std::string_view before) const;

 private:
  const Workspace& workspace_;
  const Configuration& configuration_;
  std::size_t settled_names_ = 0;
  bool starts_inside_string_ = false;
};

// The name that the text ends in, if any.
std::string_view last_name(std::string_view text);
// The longest start that all the texts share. There must be at least one, and they must be sorted.
std::string common_start(const std::vector<Completion>& completions);
// The labels in columns.
std::string list_completions(const std::vector<Completion>& completions, std::size_t width);

}  // namespace bc::terminal
