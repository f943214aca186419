// What --check is told of a program, beyond its text and its configuration.
#pragma once

#include <string>
#include <vector>

namespace bc::check {

struct Surroundings {
  // The variables that --set gives a value.
  std::vector<std::string> assigned_names;
  // Names that stand for numbers that the text does not show, as a shell's $x does. Every dialect takes them.
  std::vector<std::string> unknown_numbers;
  // Other code runs first, and may define or assign anything, and set scale.
  bool follows_unseen_code = false;
  // The text is that of -e.
  bool is_expression = false;
};

}  // namespace bc::check
