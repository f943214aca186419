// All that a built-in function can reach besides its arguments. The machine provides it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "builtins/format/format_cache.h"
#include "builtins/generator.h"
#include "dialect/configuration.h"
#include "number/value/value.h"

namespace bc::builtins {

// The two output bases that ask for an exponent.
inline constexpr unsigned kScientific = 0;
inline constexpr unsigned kEngineering = 1;

struct NumberStyle {
  unsigned base;
  bool leading_zero;
  bool ends_line;
};

class Environment {
 public:
  Environment(const Configuration& configuration, const Settings& settings)
      : configuration(configuration), settings(settings) {}

  // The array among the arguments of the call in progress.
  virtual std::size_t array_length() const = 0;
  virtual Value load_element(std::size_t index) = 0;
  virtual void store_element(std::size_t index, const Value& value) = 0;

  virtual void print_number(const Value& number, NumberStyle style) = 0;
  // Prints bare digits, unaffected by options such as --round.
  virtual void print_digits(std::uint64_t whole, unsigned base) = 0;
  virtual void print_text(std::string_view text) = 0;
  virtual void print_unwrapped(std::string_view text) = 0;
  // Whether only white space is left for read().
  virtual bool is_at_end_of_data() = 0;

  // The variable `seed`, and whether the program has assigned it.
  virtual Value& seed() = 0;
  virtual bool seed_was_assigned() const = 0;

  const Configuration& configuration;
  const Settings& settings;
  // What the functions keep from one call to the next.
  Generator generator;
  FormatCache formats;

 protected:
  ~Environment() = default;
};

}  // namespace bc::builtins
