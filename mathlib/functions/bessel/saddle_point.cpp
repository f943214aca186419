// J as an integral through a saddle point, for an order and an argument that are both large.
//
// With f(z) = x (z - 1/z) / 2 - n ln z, J is 1 / pi times the imaginary part of the integral of exp(f) dz / z
// along any path through the upper half-plane from the positive axis to the negative one. Along a circle
// about 0, |exp(f)| falls toward the positive axis if the radius is below 1, and toward the negative one if
// it is above. So the path is an arc inside the unit circle, a short segment across it, and an arc outside.
// An arc adds at most |exp(f)| at its end of the segment, and the segment is summed as a Taylor series.
//
// Any segment gives a true ball. Passing through the saddle only makes the series short.
#include <algorithm>
#include <array>
#include <cmath>

#include "mathlib/balls/complex.h"
#include "mathlib/balls/thresholds.h"
#include "mathlib/functions/bessel/methods.h"
#include "mathlib/functions/elementary.h"

namespace bc::mathlib {
namespace {

// The most for 2 |h| + |h|^2, which is what the ratio of the Taylor terms tends to at worst.
constexpr double kHighestRatio = 0.7;

double estimate(const Bound& bound) {
  return std::exp2(bound.log2());
}

// exp(-this) < B^-precision.
double depth_of(Precision precision) {
  return std::ceil(static_cast<double>(precision) * std::log(double{kLimbBase})) + 1;
}

// Without the limbs below B^lowest, and exact.
Complex shortened(Complex z, std::int64_t lowest) {
  for (Ball* part : {&z.real, &z.imaginary}) {
    part->cut(lowest);
    part->radius = Bound();
  }
  return z;
}

// The points centre * (1 + s h), for h = centre * step and s up to 1. All three are exact and short. From a
// real centre, s starts at 0 and there is no inner arc; from any other, at -1.
struct Segment {
  Complex centre;
  Complex step;

  bool starts_on_axis() const { return centre.imaginary.mantissa.is_zero(); }
  Complex h() const { return multiply(centre, step, kExact); }
  Complex first_point() const { return subtract(centre, multiply(centre, h(), kExact), kExact); }
  Complex last_point() const { return add(centre, multiply(centre, h(), kExact), kExact); }
  Bound ratio() const {
    const Bound size = h().upper_bound();
    return size * 2 + size * size;
  }
};

// The function f, with an absolute error of about B^-precision near the unit circle.
struct Exponent {
  Exponent(const BesselArguments& arguments, Precision precision)
      : wide(precision + limbs_for(arguments.log10_of_x) + 1), x(arguments.x, wide), n(arguments.order) {}

  Ball real_part(const Complex& z) const {
    const Ball square = norm(z, wide);
    const Ball across = subtract(z.real, divide(z.real, square, wide), wide);
    return halve(subtract(multiply(x, across, wide), multiply(n, log(square, wide), wide), wide), 1);
  }

  Ball imaginary_part(const Complex& z) const {
    const Ball up = add(z.imaginary, divide(z.imaginary, norm(z, wide), wide), wide);
    return subtract(halve(multiply(x, up, wide), 1),
                    multiply(n, upper_angle(z.imaginary, z.real, wide), wide), wide);
  }

  // x z - n, which at a saddle is the second derivative of f by ln z.
  Complex curvature(const Complex& z) const { return subtract(multiply(z, x, wide), {n, Ball()}, wide); }

  bool is_below(const Complex& z, double depth) const {
    return add(real_part(z), Ball::near(depth), wide).certain_sign() < 0;
  }

  Precision wide;
  Ball x;
  Ball n;
};

// The saddles are (n + sqrt(n^2 - x^2)) / x and its reciprocal.
Complex find_centre(const Exponent& f, double depth) {
  Ball gap = midpoint(multiply(subtract(f.x, f.n, f.wide), add(f.x, f.n, f.wide), f.wide));
  const bool is_real = std::exchange(gap.negative, false);
  // At an angle b from the axis, a segment through a saddle has f fall by 0.27 x b^3 before it meets the
  // axis. Where x b^3 < 5 depth that may be too little, and it starts from 1, between the two saddles,
  // instead.
  const double log2_of_fall = 1.5 * gap.upper_bound().log2() - 2 * f.x.upper_bound().log2();
  if (gap.mantissa.is_zero() || (!is_real && log2_of_fall < std::log2(5 * depth))) {
    return {Ball(1), Ball()};
  }
  const Ball along = divide(f.n, f.x, f.wide);
  const Ball aside = divide(square_root(std::move(gap), f.wide), f.x, f.wide);
  // No saddle is narrower than 1 / sqrt(x).
  return shortened(is_real ? Complex{add(along, aside, f.wide), Ball()} : Complex{along, aside},
                   -limbs_for(f.x.upper_bound().log2() * std::log10(2) / 2 + 1));
}

// Whether the arc from z adds less than exp(-depth). `side` is 1 for the outer arc and -1 for the inner.
bool arc_is_negligible(const Exponent& f, const Complex& z, int side, double depth) {
  return z.imaginary.certain_sign() > 0 &&
         subtract(norm(z, kExact), Ball(1), kExact).certain_sign() == side && f.is_below(z, depth);
}

// The direction of h is that of 1 + 2i, in which f falls from a saddle of any of the three kinds. Its length
// starts from where the square or the cube in f would reach the depth, and grows until both ends do.
std::optional<Segment> find_segment(const Exponent& f, const Complex& centre, double depth) {
  const double log2_of_length =
      std::min((std::log2(2 * depth) - f.curvature(centre).upper_bound().log2()) / 2,
               (std::log2(6 * depth) - f.x.upper_bound().log2()) / 3);
  const double limbs = (log2_of_length - std::log2(5) / 2) / std::log2(double{kLimbBase});
  const auto exponent = static_cast<std::int64_t>(std::floor(limbs));
  const Complex direction = multiply({centre.real, -centre.imaginary}, Complex{Ball(1), Ball(2)}, kExact);
  for (Bound length(std::pow(double{kLimbBase}, limbs - std::floor(limbs)), exponent);;
       length = length * 1.1) {
    const Complex step = multiply(direction, Ball::near(length.mantissa(), length.exponent()), kExact);
    const Segment segment{centre, shortened(step, (length * 1e-3).exponent())};
    if (Bound(kHighestRatio) < segment.ratio()) {
      return std::nullopt;
    }
    if (arc_is_negligible(f, segment.last_point(), 1, depth) &&
        (segment.starts_on_axis() || arc_is_negligible(f, segment.first_point(), -1, depth))) {
      return segment;
    }
  }
}

// As z f'(z) is rational, the Taylor coefficients in s of exp(f(z) - f(centre)) / (1 + s h) obey
//   (k + 1) t(k + 1) = (a - 2k h) t(k) + (b - k h^2) t(k - 1) + c t(k - 2).
// These are a, b and c.
std::array<Complex, 3> recurrence_of(const Exponent& f, const Segment& segment) {
  const Precision wide = f.wide;
  const Complex& z = segment.centre;
  const Complex h = segment.h();
  const Complex square = multiply(h, h, kExact);
  const Ball half_x = halve(f.x, 1);
  // z^2 f'(z).
  const Complex slope =
      subtract(multiply(add(multiply(z, z, kExact), {Ball(1), Ball()}, kExact), half_x, wide),
               multiply(z, f.n, wide), wide);
  return {subtract(multiply(slope, segment.step, wide), h, wide), multiply(f.curvature(z), square, wide),
          multiply(multiply(z, half_x, wide), multiply(square, h, kExact), wide)};
}

// The limbs that the radii grow by. They obey the recurrence with every term taken as positive.
Precision limbs_lost(const std::array<Complex, 3>& recurrence, const Segment& segment) {
  const auto& [a, b, c] = recurrence;
  const double growth = estimate(a.upper_bound() + b.upper_bound() * 0.5 + c.upper_bound() * (1.0 / 3));
  return limbs_for(growth / (1 - estimate(segment.ratio())) / std::log(10.0)) + 1;
}

// The integral over s of that series.
Complex integrate(std::array<Complex, 3>&& recurrence, const Segment& segment, Precision precision,
                  Precision working) {
  auto& [a, b, c] = recurrence;
  const Bound coefficients = a.upper_bound() + b.upper_bound() + c.upper_bound();
  const Complex h = segment.h();
  const Complex twice = add(h, h, kExact);
  const Complex square = multiply(h, h, kExact);
  const bool one_sided = segment.starts_on_axis();
  // t(k), t(k - 1) and t(k - 2).
  std::array<Complex, 3> terms{Complex{Ball(1), Ball()}};
  Complex sum;
  for (std::uint64_t k = 0;; ++k) {
    if (one_sided || k % 2 == 0) {
      sum = add(std::move(sum), divide(terms[0], k + 1, working), working);
    }
    // From here on a term is at most 0.25 + kHighestRatio < 0.96 times the largest of the three before it,
    // so the tail is below 3 * 24 times the largest of these.
    if (coefficients < Bound(0.25 * static_cast<double>(k))) {
      const Bound tail = (terms[0].upper_bound() + terms[1].upper_bound() + terms[2].upper_bound()) * 72;
      if (tail.exponent() < -precision) {
        sum.real.radius += tail;
        sum.imaginary.radius += tail;
        return one_sided ? sum : add(sum, sum, working);
      }
    }
    Complex next = add(add(multiply(a, terms[0], working), multiply(b, terms[1], working), working),
                       multiply(c, terms[2], working), working);
    terms = {divide(std::move(next), k + 1, working), std::move(terms[0]), std::move(terms[1])};
    a = subtract(std::move(a), twice, working);
    b = subtract(std::move(b), square, working);
  }
}

}  // namespace

double work_of_saddle_point(Precision precision) {
  return kSaddleTermCost * depth_of(precision) * (static_cast<double>(precision) + kBallOverheadLimbs);
}

std::optional<Ball> bessel_by_saddle_point(const BesselArguments& arguments, Precision precision) {
  const double depth = depth_of(precision);
  const Exponent rough(arguments, 2);
  const Complex centre = find_centre(rough, depth);
  Ball result;
  // From a real centre of at least 1, the outer arc alone may do.
  if (!centre.imaginary.mantissa.is_zero() || centre.real.top() < 1 || !rough.is_below(centre, depth)) {
    const auto segment = find_segment(rough, centre, depth);
    if (!segment) {
      return std::nullopt;
    }
    const Precision working = precision + limbs_lost(recurrence_of(rough, *segment), *segment);
    const Complex sum =
        integrate(recurrence_of(Exponent(arguments, working), *segment), *segment, precision, working);
    const Exponent f(arguments, precision);
    const auto [cosine, sine] = cos_and_sin(f.imaginary_part(centre), precision);
    const Complex turned = multiply(multiply(sum, segment->h(), precision), Complex{cosine, sine}, precision);
    result = divide(multiply(turned.imaginary, exp(f.real_part(centre), precision), precision),
                    pi_ball(precision), precision);
  }
  // The two arcs.
  result.radius += Bound(2, -precision);
  return result;
}

}  // namespace bc::mathlib
