// bc's operators on numbers of any form and length, worked on limbs and written straight into the
// destination's box. These state the rules of sign, scale and size; short_form/ only has quicker ways to
// the same results for short values.
#pragma once

#include <algorithm>

#include "number/value/value.h"

namespace bc {

inline std::size_t product_scale(std::size_t a_scale, std::size_t b_scale, std::size_t scale) {
  return std::min(a_scale + b_scale, std::max(scale, std::max(a_scale, b_scale)));
}

// The zeros to append to a's mantissa so that dividing it by b's gives a quotient of that scale. If it is
// negative, that many digits are dropped.
inline std::int64_t dividend_padding(std::size_t a_scale, std::size_t b_scale, std::size_t scale) {
  return static_cast<std::int64_t>(scale) + static_cast<std::int64_t>(b_scale) -
         static_cast<std::int64_t>(a_scale);
}

namespace long_form {

template <bool kSubtracts>
void add(Value& out, const Value& a, const Value& b);
void multiply(Value& out, const Value& a, const Value& b, std::size_t scale);
void divide(Value& out, const Value& a, const Value& b, std::size_t scale);
void modulo(Value& out, const Value& a, const Value& b, std::size_t scale);
int compare(const Value& a, const Value& b);
void negate(Value& out, const Value& a);
void with_scale(Value& out, const Value& a, std::size_t places);
void move_point(Value& out, const Value& a, std::int64_t places);

}  // namespace long_form
}  // namespace bc
