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

namespace bc::vm {

class BuiltinCall;

// A name that takes several forms of arguments has a row for each, and they stand together.
struct Builtin {
  enum class Needs : std::uint8_t { Nothing, Library, LibraryInBsd };
  struct Kind {
    DialectSet dialects;
    Needs needs;
    bool is_void = false;
  };

  std::string_view name;
  std::string_view parameters;
  Kind kind;
  // What it gives, or for a void function what it does.
  std::string_view meaning;
  // One line, to be run under -l if the function needs it, and all that it prints, less the last newline.
  std::string_view example;
  std::string_view result;
  Value (*evaluate)(const BuiltinCall&);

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
  // As in ir::CallSite.
  std::string shape() const;
};

struct BuiltinGroup {
  std::string_view heading;
  std::span<const Builtin> functions;
};

std::array<BuiltinGroup, 7> builtin_groups();
// Empty if there is none.
std::span<const Builtin> builtins_named(std::string_view name);

}  // namespace bc::vm
