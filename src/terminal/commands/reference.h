// All that bc knows by name, from the tables that declare it: what `help` explains and Tab completes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dialect/configuration.h"

namespace bc::terminal {

// The heading of help, list and reload, which are no part of the language and stand only at the start of a
// line.
inline constexpr std::string_view kCommandsHeading = "Commands";

struct Entry {
  // The heading that the overview lists it under.
  std::string_view heading;
  std::string_view name;
  std::string signature;
  std::string meaning;
  std::string_view example;
  std::string_view result;
  bool is_function;
  // Why the options leave it undefined, such as "needs bc -l"; empty if they do not.
  std::string obstacle;

  bool is_available() const { return obstacle.empty(); }
};

// A name with several forms has an entry for each.
std::vector<Entry> reference(const Configuration& configuration);

}  // namespace bc::terminal
