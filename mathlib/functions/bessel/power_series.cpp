// J = (x/2)^n / n! * the sum of (-x^2/4)^k / (k! (n + 1) ... (n + k)).
#include <algorithm>
#include <cmath>
#include <limits>

#include "mathlib/balls/series.h"
#include "mathlib/balls/thresholds.h"
#include "mathlib/functions/bessel/methods.h"
#include "mathlib/functions/elementary.h"
#include "number/error.h"

namespace bc::mathlib {
namespace {

// The series cancels 0.43 x digits, and its denominators k (k + n) must fit a word.
bool is_in_reach(const BesselArguments& arguments) {
  constexpr double kLargest = 1.01e9;
  return std::max(arguments.log10_of_x, arguments.log10_of_order) <= std::log10(kLargest);
}

// The terms of J add up to less than exp(x) in size.
Precision working_precision(const BesselArguments& arguments, Precision precision) {
  return precision + limbs_for(digits_of_exp(arguments.log10_of_x)) + 1;
}

// The product of the numbers above `low` up to `high`.
Ball product_of_range(std::uint64_t low, std::uint64_t high, Precision precision) {
  if (high - low > 16) {
    const std::uint64_t middle = (low + high) / 2;
    return multiply(product_of_range(low, middle, precision), product_of_range(middle, high, precision),
                    precision);
  }
  Ball product(1);
  while (low < high) {
    product.multiply_by(++low);
  }
  return product;
}

}  // namespace

double work_of_power_series(const BesselArguments& arguments, Precision precision) {
  if (!is_in_reach(arguments)) {
    return std::numeric_limits<double>::infinity();
  }
  const auto limbs = static_cast<double>(working_precision(arguments, precision));
  return std::pow(10.0, arguments.log10_of_x) * (std::min(limbs, kSplitTermLimbs) + kBallOverheadLimbs);
}

Ball bessel_by_power_series(const BesselArguments& arguments, Precision precision) {
  if (!is_in_reach(arguments)) {
    throw MathError("Bessel function out of reach: so large an order and argument need a lower scale");
  }
  const std::uint64_t order = arguments.order.to_uint64().value_or(0);
  const Precision working = working_precision(arguments, precision);
  Ball half = halve(Ball(arguments.x, working), 1);
  half.strip_zero_limbs();
  const Ball factor =
      divide(power(half, order, precision + 1), product_of_range(0, order, precision + 1), precision);
  const Precision sum_precision = std::max<Precision>(precision + factor.top(), 1);
  const Series series{{1, 0}, {1, static_cast<std::int64_t>(order)}};
  const Ball square = -multiply(half, half, working);
  if (!suits_splitting(square, working)) {
    return multiply(factor, sum_by_rectangles(series, square, sum_precision), precision);
  }
  const Fraction sum = sum_by_splitting(series, square, 1, sum_precision);
  return multiply(factor, divide(sum.numerator, sum.denominator, precision), precision);
}

}  // namespace bc::mathlib
