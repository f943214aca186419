// One conversion of a printf format, such as %-12.2f, and the text that it makes of a value.
#pragma once

#include <cstddef>
#include <optional>

#include "dialect/configuration.h"
#include "number/value/value.h"
#include "text/source_text.h"

namespace bc::builtins {

struct Conversion {
  // One of d, f, e, s, x, X, o and b.
  char letter = 0;
  bool aligns_left = false;
  bool pads_with_zeros = false;
  bool groups_thousands = false;
  // What stands before a number that is not negative: '+', ' ' or nothing.
  char plus_sign = 0;
  std::size_t width = 0;
  std::optional<std::size_t> precision{};

  // For %f and %e.
  std::size_t places() const { return precision.value_or(6); }
};

// Appends to `text`. The configuration says how %s writes a number. Only %s takes a string.
void convert(const Conversion& conversion, const Value& value, const Configuration& configuration,
             Bytes& text);

}  // namespace bc::builtins
