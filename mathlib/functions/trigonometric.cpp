// The sine, the cosine and the tangent.
//
// The work is done on the squared chord, 2 - 2 cos(x): doubling its angle costs one squaring, and it keeps
// its relative precision however small the angle is.
#include <algorithm>

#include "mathlib/balls/reduction.h"
#include "mathlib/balls/series.h"
#include "mathlib/balls/truncation.h"
#include "mathlib/fixed_point/fast_paths.h"
#include "mathlib/functions/elementary.h"
#include "mathlib/functions/exact.h"
#include "mathlib/mathlib.h"

namespace bc::mathlib {
namespace {

Ball double_chord(const Ball& chord, Precision precision) {
  Ball sum = chord;
  sum.multiply_by(4);
  return subtract(std::move(sum), multiply(chord, chord, precision), precision);
}

// For |x| < pi, and not next to it.
Ball sine_from_chord(const Ball& x, const Ball& chord, Precision precision) {
  // |sin x - x| <= |x|^3. This also takes every ball that leaves the sign in doubt.
  const Bound size = x.upper_bound();
  const Bound cube = size * size * size;
  if (cube.exponent() < -precision || size < x.radius * 4) {
    Ball sine = x;
    sine.radius += cube;
    return sine;
  }
  Ball sine = halve(square_root(double_chord(chord, precision), precision), 1);
  sine.negative = x.negative;
  return sine;
}

Ball cosine_from_chord(const Ball& chord, Precision precision) {
  return subtract(Ball(1), halve(chord, 1), precision);
}

Ball chord_by_series(const Ball& x, Precision precision) {
  const Ball square = multiply(x, x, precision);
  return multiply(square, sum_by_rectangles(kChordSeries, -square, precision), precision);
}

// Adds the angles, in three multiplications.
CosineAndSine rotate(const CosineAndSine& a, const CosineAndSine& b, Precision precision) {
  const Ball cosines = multiply(a.cosine, b.cosine, precision);
  const Ball sines = multiply(a.sine, b.sine, precision);
  Ball mixed = multiply(add(a.cosine, a.sine, precision), add(b.cosine, b.sine, precision), precision);
  return {subtract(cosines, sines, precision),
          subtract(subtract(std::move(mixed), cosines, precision), sines, precision)};
}

Ball chord_of_small(Ball x, Precision precision) {
  // The chord comes from a cosine here, which cancels twice as many limbs as x has leading zeros.
  const Precision working = precision + 2 * (1 - x.top());
  CosineAndSine product{Ball(1), Ball()};
  Ball denominator(1);
  bool has_bursts = false;
  while (const auto head = take_bit_burst(x, precision, 2)) {
    const Fraction sum = sum_by_splitting(kSineSeries, -multiply(*head, *head, kExact), 1, working);
    Ball sine = multiply(sum.numerator, *head, working);
    Ball cosine = square_root(
        subtract(multiply(sum.denominator, sum.denominator, working), multiply(sine, sine, working), working),
        working);
    product = rotate(product, {std::move(cosine), std::move(sine)}, working);
    denominator = multiply(denominator, sum.denominator, working);
    has_bursts = true;
  }
  if (!has_bursts) {
    return chord_by_series(x, precision);
  }
  const Ball chord = chord_by_series(x, working);
  const Ball cosine = subtract(multiply(product.cosine, cosine_from_chord(chord, working), working),
                               multiply(product.sine, sine_from_chord(x, chord, working), working), working);
  Ball result = divide(subtract(denominator, cosine, working), denominator, precision);
  result.multiply_by(2);
  return result;
}

// An angle as `rest` plus a multiple of pi.
class ReducedAngle {
 public:
  ReducedAngle(const Ball& x, Precision precision) : precision_(precision), rest_(x) {
    // Up to 3 the sine has the sign of x and is not small, so pi need not be computed.
    if (Bound(3) < x.upper_bound()) {
      remove_half_turns();
    }
    rest_.cut(-precision - 1);
    const std::int64_t halvings = count_halvings(rest_, precision, 2);
    // A doubling keeps the relative error nearly as it is, and adds its own rounding.
    chord_ = chord_of_small(halve(rest_, halvings), precision);
    for (std::int64_t i = 0; i < halvings; ++i) {
      chord_ = double_chord(chord_, precision);
    }
  }

  Ball sine() const { return negated_if(odd_half_turns_, sine_from_chord(rest_, chord_, precision_)); }
  Ball cosine() const { return negated_if(odd_half_turns_, cosine_from_chord(chord_, precision_)); }

 private:
  void remove_half_turns() {
    const Precision whole_limbs = std::max<Precision>(rest_.top(), 1);
    const Precision working = precision_ + whole_limbs;
    const Ball pi = pi_ball(working);
    Ball quotient = divide(rest_, pi, whole_limbs + 1);
    quotient = add(std::move(quotient), Ball::near(rest_.negative ? -0.5 : 0.5), whole_limbs + 2);
    const Ball turns = quotient.take_head(0);
    odd_half_turns_ = turns.exponent == 0 && turns.mantissa.is_odd();
    rest_ = subtract(std::move(rest_), multiply(turns, pi, working), working);
    if (Bound(3) < rest_.upper_bound()) {
      throw TooWide{};
    }
  }

  Precision precision_;
  Ball rest_;
  Ball chord_;
  bool odd_half_turns_ = false;
};

// A short argument goes into the series as it is, while its terms do not grow far before they shrink.
std::optional<Ball> sum_if_short(const Series& series, const Ball& x, Precision precision) {
  const auto ratio = as_short_ratio(x, precision);
  if (!ratio || Bound(static_cast<double>(precision) / 4) < x.upper_bound()) {
    return std::nullopt;
  }
  const Fraction sum = sum_by_splitting(series, -multiply(ratio->numerator, ratio->numerator, kExact),
                                        ratio->denominator * ratio->denominator, precision + 1);
  return divide(sum.numerator, sum.denominator, precision + 1);
}

// The argument with an absolute error of B^-precision.
Ball angle(const Decimal& x, Precision precision) {
  return {x, precision + limbs_for(log10_of(x))};
}

}  // namespace

Ball sin(const Ball& x, Precision precision) {
  if (const auto sum = sum_if_short(kSineSeries, x, precision)) {
    return multiply(*sum, x, precision);
  }
  return ReducedAngle(x, precision).sine();
}

Ball cos(const Ball& x, Precision precision) {
  if (auto sum = sum_if_short(kCosineSeries, x, precision)) {
    return *std::move(sum);
  }
  return ReducedAngle(x, precision).cosine();
}

CosineAndSine cos_and_sin(const Ball& x, Precision precision) {
  if (auto cosine = sum_if_short(kCosineSeries, x, precision)) {
    return {*std::move(cosine), sin(x, precision)};
  }
  const ReducedAngle reduced(x, precision);
  return {reduced.cosine(), reduced.sine()};
}

Decimal sine(const Decimal& x, std::size_t scale) {
  if (auto result = fixed_point::sine(x, scale)) {
    return *std::move(result);
  }
  if (auto result = digits_for_tiny_argument(x, Side::kTowardZero, scale)) {
    return *std::move(result);
  }
  return truncate_certainly([&](Precision precision) { return sin(angle(x, precision), precision); }, scale,
                            RoundingMode::kSnapToOne);
}

Decimal cosine(const Decimal& x, std::size_t scale) {
  if (x.is_zero()) {
    return one_at(scale);
  }
  if (auto result = fixed_point::cosine(x, scale)) {
    return *std::move(result);
  }
  return truncate_certainly([&](Precision precision) { return cos(angle(x, precision), precision); }, scale,
                            RoundingMode::kSnapToOne);
}

Decimal tangent(const Decimal& x, std::size_t scale) {
  if (auto result = digits_for_tiny_argument(x, Side::kAwayFromZero, scale)) {
    return *std::move(result);
  }
  return truncate_certainly(
      [&](Precision precision) {
        const CosineAndSine both = cos_and_sin(angle(x, precision), precision);
        return divide(both.sine, both.cosine, precision);
      },
      scale);
}

}  // namespace bc::mathlib
