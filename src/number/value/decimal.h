// A signed number with a scale, whose digits are a Natural. It is the form in which the library's functions
// and the printer take a Value apart, and put one together.
#pragma once

#include <cstddef>
#include <cstdint>

#include "number/natural/natural.h"

namespace bc {

// The value is magnitude / 10^scale. Zero is never negative.
struct Decimal {
  Natural magnitude;
  std::size_t scale = 0;
  bool negative = false;

  static Decimal from_integer(std::int64_t value);
  bool is_zero() const { return magnitude.is_zero(); }
  // Whether the fraction is zero, whatever the scale.
  bool is_whole() const;
  // The magnitude without its fraction.
  Natural whole_part() const;
};

// The operators of arithmetic.h, for occasional use: they copy into Values and back.
int compare(const Decimal& a, const Decimal& b);
Decimal add(const Decimal& a, const Decimal& b);
Decimal subtract(const Decimal& a, const Decimal& b);
Decimal multiply(const Decimal& a, const Decimal& b, std::size_t scale);
Decimal divide(const Decimal& a, const Decimal& b, std::size_t scale);
Decimal power(const Decimal& base, std::int64_t exponent, std::size_t scale);
Decimal with_scale(const Decimal& a, std::size_t places);
Decimal move_point(const Decimal& a, std::int64_t places);

}  // namespace bc
