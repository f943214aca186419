// Hankel's expansion: J = sqrt(2 / (pi x)) * (P cos w - Q sin w), where w = x - pi/4 - n pi/2,
// P = t(0) - t(2) + ... and Q = t(1) - t(3) + ...
//
// The terms are t(0) = 1 and t(k) = t(k - 1) * (4 n^2 - (2k - 1)^2) / (8 k x). They may grow at first, and in
// the end they always do.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "mathlib/balls/binary_splitting.h"
#include "mathlib/balls/thresholds.h"
#include "mathlib/functions/bessel/methods.h"
#include "mathlib/functions/elementary.h"
#include "number/interrupt.h"

namespace bc::mathlib {
namespace {

// Keeps (2k - 1)^2 within a word.
constexpr std::int64_t kMaxTerms = std::int64_t{1} << 30;

// P and Q have the same count of terms.
struct Plan {
  // For each term of P, and the matching one of Q, the relative precision that it and the later ones need.
  std::vector<std::int32_t> precisions;
  // Olver: P cos w - Q sin w is off by at most 2 |first term left out| exp(|n^2 - 1/4| / x).
  Bound error;
};

double work_of(double terms, Precision limbs) {
  return kHankelTermCost * terms *
         (std::min(static_cast<double>(limbs), kSplitTermLimbs) + kBallOverheadLimbs);
}

std::optional<Plan> make_plan(const BesselArguments& arguments, Precision precision, double budget) {
  // No term is below exp(-2x), and they fall below 1 only after n^2 / x of them.
  const double log10_of_growth = 2 * std::max(arguments.log10_of_order, 0.0) - arguments.log10_of_x;
  const double growth = std::pow(10.0, std::min(log10_of_growth, 20.0));
  if (limbs_for(2 * digits_of_exp(std::min(arguments.log10_of_x, 15.0))) < precision || growth > kMaxTerms ||
      work_of(growth, precision) > budget) {
    return std::nullopt;
  }
  const double error_digits = 1.001 * growth * std::numbers::log10e + 1;
  const Precision error_limbs = limbs_for(error_digits);
  const Bound error_factor(2 * std::pow(10.0, error_digits - static_cast<double>(error_limbs) * kLimbDigits),
                           error_limbs);
  const Bound reciprocal = Ball(arguments.x, 2).reciprocal_bound();
  const Bound order = Ball(arguments.order).upper_bound();
  // Up to 10^15 a double holds 2n exactly. Beyond, 4 n^2 bounds every numerator.
  const bool is_short = arguments.log10_of_order < 15;
  const double twice = 2 * static_cast<double>(arguments.order.to_uint64().value_or(UINT64_MAX));

  Plan plan;
  Bound term = Bound::unit(0);
  Precision highest = precision;
  for (std::int64_t k = 1; k % 2 == 0 || (term * error_factor).exponent() >= -precision || k == 1; ++k) {
    poll_interrupt();
    const auto odd = static_cast<double>(2 * k - 1);
    const Bound numerator = is_short ? Bound(std::abs(twice - odd) * (twice + odd)) : order * order * 4;
    const Bound next = term * numerator * reciprocal * (0.125 / static_cast<double>(k));
    if (k % 2 != 0) {
      const Precision needed = std::max<Precision>(precision + std::max(term, next).exponent() + 2, 1);
      plan.precisions.push_back(static_cast<std::int32_t>(needed));
      highest = std::max(highest, needed);
    }
    if ((odd > twice && term < next) || k == kMaxTerms || work_of(static_cast<double>(k), highest) > budget) {
      return std::nullopt;
    }
    term = next;
  }
  plan.error = term * error_factor;
  for (std::size_t i = plan.precisions.size() - 1; i > 0; --i) {
    plan.precisions[i - 1] = std::max(plan.precisions[i - 1], plan.precisions[i]);
  }
  return plan;
}

class Sums {
 public:
  Sums(const Natural& order, const Ball& x, const Plan& plan)
      : precisions_(plan.precisions), terms_(std::ssize(precisions_)), working_(precisions_[0]), eight_x_(x) {
    const Ball twice(order + order);
    four_squares_ = multiply(twice, twice, working_);
    eight_x_.multiply_by(8);
    square_ = multiply(eight_x_, eight_x_, working_);
    if (!suits_splitting(square_, working_)) {
      tabulate_powers();
    }
  }

  Ball p() const { return sum(0); }
  Ball q() const { return divide(multiply(sum(1), factor(1), working_), eight_x_, working_); }

 private:
  // 1, y, y^2 and so on, for y = 1 / (8x)^2.
  void tabulate_powers() {
    powers_ = {Ball(1), divide(Ball(1), square_, working_)};
    while (std::ssize(powers_) <= kMaxPowers && std::ssize(powers_) * std::ssize(powers_) < terms_) {
      powers_.push_back(multiply(powers_.back(), powers_[1], working_));
    }
  }

  Ball factor(std::uint64_t k) const {
    return subtract(four_squares_, Ball((2 * k - 1) * (2 * k - 1)), working_ + 3);
  }
  // -t(k) / t(k - 2) is y times the first of these over the second.
  Ball numerator(std::uint64_t k) const { return -multiply(factor(k - 1), factor(k), working_); }
  static std::uint64_t denominator(std::uint64_t k) { return (k - 1) * k; }

  // t(first) - t(first + 2) + ..., over t(first).
  Ball sum(int first) const {
    if (terms_ == 1) {
      return Ball(1);
    }
    return powers_.empty() ? sum_by_splitting(first) : sum_by_rectangles(first);
  }

  Ball sum_by_splitting(int first) const {
    const RatioSeries series{[&](std::int64_t i) {
                               const Ball ratio = numerator(first + 2 * i);
                               PartialSum part{ratio, ratio, square_};
                               part.denominator.multiply_by(denominator(first + 2 * i));
                               return part;
                             },
                             [&](std::int64_t i) { return Precision{precisions_[i]}; }};
    const PartialSum part = series.join(1, terms_);
    return add(divide(part.sum, part.denominator, working_), Ball(1), working_);
  }

  // Horner's rule, with one long multiplication for each pass through the table of powers.
  Ball sum_by_rectangles(int first) const {
    const std::int64_t width = std::ssize(powers_) - 1;
    Ball sum = powers_[(terms_ - 1) % width];
    for (std::int64_t i = terms_ - 1; i > 0; --i) {
      const Precision precision = precisions_[i];
      if (i % width == 0) {
        sum = multiply(sum, powers_[width], precision);
      }
      sum = divide(multiply(sum, numerator(first + 2 * i), precision), denominator(first + 2 * i), precision);
      sum = add(std::move(sum), powers_[(i - 1) % width], precisions_[i - 1]);
    }
    return sum;
  }

  const std::vector<std::int32_t>& precisions_;
  std::int64_t terms_;
  Precision working_;
  Ball eight_x_;
  Ball square_;
  Ball four_squares_;
  // Empty for binary splitting.
  std::vector<Ball> powers_;
};

}  // namespace

std::optional<Ball> bessel_by_hankel(const BesselArguments& arguments, Precision precision, double budget) {
  const auto plan = make_plan(arguments, precision, budget);
  if (!plan) {
    return std::nullopt;
  }
  const Ball x(arguments.x, plan->precisions[0] + limbs_for(arguments.log10_of_x));
  const Sums sums(arguments.order, x, *plan);

  // These are sqrt(2) cos w and sqrt(2) sin w.
  const CosineAndSine of_x = cos_and_sin(x, precision);
  Ball cosine = add(of_x.sine, of_x.cosine, precision);
  Ball sine = subtract(of_x.sine, of_x.cosine, precision);
  for (Limb turn = arguments.order.is_zero() ? 0 : arguments.order.limbs().front() % 4; turn > 0; --turn) {
    std::swap(cosine, sine);
    sine.negative = !sine.negative;
  }
  Ball sum = subtract(multiply(sums.p(), cosine, precision), multiply(sums.q(), sine, precision), precision);
  sum.radius += plan->error * std::numbers::sqrt2;
  return divide(sum, square_root(multiply(pi_ball(precision), x, precision), precision), precision);
}

}  // namespace bc::mathlib
