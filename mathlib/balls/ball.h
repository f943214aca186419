// Floating-point arithmetic that carries its own error bound.
//
// Each operation returns a ball that holds the true result for every choice of points in its operands.
// A precision that is too low therefore makes a wide ball, never a wrong one.
#pragma once

#include <cstdint>

#include "mathlib/balls/bound.h"
#include "number/value/decimal.h"

namespace bc::mathlib {

// A count of limbs. An operation at precision p adds a relative error of about B^-p, where B is the limb
// base.
using Precision = std::int64_t;
// So high that nothing is rounded.
inline constexpr Precision kExact = std::int64_t{1} << 48;

// Thrown when a ball is too wide to go on with, as a divisor that may be zero is.
struct TooWide {};

// The numbers within `radius` of the midpoint, which is mantissa * B^exponent with the sign.
struct Ball {
  Natural mantissa;
  std::int64_t exponent = 0;
  bool negative = false;
  Bound radius;

  Ball() = default;
  explicit Ball(Natural whole) : mantissa(std::move(whole)) {}
  explicit Ball(Uint128 whole) : mantissa(whole) {}
  Ball(const Decimal& value, Precision precision);
  // An exact ball near value * B^exponent, for a first guess. Needs |value| < 10^20.
  static Ball near(double value, std::int64_t exponent = 0);

  std::int64_t size() const { return static_cast<std::int64_t>(mantissa.size()); }
  bool is_exact() const { return radius.is_zero(); }
  // |midpoint| < B^top.
  std::int64_t top() const { return mantissa.is_zero() ? -kExact : exponent + size(); }
  // An estimate of |midpoint| / B^(top - 1).
  double leading() const;
  Bound midpoint_bound() const;
  // At least |x|, and at least 1 / |x|, for every x in the ball. The second may throw TooWide.
  Bound upper_bound() const { return midpoint_bound() + radius; }
  Bound reciprocal_bound() const;

  // 1 or -1 if every point has that sign, and otherwise 0.
  int certain_sign() const;

  // Drops the limbs below B^lowest, into the radius.
  void cut(std::int64_t lowest);
  void round(Precision precision) { cut(top() - precision - 1); }
  // Removes the limbs from B^lowest up and returns them as an exact ball.
  Ball take_head(std::int64_t lowest);
  void strip_zero_limbs();

  void multiply_by(std::uint64_t factor);
  // The error is at most one unit in the last limb, so the caller pads a short mantissa first.
  void divide_by(std::uint64_t divisor);
  // Appends zero limbs until the last is worth B^lowest.
  void pad(std::int64_t lowest);
};

Ball operator-(Ball a);
Ball negated_if(bool negate, Ball a);
// The midpoint, as an exact ball.
Ball midpoint(Ball a);
// A rounded copy, which reads only the limbs that it keeps.
Ball rounded(const Ball& a, Precision precision);

// The error of a sum is relative to the larger operand.
Ball add(Ball a, const Ball& b, Precision precision);
Ball subtract(Ball a, const Ball& b, Precision precision);
// Squares, which is quicker, when both are the same object.
Ball multiply(const Ball& a, const Ball& b, Precision precision);
Ball divide(const Ball& a, const Ball& b, Precision precision);
Ball divide(Ball a, std::uint64_t divisor, Precision precision);
// The caller knows that the true value in `a` is not negative, though the ball may reach below zero.
Ball square_root(Ball a, Precision precision);
Ball power(const Ball& base, std::uint64_t exponent, Precision precision);
// a / 2^count, with no rounding.
Ball halve(Ball a, std::int64_t count);

// A quotient whose division is put off.
struct Fraction {
  Ball numerator;
  Ball denominator;
};

// For a numerator over `denominator`: widens it so that the denominator's midpoint may count as exact.
// An error that both share then cancels, instead of being counted twice.
void absorb_denominator_error(Ball& numerator, const Ball& denominator);

}  // namespace bc::mathlib
