// The built-in functions. A user's definition of the same name always wins.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "dialect/configuration.h"
#include "dialect/dialect.h"

namespace bc {
class Value;
}

namespace bc::builtins {

class Call;

// A name that takes several forms of arguments has a row for each, and they stand together.
struct Builtin {
  // Whether the function needs -l: never, always, or only when the BSD dialect is enforced.
  enum class Needs : std::uint8_t { Nothing, Library, LibraryInBsd };
  struct Kind {
    // The other bcs that have it.
    DialectSet dialects;
    Needs needs;
    bool is_void = false;
  };

  std::string_view name;
  // With commas between them. A last one of `...` stands for any count of values.
  std::string_view parameters;
  Kind kind;
  // What it gives, or for a void function what it does.
  std::string_view meaning;
  // One line, to be run under -l if the function needs it, and all that it prints, less the last newline.
  std::string_view example;
  std::string_view result;
  Value (*evaluate)(const Call&);

  bool is_void() const { return kind.is_void; }
  bool needs_library(const Configuration& configuration) const {
    if (kind.needs == Needs::LibraryInBsd) return configuration.standard.enforces(Dialect::Bsd);
    return kind.needs == Needs::Library;
  }
  bool is_available(const Configuration& configuration) const {
    return !configuration.standard.refuses(kind.dialects) &&
           (configuration.math_library || !needs_library(configuration));
  }
  std::string signature() const;
  bool is_variadic() const { return parameters.ends_with("..."); }
  // The shape that a call must have, were it given that many arguments: a letter for each parameter, `a` for
  // an array and `n` for a value.
  std::string shape(std::size_t argument_count) const;
  bool accepts(std::string_view call_shape) const { return shape(call_shape.size()) == call_shape; }
};

struct BuiltinGroup {
  std::string_view heading;
  std::span<const Builtin> functions;
};

// In the order that help lists them.
std::array<BuiltinGroup, 7> builtin_groups();
// Empty if there is none.
std::span<const Builtin> builtins_named(std::string_view name);

}  // namespace bc::builtins
