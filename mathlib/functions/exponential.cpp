#include <algorithm>
#include <cmath>
#include <numbers>

#include "mathlib/balls/reduction.h"
#include "mathlib/balls/series.h"
#include "mathlib/balls/truncation.h"
#include "mathlib/fixed_point/fast_paths.h"
#include "mathlib/functions/elementary.h"
#include "mathlib/mathlib.h"
#include "number/error.h"

namespace bc::mathlib {
namespace {

Ball exp_of_small(Ball x, Precision precision) {
  Fraction product{Ball(1), Ball(1)};
  bool has_bursts = false;
  while (const auto head = take_bit_burst(x, precision, 1)) {
    const Fraction factor = sum_by_splitting(kExponentialSeries, *head, 1, precision);
    product.numerator = multiply(product.numerator, factor.numerator, precision);
    product.denominator = multiply(product.denominator, factor.denominator, precision);
    has_bursts = true;
  }
  Ball rest = sum_by_rectangles(kExponentialSeries, x, precision);
  if (!has_bursts) {
    return rest;
  }
  return divide(multiply(product.numerator, rest, precision), product.denominator, precision);
}

}  // namespace

// exp(x) = exp(x / 2^h)^(2^h).
Ball exp(const Ball& x, Precision precision) {
  const auto ratio = as_short_ratio(x, precision);
  // A short argument only comes down to 1, since halving makes it longer.
  const std::int64_t halvings = ratio ? static_cast<std::int64_t>(std::max(x.upper_bound().log2(), 0.0))
                                      : count_halvings(x, precision, 1);
  // Each squaring doubles the relative error.
  const Precision working = precision + (halvings + 26) / 29;
  Ball result;
  if (ratio) {
    const Fraction sum =
        sum_by_splitting(kExponentialSeries, ratio->numerator, ratio->denominator << halvings, working);
    result = divide(sum.numerator, sum.denominator, working);
  } else {
    Ball small = halve(x, halvings);
    small.cut(-working);
    result = exp_of_small(std::move(small), working);
  }
  for (std::int64_t i = 0; i < halvings; ++i) {
    result = multiply(result, result, working);
  }
  return result;
}

Decimal exponential(const Decimal& x, std::size_t scale) {
  if (x.is_zero()) {
    return one_at(scale);
  }
  if (auto result = fixed_point::exponential(x, scale)) {
    return *std::move(result);
  }
  return exp_truncated(log10_of(x), x.negative, scale,
                       [&](Precision precision) { return Ball(x, precision + 2); });
}

double digits_of_exp(double log10_of_x) {
  return std::pow(10.0, std::min(log10_of_x, 20.0)) * std::numbers::log10e;
}

Decimal exp_truncated(double log10_of_x, bool negative, std::size_t scale, const Evaluation& evaluate_x,
                      const BoundaryTest& side_of) {
  const auto places = static_cast<double>(scale);
  // |exp(x) - 1| < 2 |x| < 10^-scale, so the sign of x decides, however small it is.
  if (log10_of_x < -places - 1) {
    return negative ? just_below_one(scale) : one_at(scale);
  }
  const double digits = digits_of_exp(log10_of_x);
  if (negative && digits > 1.001 * places + 1) {
    return zero_at(scale);
  }
  require_digits_fit(negative ? places : places + digits);
  const Precision whole_limbs = negative ? 1 - limbs_for(digits) : limbs_for(digits);
  return truncate_certainly(
      [&](Precision precision) {
        const Precision relative = std::max<Precision>(precision + whole_limbs, 1);
        return exp(evaluate_x(relative), relative);
      },
      scale, RoundingMode::kTruncate, side_of);
}

}  // namespace bc::mathlib
