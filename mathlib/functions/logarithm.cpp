#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

#include "mathlib/balls/constant_cache.h"
#include "mathlib/balls/series.h"
#include "mathlib/balls/thresholds.h"
#include "mathlib/balls/truncation.h"
#include "mathlib/fixed_point/fast_paths.h"
#include "mathlib/functions/boundary_test.h"
#include "mathlib/functions/elementary.h"
#include "mathlib/functions/exact.h"
#include "mathlib/mathlib.h"
#include "number/error.h"

namespace bc::mathlib {
namespace {

// ln x = 2 atanh((x - 1) / (x + 1)), given the difference x - 1.
Ball log_near_one(const Ball& difference, Precision precision) {
  const Precision relative = std::max<Precision>(precision + difference.top(), 1);
  const Ball z = divide(difference, add(Ball(2), difference, relative), relative);
  Ball result = inverse_tangent_by_series(z, true, precision);
  result.multiply_by(2);
  return result;
}

Ball guess_log(const Ball& x, Precision precision) {
  if (precision <= 2) {
    return Ball::near(std::log(x.leading()) + static_cast<double>(x.top() - 1) * std::log(double{kLimbBase}));
  }
  Ball guess = log(rounded(x, precision), precision);
  guess.cut(-precision);
  return midpoint(std::move(guess));
}

void require_positive(const Decimal& x) {
  if (x.negative || x.is_zero()) {
    throw MathError("Logarithm of a number that is not positive");
  }
}

constinit ConstantCache cached_log_of_two([](Precision precision) { return log(Ball(2), precision); });
constinit ConstantCache cached_log_of_ten([](Precision precision) { return log(Ball(10), precision); });

}  // namespace

// ln x = y + ln(x exp(-y)) for any y, and a rough logarithm as y leaves only a short series.
Ball log(const Ball& x, Precision precision) {
  const Precision guess_precision = precision / (2 * kInverseTerms) + 1;
  const Ball difference = subtract(x, Ball(1), precision);
  if (difference.top() <= -guess_precision) {
    return log_near_one(difference, precision);
  }
  const Ball guess = guess_log(x, guess_precision);
  const Ball near_one = multiply(x, exp(-guess, precision), precision);
  return add(log_near_one(subtract(near_one, Ball(1), precision), precision), guess, precision + 1);
}

Ball log(const Decimal& x, Precision precision) {
  // The usual bases, and any other short 2^i * 10^k, come from the cached constants.
  const auto limbs = x.magnitude.limbs();
  if (std::all_of(limbs.begin(), limbs.end() - 1, [](Limb limb) { return limb == 0; })) {
    const Scientific parts = to_scientific(x);
    const std::uint64_t significand = parts.significand.to_uint64().value_or(0);
    if (std::has_single_bit(significand)) {
      Ball result;
      if (parts.exponent != 0) {
        result = cached_log_of_ten.get(precision + 1);
        result.multiply_by(std::abs(parts.exponent));
        result.negative = parts.exponent < 0;
      }
      if (significand != 1) {
        Ball twos = cached_log_of_two.get(precision + 1);
        twos.multiply_by(std::countr_zero(significand));
        result = add(std::move(result), twos, precision + 2);
      }
      return result;
    }
  }
  return log(Ball(x, precision), precision);
}

double log10_of_log(const Decimal& x) {
  const double size = log10_of(x);
  if (std::abs(size) > 0.2) {
    return std::log10(std::abs(size) * std::numbers::ln10);
  }
  const Decimal difference = subtract(x, Decimal::from_integer(1));
  const double difference_size = log10_of(difference);
  if (difference_size < -16) {
    return difference_size;
  }
  return std::log10(std::abs(std::log1p(std::pow(10.0, difference_size) * (difference.negative ? -1 : 1))));
}

Decimal natural_logarithm(const Decimal& x, std::size_t scale) {
  require_positive(x);
  if (auto result = fixed_point::logarithm(x, scale)) {
    return *std::move(result);
  }
  return truncate_certainly([&](Precision precision) { return log(x, precision); }, scale);
}

Decimal logarithm(const Decimal& x, std::size_t scale) {
  if (x.negative || x.is_zero()) {
    require_digits_fit(2 * static_cast<double>(scale));
    return {shift_up(just_below_one(scale).magnitude, scale), scale, scale != 0};
  }
  return natural_logarithm(x, scale);
}

Decimal logarithm_base(const Decimal& x, const Decimal& base, std::size_t scale) {
  require_positive(x);
  if (base.negative || base.is_zero() || is_one(base)) {
    throw MathError("The base of a logarithm must be positive and not 1");
  }
  if (is_one(x)) {
    return zero_at(scale);
  }
  if (auto result = fixed_point::logarithm_base(x, base, scale)) {
    return *std::move(result);
  }
  if (const auto exact = rational_logarithm(x, base)) {
    return divide(Decimal::from_integer(exact->numerator), Decimal::from_integer(exact->denominator), scale);
  }
  const double divisor_digits = log10_of_log(base);
  const double digits = log10_of_log(x) - divisor_digits;
  require_digits_fit(digits + static_cast<double>(scale));
  // An error in either logarithm grows by 1 / |ln base|, and one in the divisor by the quotient too.
  const Precision extra = limbs_for(std::max(digits, 0.0) - std::min(divisor_digits, 0.0) - 2);
  return truncate_certainly(
      [&](Precision precision) {
        return divide(log(x, precision + extra), log(base, precision + extra), precision + limbs_for(digits));
      },
      scale, RoundingMode::kTruncate,
      [&](const Decimal& boundary) {
        return compare_power(base, boundary, x) * (is_below_one(base) ? 1 : -1);
      });
}

}  // namespace bc::mathlib
