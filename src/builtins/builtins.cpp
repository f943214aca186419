#include "builtins/builtins.h"

#include <algorithm>

#include "builtins/functions/tables.h"

namespace bc::builtins {

std::string Builtin::signature() const {
  return std::string(name).append("(").append(parameters).append(")");
}

std::string Builtin::shape(std::size_t argument_count) const {
  std::string kinds(parameters.empty() ? 0 : 1, 'n');
  for (const char c : parameters) {
    if (c == ',') kinds += 'n';
    if (c == '[') kinds.back() = 'a';
  }
  if (is_variadic()) kinds.resize(std::max(kinds.size() - 1, argument_count), 'n');
  return kinds;
}

std::array<BuiltinGroup, 7> builtin_groups() {
  return {{{"Real", real_functions()},
           {"Rounding", rounding_functions()},
           {"Integers", integer_functions()},
           {"Bits", bit_functions()},
           {"Random", random_functions()},
           {"Printing", printing_functions()},
           {"Other", other_functions()}}};
}

std::span<const Builtin> builtins_named(std::string_view name) {
  const auto is_named = [name](const Builtin& builtin) { return builtin.name == name; };
  for (const auto& [heading, functions] : builtin_groups()) {
    const auto first = std::ranges::find_if(functions, is_named);
    if (first != functions.end()) return {first, std::find_if_not(first, functions.end(), is_named)};
  }
  return {};
}

}  // namespace bc::builtins
