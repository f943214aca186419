// What a built-in function is given.
#pragma once

#include <cstdint>
#include <limits>
#include <span>

#include "builtins/environment.h"
#include "mathlib/discrete/whole.h"
#include "number/error.h"
#include "number/value/value.h"

namespace bc::builtins {

class Call {
 public:
  Call(std::span<const Value* const> arguments, Environment& environment)
      : arguments(arguments), environment(environment) {}

  const Value& operator[](std::size_t index) const { return *arguments[index]; }
  DecimalView decimal(std::size_t index) const { return DecimalView((*this)[index]); }
  // The absolute value of the argument's integer part.
  Natural whole(std::size_t index) const { return mathlib::whole_part((*this)[index]); }
  // The same for a count of places or bytes. One that a word cannot hold comes out as the largest.
  std::uint64_t count(std::size_t index) const {
    return mathlib::whole_word((*this)[index]).value_or(std::numeric_limits<std::uint64_t>::max());
  }
  std::size_t places(std::size_t index) const {
    const std::uint64_t places = count(index);
    require_digits_fit(static_cast<double>(places));
    return static_cast<std::size_t>(places);
  }
  std::size_t scale() const { return environment.settings.scale; }
  unsigned obase() const { return environment.settings.obase; }
  const Configuration& configuration() const { return environment.configuration; }

  // An array argument is not among these: it is reached through the environment.
  const std::span<const Value* const> arguments;
  Environment& environment;
};

// In place of a width in bytes: use as many bytes as the argument needs.
inline constexpr int kFitting = 0;

// Adapts a function that needs nothing but its arguments to a row of a table.
template <Value (*kFunction)(const Value&)>
Value plain(const Call& c) {
  return kFunction(c[0]);
}
template <Value (*kFunction)(const Value&, const Value&)>
Value plain(const Call& c) {
  return kFunction(c[0], c[1]);
}
template <Value (*kFunction)(const Value&, const Value&, const Value&)>
Value plain(const Call& c) {
  return kFunction(c[0], c[1], c[2]);
}

}  // namespace bc::builtins
