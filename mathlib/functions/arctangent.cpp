// The inverses of the sine, the cosine and the tangent.
#include <cmath>

#include "mathlib/balls/series.h"
#include "mathlib/balls/thresholds.h"
#include "mathlib/balls/truncation.h"
#include "mathlib/fixed_point/fast_paths.h"
#include "mathlib/functions/elementary.h"
#include "mathlib/functions/exact.h"
#include "mathlib/mathlib.h"
#include "number/error.h"

namespace bc::mathlib {
namespace {

Ball guess_atan(const Ball& x, Precision precision) {
  if (precision <= 2) {
    const double size = x.leading() * std::pow(double{kLimbBase}, static_cast<double>(x.top() - 1));
    return Ball::near(std::atan(x.negative ? -size : size));
  }
  Ball guess = atan(rounded(x, precision), precision);
  guess.cut(-precision);
  return midpoint(std::move(guess));
}

Ball quarter_pi_times(std::uint64_t count, Precision precision) {
  Ball angle = halve(pi_ball(precision), 2);
  angle.multiply_by(count);
  return angle;
}

void require_sine(const Decimal& x) {
  if (!is_below_one(x) && !is_one(x)) {
    throw MathError("The argument of asin or acos must be from -1 to 1");
  }
}

// sqrt(1 - x^2).
Ball root_of_one_minus_square(const Decimal& x, Precision precision) {
  if (is_one(x)) {
    return {};
  }
  const Ball below = distance_from_one(x, precision);
  return square_root(multiply(below, subtract(Ball(2), below, precision), precision), precision);
}

}  // namespace

// atan x = y + atan((x cos y - sin y) / (cos y + x sin y)) for any y within pi / 2 of it, and a rough
// arctangent as y leaves only a short series.
Ball atan(const Ball& x, Precision precision) {
  const Precision guess_precision = precision / (2 * kInverseTerms) + 1;
  if (x.top() <= -guess_precision) {
    return inverse_tangent_by_series(x, false, precision);
  }
  const Ball guess = guess_atan(x, guess_precision);
  const auto [cosine, sine] = cos_and_sin(guess, precision);
  const Ball rest = divide(subtract(multiply(x, cosine, precision), sine, precision),
                           add(multiply(x, sine, precision), cosine, precision), precision);
  return add(inverse_tangent_by_series(rest, false, precision), guess, precision);
}

Ball upper_angle(const Ball& rise, const Ball& run, Precision precision) {
  // Either ratio would do, and the lesser is quicker.
  if (run.midpoint_bound() < rise.midpoint_bound()) {
    return subtract(quarter_pi_times(2, precision), atan(divide(run, rise, precision), precision), precision);
  }
  Ball rest = atan(divide(rise, run, precision), precision);
  return run.negative ? add(pi_ball(precision), rest, precision) : rest;
}

Decimal arcsine(const Decimal& x, std::size_t scale) {
  require_sine(x);
  if (auto result = digits_for_tiny_argument(x, Side::kAwayFromZero, scale)) {
    return *std::move(result);
  }
  if (auto result = fixed_point::arcsine(x, scale)) {
    return *std::move(result);
  }
  return truncate_certainly(
      [&](Precision precision) {
        const Ball rise = negated_if(x.negative, Ball(x, precision));
        return negated_if(x.negative, upper_angle(rise, root_of_one_minus_square(x, precision), precision));
      },
      scale);
}

Decimal arccosine(const Decimal& x, std::size_t scale) {
  require_sine(x);
  if (auto result = fixed_point::arccosine(x, scale)) {
    return *std::move(result);
  }
  return truncate_certainly(
      [&](Precision precision) {
        return upper_angle(root_of_one_minus_square(x, precision), Ball(x, precision), precision);
      },
      scale);
}

Decimal arctangent(const Decimal& x, std::size_t scale) {
  if (auto result = fixed_point::arctangent(x, scale)) {
    return *std::move(result);
  }
  if (auto result = digits_for_tiny_argument(x, Side::kTowardZero, scale)) {
    return *std::move(result);
  }
  return arctangent2(x, Decimal::from_integer(1), scale);
}

Decimal arctangent2(const Decimal& y, const Decimal& x, std::size_t scale) {
  if (x.is_zero() && y.is_zero()) {
    throw MathError("The point (0, 0) has no angle");
  }
  const Decimal rise = magnitude_of(y);
  const bool diagonal = compare(rise, magnitude_of(x)) == 0;
  return truncate_certainly(
      [&](Precision precision) {
        return negated_if(y.negative,
                          diagonal ? quarter_pi_times(x.negative ? 3 : 1, precision)
                                   : upper_angle(Ball(rise, precision), Ball(x, precision), precision));
      },
      scale);
}

}  // namespace bc::mathlib
