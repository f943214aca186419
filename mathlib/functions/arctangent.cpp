#include <cmath>

#include "mathlib/balls/series.h"
#include "mathlib/balls/thresholds.h"
#include "mathlib/balls/truncation.h"
#include "mathlib/functions/elementary.h"
#include "mathlib/mathlib.h"
#include "mathlib/words/quick.h"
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

Ball eighths_of_a_turn(std::uint64_t count, Precision precision) {
  Ball angle = halve(pi_ball(precision), 2);
  angle.multiply_by(count);
  return angle;
}

// The angle of the point (x, y), for y >= 0 and an x that is to the left of the origin if `leftward`.
// `steepness` compares y with x, and so picks a ratio of at most 1 for the arctangent.
Ball upper_angle(const Decimal& y, const Decimal& x, bool leftward, int steepness, Precision precision) {
  if (steepness == 0) {
    return eighths_of_a_turn(leftward ? 3 : 1, precision);
  }
  const Ball rise(y, precision);
  const Ball run(x, precision);
  if (steepness > 0) {
    const Ball rest = atan(divide(run, rise, precision), precision);
    return add(eighths_of_a_turn(2, precision), leftward ? rest : -rest, precision);
  }
  Ball rest = atan(divide(rise, run, precision), precision);
  return leftward ? subtract(pi_ball(precision), rest, precision) : rest;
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

Decimal arctangent(const Decimal& x, std::size_t scale) {
  if (auto result = quick::arctangent(x, scale)) {
    return *std::move(result);
  }
  return arctangent2(x, Decimal::from_integer(1), scale);
}

Decimal arctangent2(const Decimal& y, const Decimal& x, std::size_t scale) {
  if (x.is_zero() && y.is_zero()) {
    throw MathError("The point (0, 0) has no angle");
  }
  const Decimal rise = magnitude_of(y);
  const Decimal run = magnitude_of(x);
  const int steepness = compare(rise, run);
  return truncate_certainly(
      [&](Precision precision) {
        Ball angle = upper_angle(rise, run, x.negative, steepness, precision);
        return y.negative ? -std::move(angle) : std::move(angle);
      },
      scale);
}

}  // namespace bc::mathlib
