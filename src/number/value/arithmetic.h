// bc's operators on Values. The commonest case of each is inline, for the interpreter's loop.
//
// Every result is the exact one, truncated toward zero. A `scale` parameter is bc's variable of that name.
// A result of more than kMaxDigits digits throws MathError, nearly always before the work. `out` may be an
// operand, and keeps its value if the operation throws.
#pragma once

#include <cstddef>
#include <cstdint>

#include "number/value/value.h"

namespace bc {

// The operators below, out of line and for operands of any form.
namespace any_form {
void add(Value& out, const Value& a, const Value& b);
void subtract(Value& out, const Value& a, const Value& b);
void multiply(Value& out, const Value& a, const Value& b, std::size_t scale);
void divide(Value& out, const Value& a, const Value& b, std::size_t scale);
void modulo(Value& out, const Value& a, const Value& b, std::size_t scale);
void power(Value& out, const Value& base, std::int64_t exponent, std::size_t scale);
// Below, at or above zero as a is below, at or above b.
int compare(const Value& a, const Value& b);
}  // namespace any_form

[[gnu::always_inline]] inline void add(Value& out, const Value& a, const Value& b) {
  std::int64_t sum = 0;
  if (are_words_of_one_scale(a, b) && !__builtin_add_overflow(a.word(), b.word(), &sum)) [[likely]] {
    return out.set_word(sum, a.word_scale());
  }
  any_form::add(out, a, b);
}

[[gnu::always_inline]] inline void subtract(Value& out, const Value& a, const Value& b) {
  std::int64_t difference = 0;
  if (are_words_of_one_scale(a, b) && !__builtin_sub_overflow(a.word(), b.word(), &difference)) [[likely]] {
    return out.set_word(difference, a.word_scale());
  }
  any_form::subtract(out, a, b);
}

[[gnu::always_inline]] inline void multiply(Value& out, const Value& a, const Value& b, std::size_t scale) {
  std::int64_t product = 0;
  if (are_integer_words(a, b) && !__builtin_mul_overflow(a.word(), b.word(), &product)) [[likely]] {
    return out.set_word(product);
  }
  any_form::multiply(out, a, b, scale);
}

// Throws MathError if b is zero, as modulo does.
[[gnu::always_inline]] inline void divide(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (a.is_word_of_scale(scale) && usually(b.is_integer_word()) && usually(b.word() > 0)) {
    return out.set_word(a.word() / b.word(), static_cast<unsigned>(scale));
  }
  any_form::divide(out, a, b, scale);
}

// a - (a / b) * b, at max(scale + b.scale(), a.scale()).
[[gnu::always_inline]] inline void modulo(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (usually(are_integer_words(a, b) && scale == 0) && usually(b.word() > 0)) {
    return out.set_word(a.word() % b.word());
  }
  any_form::modulo(out, a, b, scale);
}

// At min(base.scale() * exponent, max(scale, base.scale())), or at `scale` for a negative exponent. Throws
// MathError for zero to a negative power.
[[gnu::always_inline]] inline void power(Value& out, const Value& base, std::int64_t exponent,
                                         std::size_t scale) {
  if (usually(base.is_integer_word() && base.word() == 2) &&
      usually(static_cast<std::uint64_t>(exponent) < 63)) {
    return out.set_word(std::int64_t{1} << exponent);
  }
  any_form::power(out, base, exponent, scale);
}

// Whether `relation`, such as std::less, holds between a and b.
template <typename Relation>
[[gnu::always_inline]] inline bool holds(const Value& a, Relation relation, const Value& b) {
  if (are_words_of_one_scale(a, b)) [[likely]] {
    return relation(a.word(), b.word());
  }
  return relation(any_form::compare(a, b), 0);
}

void negate(Value& out, const Value& a);
// At max(scale, a.scale()). Throws MathError if a is negative.
void square_root(Value& out, const Value& a, std::size_t scale);
// a cut or padded to exactly that many places.
void with_scale(Value& out, const Value& a, std::size_t places);
// a * 10^places with no digit lost: the scale is max(a.scale() - places, 0).
void move_point(Value& out, const Value& a, std::int64_t places);

}  // namespace bc
