// The hyperbolic functions and their inverses. Their only exact cases are at 0, and acosh(1).
#include <algorithm>

#include "mathlib/balls/truncation.h"
#include "mathlib/fixed_point/fast_paths.h"
#include "mathlib/functions/elementary.h"
#include "mathlib/functions/exact.h"
#include "mathlib/mathlib.h"
#include "number/error.h"

namespace bc::mathlib {
namespace {

Ball absolute(const Decimal& x, Precision precision) {
  return negated_if(x.negative, Ball(x, precision));
}

// (exp(|x|) + exp(-|x|)) / 2, or the same of their difference.
Decimal mean_of_exponentials(const Decimal& x, bool subtracts, std::size_t scale) {
  const double digits = digits_of_exp(log10_of(x));
  require_digits_fit(digits + static_cast<double>(scale));
  const Precision whole_limbs = limbs_for(digits);
  return truncate_certainly(
      [&](Precision precision) {
        const Precision relative = precision + whole_limbs;
        Ball rising = exp(absolute(x, relative + 2), relative);
        const Ball falling = divide(Ball(1), rising, std::max<Precision>(precision - whole_limbs + 1, 1));
        return halve(add(std::move(rising), negated_if(subtracts, falling), relative), 1);
      },
      scale);
}

// ln(|x| + sqrt(square)).
Ball log_of_sum_with_root(const Decimal& x, Ball square, Precision precision) {
  return log(add(square_root(std::move(square), precision), absolute(x, precision), precision), precision);
}

}  // namespace

Decimal hyperbolic_sine(const Decimal& x, std::size_t scale) {
  if (auto result = digits_for_tiny_argument(x, Side::kAwayFromZero, scale)) {
    return *std::move(result);
  }
  if (auto result = fixed_point::hyperbolic_sine(x, scale)) {
    return *std::move(result);
  }
  return with_sign(mean_of_exponentials(x, true, scale), x.negative);
}

Decimal hyperbolic_cosine(const Decimal& x, std::size_t scale) {
  // 1 <= cosh x <= 1 + x^2 for |x| < 1.
  if (x.is_zero() || -2 * whole_digits(x) >= static_cast<std::int64_t>(scale)) {
    return one_at(scale);
  }
  if (auto result = fixed_point::hyperbolic_cosine(x, scale)) {
    return *std::move(result);
  }
  return mean_of_exponentials(x, false, scale);
}

Decimal hyperbolic_tangent(const Decimal& x, std::size_t scale) {
  if (auto result = digits_for_tiny_argument(x, Side::kTowardZero, scale)) {
    return *std::move(result);
  }
  if (auto result = fixed_point::hyperbolic_tangent(x, scale)) {
    return *std::move(result);
  }
  // 0 < 1 - tanh |x| < 2 exp(-2 |x|).
  const double nines = 2 * digits_of_exp(log10_of(x));
  if (nines > 1.001 * static_cast<double>(scale) + 1) {
    return with_sign(just_below_one(scale), x.negative);
  }
  return truncate_certainly(
      [&](Precision precision) {
        const Precision relative = std::max<Precision>(precision + 1 - limbs_for(nines), 1);
        Ball twice = absolute(x, relative + 2);
        twice.multiply_by(2);
        // tanh |x| = 1 - 2t / (1 + t) for t = exp(-2 |x|).
        const Ball t = exp(-std::move(twice), relative);
        Ball gap = divide(t, add(Ball(1), t, relative), relative);
        gap.multiply_by(2);
        return negated_if(x.negative, subtract(Ball(1), gap, precision));
      },
      scale);
}

Decimal inverse_hyperbolic_sine(const Decimal& x, std::size_t scale) {
  if (auto result = digits_for_tiny_argument(x, Side::kTowardZero, scale)) {
    return *std::move(result);
  }
  if (auto result = fixed_point::inverse_hyperbolic_sine(x, scale)) {
    return *std::move(result);
  }
  return truncate_certainly(
      [&](Precision precision) {
        const Ball value(x, precision);
        Ball square = add(multiply(value, value, precision), Ball(1), precision);
        return negated_if(x.negative, log_of_sum_with_root(x, std::move(square), precision));
      },
      scale);
}

Decimal inverse_hyperbolic_cosine(const Decimal& x, std::size_t scale) {
  if (x.negative || is_below_one(x)) {
    throw MathError("The argument of acosh must be at least 1");
  }
  if (is_one(x)) {
    return zero_at(scale);
  }
  if (auto result = fixed_point::inverse_hyperbolic_cosine(x, scale)) {
    return *std::move(result);
  }
  return truncate_certainly(
      [&](Precision precision) {
        const Ball above = distance_from_one(x, precision);
        return log_of_sum_with_root(x, multiply(above, add(Ball(2), above, precision), precision), precision);
      },
      scale);
}

Decimal inverse_hyperbolic_tangent(const Decimal& x, std::size_t scale) {
  if (!is_below_one(x)) {
    throw MathError("The argument of atanh must be above -1 and below 1");
  }
  if (auto result = digits_for_tiny_argument(x, Side::kAwayFromZero, scale)) {
    return *std::move(result);
  }
  if (auto result = fixed_point::inverse_hyperbolic_tangent(x, scale)) {
    return *std::move(result);
  }
  return truncate_certainly(
      [&](Precision precision) {
        const Ball below = distance_from_one(x, precision);
        const Ball ratio = divide(subtract(Ball(2), below, precision), below, precision);
        return negated_if(x.negative, halve(log(ratio, precision), 1));
      },
      scale);
}

}  // namespace bc::mathlib
