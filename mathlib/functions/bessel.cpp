// The Bessel function J of whole order: its power series, or Hankel's expansion for a large argument.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "mathlib/balls/series.h"
#include "mathlib/balls/thresholds.h"
#include "mathlib/balls/truncation.h"
#include "mathlib/functions/elementary.h"
#include "mathlib/mathlib.h"
#include "number/error.h"
#include "number/interrupt.h"

namespace bc::mathlib {
namespace {

using std::numbers::log10e;

// The power series cancels 0.43 x digits, and its denominators k (k + n) must fit a word.
constexpr double kLargestForSeries = 1e9;

// Both are positive here, but for an order of zero.
struct Arguments {
  Natural order;
  Decimal x;
  double log10_of_order;
  double log10_of_x;
};

// Whether |J| < 10^-scale, by bounds that need no evaluation.
bool is_negligible(const Arguments& arguments, std::size_t scale) {
  const double places = static_cast<double>(scale) + 0.01;
  // Landau: |J| < x^(-1/3) and |J| < n^(-1/3).
  if (std::max(arguments.log10_of_x, arguments.log10_of_order) > 3 * places) {
    return true;
  }
  if (arguments.order.is_zero()) {
    return false;
  }
  // Kapteyn: for z = x / n <= 1 and s = sqrt(1 - z^2), ln |J| <= -n (atanh(s) - s) <= -n s^3 / 3.
  const double slack = 1e-13 * (1 + arguments.x.magnitude.log10() + static_cast<double>(arguments.x.scale) +
                                arguments.log10_of_order);
  const double log_of_z = (arguments.log10_of_x - arguments.log10_of_order + slack) / log10e;
  if (log_of_z >= 0) {
    return false;
  }
  const double s = std::sqrt(-std::expm1(2 * log_of_z));
  const double decay = s < 0.01 ? s * s * s / 3 : std::log1p(s) - log_of_z - s;
  return arguments.log10_of_order + std::log10(decay * log10e) > std::log10(places) + 0.001;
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

// J = (x/2)^n / n! * the sum of (-x^2/4)^k / (k! (n + 1) ... (n + k)).
Ball by_power_series(const Arguments& arguments, Precision precision) {
  if (std::max(arguments.log10_of_x, arguments.log10_of_order) > std::log10(kLargestForSeries)) {
    throw MathError("Bessel function out of reach: its order and its argument are both too large");
  }
  const std::uint64_t order = arguments.order.to_uint64().value_or(0);
  // The terms of J add up to less than exp(x) in size.
  const Precision working = precision + limbs_for(std::pow(10.0, arguments.log10_of_x) * log10e) + 1;
  Ball half = halve(Ball(arguments.x, working), 1);
  half.strip_zero_limbs();
  const Ball factor =
      divide(power(half, order, precision + 1), product_of_range(0, order, precision + 1), precision);
  const Precision sum_precision = std::max<Precision>(precision + factor.top(), 1);
  const Series series{{1, 0}, {1, static_cast<std::int64_t>(order)}};
  const Ball square = -multiply(half, half, working);
  if (working < kBesselSplittingLimbs || 2 * square.size() > working) {
    return multiply(factor, sum_by_rectangles(series, square, sum_precision), precision);
  }
  const Fraction sum = sum_by_splitting(series, square, 1, sum_precision);
  return multiply(factor, divide(sum.numerator, sum.denominator, precision), precision);
}

// Hankel's terms are t(0) = 1 and t(k) = t(k - 1) * (4 n^2 - (2k - 1)^2) / (8 k x). They may grow at first,
// and in the end they always do.
struct HankelPlan {
  std::uint64_t terms;
  Precision working;
  // At least exp(|n^2 - 1/4| / x).
  Bound error_factor;
};

// Nothing if the terms never get small enough, or if the power series would be quicker.
std::optional<HankelPlan> plan_hankel(const Arguments& arguments, Precision precision) {
  const double log10_of_growth = 2 * std::max(arguments.log10_of_order, 0.0) - arguments.log10_of_x;
  if (arguments.log10_of_x < 1 || log10_of_growth > std::log10(kLargestForSeries) - 1) {
    return std::nullopt;
  }
  const double x = std::pow(10.0, std::min(arguments.log10_of_x, 100.0));
  const double order = std::pow(10.0, std::min(arguments.log10_of_order, 15.0));
  const double error_digits = 1.001 * std::pow(10.0, log10_of_growth) * log10e + 1;
  const auto limbs = static_cast<double>(precision);
  const double series_work = x * (std::min(limbs + x / 20, kSeriesTermLimbs) + kBallOverheadLimbs);
  double size = 0;
  double largest = 0;
  for (std::uint64_t k = 1;; ++k) {
    poll_interrupt();
    const auto odd = static_cast<double>(2 * k - 1);
    const double numerator = arguments.log10_of_order < 15
                                 ? std::log10(std::abs(4 * order * order - odd * odd))
                                 : 2 * arguments.log10_of_order + std::log10(4.0);
    const double step = numerator - std::log10(8 * static_cast<double>(k)) - arguments.log10_of_x;
    size += step;
    largest = std::max(largest, size);
    if (size + error_digits < -limbs * kLimbDigits) {
      const Precision error_limbs = limbs_for(error_digits);
      const double excess = error_digits - static_cast<double>(error_limbs * kLimbDigits);
      return HankelPlan{k, precision + limbs_for(largest) + 1, Bound(std::pow(10.0, excess), error_limbs)};
    }
    const double work =
        kHankelTermCost * static_cast<double>(k) * (limbs + largest / kLimbDigits + kBallOverheadLimbs);
    if ((step > 0 && odd > 2 * order) || work > series_work) {
      return std::nullopt;
    }
  }
}

// J = sqrt(2 / (pi x)) * (P cos w - Q sin w), where w = x - pi/4 - n pi/2, P = t(0) - t(2) + ... and
// Q = t(1) - t(3) + ...
Ball by_hankel(const Arguments& arguments, const HankelPlan& plan, Precision precision) {
  const Precision working = plan.working;
  const Ball x(arguments.x, working + limbs_for(arguments.log10_of_x));
  const Ball reciprocal = divide(Ball(1), x, working);
  const Ball order(arguments.order);
  Ball four_squares = multiply(order, order, working);
  four_squares.multiply_by(4);

  Ball sums[2];
  Ball term(1);
  for (std::uint64_t k = 0; k < plan.terms; ++k) {
    sums[k % 2] = (k % 4 < 2 ? add : subtract)(std::move(sums[k % 2]), term, working);
    term =
        multiply(term, subtract(four_squares, Ball(Uint128{2 * k + 1} * (2 * k + 1)), working + 3), working);
    term = x.size() <= 2 ? divide(term, x, working) : multiply(term, reciprocal, working);
    term.pad(term.top() - working - 2);
    term.divide_by(8 * (k + 1));
  }

  // These are sqrt(2) cos w and sqrt(2) sin w.
  const CosineAndSine of_x = cos_and_sin(x, precision);
  Ball cosine = add(of_x.sine, of_x.cosine, precision);
  Ball sine = subtract(of_x.sine, of_x.cosine, precision);
  for (Limb turn = arguments.order.is_zero() ? 0 : arguments.order.limbs().front() % 4; turn > 0; --turn) {
    std::swap(cosine, sine);
    sine.negative = !sine.negative;
  }
  Ball sum = subtract(multiply(sums[0], cosine, precision), multiply(sums[1], sine, precision), precision);
  // Olver: P cos w - Q sin w is off by at most 2 |first term left out| exp(|n^2 - 1/4| / x), and
  // 2 sqrt(2) < 3.
  sum.radius += term.upper_bound() * plan.error_factor * 3;
  return divide(sum, square_root(multiply(pi_ball(precision), x, precision), precision), precision);
}

}  // namespace

Decimal bessel(const Decimal& n, const Decimal& x, std::size_t scale) {
  Arguments arguments{n.whole_part(), magnitude_of(x), 0, log10_of(x)};
  arguments.log10_of_order = arguments.order.log10();
  if (x.is_zero()) {
    return arguments.order.is_zero() ? one_at(scale) : zero_at(scale);
  }
  // 1 - x^2 / 4 < J(0, x) < 1.
  if (arguments.order.is_zero() && 2 * arguments.log10_of_x < -static_cast<double>(scale)) {
    return just_below_one(scale);
  }
  if (is_negligible(arguments, scale)) {
    return zero_at(scale);
  }
  const bool negative = arguments.order.is_odd() && n.negative != x.negative;
  return truncate_certainly(
      [&](Precision precision) {
        const auto plan = plan_hankel(arguments, precision);
        Ball value = plan ? by_hankel(arguments, *plan, precision) : by_power_series(arguments, precision);
        return negative ? -std::move(value) : std::move(value);
      },
      scale);
}

}  // namespace bc::mathlib
