// The built-in functions. A user's definition of the same name always wins.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "number/value/value.h"
#include "vm/array.h"
#include "vm/io/printer.h"
#include "vm/settings.h"

namespace bc::vm {

// The arguments of one call, and what else a function may use.
class BuiltinCall {
 public:
  BuiltinCall(const Settings& settings, const Configuration& configuration, Printer& printer, Array* array)
      : scale(settings.scale),
        obase(settings.obase),
        configuration(configuration),
        printer(printer),
        array(array) {}

  void add_argument(const Value& value) { arguments_[count_++].emplace(value); }
  const Decimal& operator[](std::size_t index) const { return **arguments_[index]; }
  // The absolute value of the argument's integer part.
  Natural whole(std::size_t index) const { return (*this)[index].whole_part(); }
  // The same for a count of places, bits or bytes. One that a word cannot hold comes out as the largest.
  std::uint64_t count(std::size_t index) const {
    return whole(index).to_uint64().value_or(~std::uint64_t{0});
  }

  const std::size_t scale;
  const unsigned obase;
  const Configuration& configuration;
  Printer& printer;
  Array* const array;

 private:
  std::array<std::optional<DecimalView>, 3> arguments_;
  std::size_t count_ = 0;
};

struct Builtin {
  enum class Tier {
    // There without -l.
    Core,
    // POSIX's six, the only ones under -s.
    Standard,
    Extended,
  };
  // For `help`. The printing functions are void.
  enum class Group { Numbers, Queries, Real, Integers, Bits, Printing };

  std::string_view name;
  std::string_view parameters;
  Tier tier;
  Group group;
  Decimal (*evaluate)(const BuiltinCall&);

  bool is_available(const Configuration& configuration) const {
    if (configuration.is_posix() && tier != Tier::Standard) return false;
    return tier == Tier::Core || configuration.math_library;
  }
  bool is_void() const { return group == Group::Printing; }
  // As in ir::CallSite.
  std::string shape() const;
};

std::span<const Builtin> builtins();

}  // namespace bc::vm
