// Pi, by the Chudnovskys' series, and the conversions of angles.
//
// 426880 sqrt(10005) / pi is the sum of t(k) = (13591409 + 545140134 k) * r(1) * ... * r(k) for k >= 0,
// where r(k) = -(6k - 5)(2k - 1)(6k - 1) / (k^3 * 640320^3 / 24).
#include <algorithm>

#include "mathlib/balls/binary_splitting.h"
#include "mathlib/balls/constant_cache.h"
#include "mathlib/balls/truncation.h"
#include "mathlib/functions/elementary.h"
#include "mathlib/mathlib.h"
#include "number/error.h"

namespace bc::mathlib {
namespace {

constexpr std::uint64_t kOffset = 13591409;
constexpr std::uint64_t kSlope = 545140134;
constexpr std::uint64_t kCubeOver24 = std::uint64_t{640320} * 640320 * 640320 / 24;

// |r(k)| < 72 / kCubeOver24 < 10^-14.18, so so many terms shrink by at least this many limbs.
std::int64_t limbs_gained(std::int64_t terms) {
  return terms * 1418 / 900;
}

PartialSum single_term(std::uint64_t k) {
  PartialSum part;
  part.product = -Ball(Uint128{(6 * k - 5) * (2 * k - 1)} * (6 * k - 1));
  part.sum = part.product;
  part.sum.multiply_by(kOffset + kSlope * k);
  part.denominator = Ball(Uint128{k * k} * k);
  part.denominator.multiply_by(kCubeOver24);
  return part;
}

Ball compute_pi(Precision precision) {
  const std::int64_t terms = (precision + 2) * 900 / 1418 + 2;
  const RatioSeries series{single_term, [&](std::int64_t k) {
                             return std::max<Precision>(precision + 1 - limbs_gained(k - 1), 2);
                           }};
  const PartialSum part = series.join(1, terms);
  Ball sum = part.denominator;
  sum.multiply_by(kOffset);
  sum = add(std::move(sum), part.sum, precision + 1);
  // The terms alternate and shrink, so the tail is below its first term.
  const Bound tail(static_cast<double>(kOffset + kSlope * terms), -limbs_gained(terms));
  sum.radius += tail * part.denominator.upper_bound();
  Ball result =
      multiply(divide(part.denominator, sum, precision), square_root(Ball(10005), precision), precision);
  result.multiply_by(426880);
  return result;
}

constinit ConstantCache cached_pi(compute_pi);

}  // namespace

Ball pi_ball(Precision precision) {
  return cached_pi.get(precision);
}

Decimal pi(std::size_t scale) {
  require_digits_fit(static_cast<double>(scale) + 1);
  return truncate_certainly(pi_ball, scale);
}

Decimal radians_to_degrees(const Decimal& x, std::size_t scale) {
  if (x.is_zero()) {
    return zero_at(scale);
  }
  const double digits = log10_of(x) + 2;
  require_digits_fit(digits + static_cast<double>(scale));
  return truncate_certainly(
      [&](Precision precision) {
        precision += limbs_for(digits);
        Ball product(x, precision);
        product.multiply_by(180);
        return divide(product, pi_ball(precision), precision);
      },
      scale);
}

Decimal degrees_to_radians(const Decimal& x, std::size_t scale) {
  if (x.is_zero()) {
    return zero_at(scale);
  }
  const double digits = log10_of(x) - 1;
  require_digits_fit(digits + static_cast<double>(scale));
  return truncate_certainly(
      [&](Precision precision) {
        precision += limbs_for(digits);
        return divide(multiply(Ball(x, precision), pi_ball(precision), precision), Ball(180), precision);
      },
      scale);
}

}  // namespace bc::mathlib
