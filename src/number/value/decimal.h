// A signed number with a scale, and bc's rules for the scale of each result.
//
// Every result is the exact one, truncated toward zero. A `scale` parameter is bc's variable of that
// name. A result of more than kMaxDigits digits throws MathError before the work.
#pragma once

#include <algorithm>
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

inline std::size_t product_scale(std::size_t a_scale, std::size_t b_scale, std::size_t scale) {
  return std::min(a_scale + b_scale, std::max(scale, std::max(a_scale, b_scale)));
}

// Below, at or above zero as a is below, at or above b.
int compare(const Decimal& a, const Decimal& b);

Decimal negate(Decimal a);
Decimal add(const Decimal& a, const Decimal& b);
Decimal subtract(const Decimal& a, const Decimal& b);
Decimal multiply(const Decimal& a, const Decimal& b, std::size_t scale);

// These reuse a's memory where they can. b may be a itself; a is unchanged if they throw.
void add_in_place(Decimal& a, const Decimal& b);
void subtract_in_place(Decimal& a, const Decimal& b);
void multiply_in_place(Decimal& a, const Decimal& b, std::size_t scale);

// Throws MathError "Divide by zero".
Decimal divide(const Decimal& a, const Decimal& b, std::size_t scale);
// a - (a / b) * b, at max(scale + b.scale, a.scale). Throws MathError "Modulo by zero".
Decimal modulo(const Decimal& a, const Decimal& b, std::size_t scale);
// At min(base.scale * exponent, max(scale, base.scale)), or at `scale` for a negative exponent.
// Throws MathError for zero to a negative power.
Decimal power(const Decimal& base, std::int64_t exponent, std::size_t scale);
// At max(scale, a.scale). Throws MathError "Square root of a negative number".
Decimal square_root(const Decimal& a, std::size_t scale);

// a cut or padded to exactly that many places.
Decimal with_scale(const Decimal& a, std::size_t places);
// a * 10^places with no digit lost: the scale is max(a.scale - places, 0).
Decimal move_point(const Decimal& a, std::int64_t places);

}  // namespace bc
