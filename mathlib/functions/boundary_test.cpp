#include "mathlib/functions/boundary_test.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mathlib/functions/elementary.h"
#include "mathlib/functions/exact.h"

namespace bc::mathlib {
namespace {

// Enough for the sign of a sum, unless its terms were built to cancel.
constexpr Precision kRough = 3;
// Keeps the exponents of balls far from kExact.
constexpr double kMaxPowerDigits = 1e13;

// The last convergent of |y| whose terms are short, for |y| < 10^18. If any ratio of such terms is within
// 10^-40 of |y|, this is it.
Rational nearest_ratio(const Decimal& y) {
  constexpr std::size_t kPlaces = 40;
  Natural above = with_scale(y, kPlaces).magnitude;
  Natural below = Natural::power_of_ten(kPlaces);
  Rational previous{0, 1};
  Rational last{1, 0};
  while (!below.is_zero()) {
    Division division = divide(above, below);
    const std::uint64_t whole = division.quotient.to_uint64().value_or(UINT64_MAX);
    if (whole > (std::uint64_t{1} << 61) / std::max(last.numerator, last.denominator)) {
      break;
    }
    const auto count = static_cast<std::int64_t>(whole);
    previous = std::exchange(
        last, {count * last.numerator + previous.numerator, count * last.denominator + previous.denominator});
    above = std::exchange(below, std::move(division.remainder));
  }
  return last;
}

// base^p / target^q - 1, for the ratio p / q. It is exact if it is zero and the precision holds both powers.
Ball excess_of_power(const Decimal& base, const Rational& ratio, const Decimal& target, Precision precision) {
  Ball above = power(Ball(base, precision), std::abs(ratio.numerator), precision);
  Ball below = power(Ball(target, precision), ratio.denominator, precision);
  if (ratio.numerator < 0) {
    below = multiply(below, std::exchange(above, Ball(1)), precision);
  }
  return divide(subtract(std::move(above), below, precision), below, kRough);
}

}  // namespace

// For any p / q, q ln(base^exponent / target) = ln(base^p / target^q) + (q exponent - p) ln base. Each of the
// two terms is found to a few digits, however small it is.
int compare_power(const Decimal& base, const Decimal& exponent, const Decimal& target) {
  if (whole_digits(exponent) > 18) {
    return 0;
  }
  Rational ratio = nearest_ratio(exponent);
  if (static_cast<double>(ratio.numerator) * std::abs(log10_of(base)) +
          static_cast<double>(ratio.denominator) * std::abs(log10_of(target)) >
      kMaxPowerDigits) {
    return 0;
  }
  ratio.numerator *= exponent.negative ? -1 : 1;
  const Decimal rest = subtract(multiply(exponent, Decimal::from_integer(ratio.denominator), 0),
                                Decimal::from_integer(ratio.numerator));
  Ball drift;
  if (!rest.is_zero() && !is_one(base)) {
    drift = multiply(Ball(rest, kRough), log(base, kRough + limbs_for(-log10_of_log(base))), kRough);
  }

  // The power is seldom nearer the target than the last place of the longer argument, so the second try goes
  // there.
  const auto longest = static_cast<Precision>(std::max(base.magnitude.size(), target.magnitude.size()));
  for (Precision precision = 4 * kRough;; precision = std::max(2 * precision, longest + 2 * kRough)) {
    Ball excess = excess_of_power(base, ratio, target, precision);
    const Bound size = excess.upper_bound();
    if (Bound(0.49) < size) {
      return 0;
    }
    const bool is_known = size.is_zero() || excess.radius * Bound::unit(1) < size;
    // |ln(1 + d) - d| <= d^2 for |d| <= 1/2.
    excess.radius += size * size;
    const int sign = add(std::move(excess), drift, kRough).certain_sign();
    if (sign != 0 || is_known) {
      return sign;
    }
  }
}

}  // namespace bc::mathlib
