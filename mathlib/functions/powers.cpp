// Real powers and roots.
#include <algorithm>
#include <cmath>
#include <optional>

#include "mathlib/balls/truncation.h"
#include "mathlib/fixed_point/fast_paths.h"
#include "mathlib/functions/boundary_test.h"
#include "mathlib/functions/elementary.h"
#include "mathlib/functions/exact.h"
#include "mathlib/mathlib.h"
#include "number/error.h"

namespace bc::mathlib {
namespace {

// A Newton step for an n-th root takes d good digits to 2d - log10(n). Up to this degree a double is
// start enough, and the step's 2 log2(n) multiplications cost less than a logarithm and an exponential.
constexpr std::int64_t kHighestNewtonDegree = 1'000'000;

Ball guess_root(const Ball& x, std::int64_t degree) {
  const std::int64_t exponent = x.top() - 1;
  const std::int64_t whole = (exponent >= 0 ? exponent : exponent - degree + 1) / degree;
  const double digits =
      static_cast<double>((exponent - whole * degree) * kLimbDigits) + std::log10(x.leading());
  return Ball::near(std::pow(10.0, digits / static_cast<double>(degree)), whole);
}

// Of x > 0, with a relative error of about B^-precision.
Ball root_ball(const Ball& x, std::int64_t degree, Precision precision) {
  if (degree == 1) {
    return x;
  }
  if (degree == 2) {
    return square_root(x, precision);
  }
  if (degree > kHighestNewtonDegree) {
    return exp(divide(log(x, precision), Ball(degree), precision + 1), precision);
  }
  const Precision half = precision / 2 + 1;
  Ball guess = precision <= 2 ? guess_root(x, degree) : midpoint(rounded(root_ball(x, degree, half), half));
  // The root is guess * (1 + z)^(1/n), and |(1 + z)^(1/n) - 1 - z/n| <= 2 z^2 / n for |z| <= 1/2.
  const Ball raised = power(guess, degree, precision);
  Ball z = divide(subtract(rounded(x, precision + 1), raised, precision + 1), raised, half);
  const Bound size = z.upper_bound();
  if (Bound(0.49) < size) {
    throw TooWide{};
  }
  z.radius += size * size * 2;
  z.divide_by(degree);
  return add(multiply(z, guess, half), guess, precision + 1);
}

// The root of |x|, if it is rational, in which case it is a decimal.
std::optional<Decimal> exact_root(const Decimal& x, std::int64_t degree) {
  auto [significand, exponent] = to_scientific(x);
  if (exponent % degree != 0) {
    return std::nullopt;
  }
  if (degree > 1 && significand != Natural(1)) {
    const double digits = significand.log10() / static_cast<double>(degree);
    // The least whole root left is 2, and log10(2) > 0.3.
    if (digits < 0.3 || !may_be_power(significand, degree)) {
      return std::nullopt;
    }
    // The root of a whole number is whole or irrational, so with a half added it is never an exact case.
    const Ball whole(significand);
    Natural nearest = truncate_certainly(
                          [&](Precision precision) {
                            precision += limbs_for(digits);
                            return add(root_ball(whole, degree, precision), Ball::near(0.5), precision + 1);
                          },
                          0)
                          .magnitude;
    if (std::abs(nearest.log10() - digits) * static_cast<double>(degree) > 1 ||
        power(nearest, degree) != significand) {
      return std::nullopt;
    }
    significand = std::move(nearest);
  }
  return move_point({std::move(significand), 0, false}, exponent / degree);
}

// The y of x^y. It is not kept as a Decimal, since for a root it is 1/n.
struct RealExponent {
  // y as a ratio, or nothing if its terms would be above 2^62.
  std::optional<Rational> ratio;
  double log10_of_size;
  bool negative;
  Evaluation evaluate;
};

// For an x > 0 that is not 1.
Decimal positive_power(const Decimal& x, const RealExponent& y, const BoundaryTest& side_of,
                       std::size_t scale) {
  const std::optional<Rational>& ratio = y.ratio;
  // x^y = exp(t).
  const double log10_of_t = log10_of_log(x) + y.log10_of_size;
  const bool shrinks = is_below_one(x) != y.negative;
  const auto places = static_cast<double>(scale);
  const double digits = digits_of_exp(log10_of_t) * (shrinks ? -1 : 1);
  // A y without a ratio is no exact case: no root of so high a degree is rational, and so high a power of a
  // decimal has more significant digits than any result, or is out of range.
  if (ratio && digits > -1.001 * places - 1) {
    require_digits_fit(digits + places);
    if (const auto base = exact_root(x, ratio->denominator)) {
      return with_scale(power(*base, ratio->numerator, scale), scale);
    }
    if (ratio->denominator <= kHighestNewtonDegree && log10_of_t > -places - 1) {
      const std::uint64_t exponent = std::abs(ratio->numerator);
      return truncate_certainly(
          [&](Precision precision) {
            precision += limbs_for(digits + std::log10(static_cast<double>(exponent)));
            Ball raised =
                power(root_ball(Ball(x, precision), ratio->denominator, precision), exponent, precision);
            return y.negative ? divide(Ball(1), raised, precision) : std::move(raised);
          },
          scale, RoundingMode::kTruncate, side_of);
    }
  }
  return exp_truncated(
      log10_of_t, shrinks, scale,
      [&](Precision precision) {
        const Precision relative = precision + limbs_for(log10_of_t);
        return multiply(log(x, precision + limbs_for(y.log10_of_size)), y.evaluate(relative), relative);
      },
      side_of);
}

}  // namespace

Decimal real_power(const Decimal& x, const Decimal& y, std::size_t scale) {
  if (y.is_zero()) {
    return one_at(scale);
  }
  if (x.is_zero()) {
    if (y.negative) {
      throw MathError("Divide by zero");
    }
    return zero_at(scale);
  }
  if (x.negative && !y.is_whole()) {
    throw MathError("Fractional power of a negative number");
  }
  const bool negative = x.negative && y.whole_part().is_odd();
  if (is_one(x)) {
    return with_sign(one_at(scale), negative);
  }
  if (auto result = fixed_point::power(x, y, scale)) {
    return with_sign(*std::move(result), negative);
  }
  const Decimal base = magnitude_of(x);
  const RealExponent exponent{to_rational(y), log10_of(y), y.negative,
                              [&](Precision precision) { return Ball(y, precision); }};
  const auto side_of = [&](const Decimal& boundary) { return compare_power(base, y, boundary); };
  return with_sign(positive_power(base, exponent, side_of, scale), negative);
}

Decimal root(const Decimal& x, const Decimal& n, std::size_t scale) {
  const Decimal degree{n.whole_part(), 0, false};
  if (n.negative || degree.is_zero()) {
    throw MathError("The degree of a root must be at least 1");
  }
  if (x.negative && !degree.magnitude.is_odd()) {
    throw MathError("Even root of a negative number");
  }
  if (x.is_zero()) {
    return zero_at(scale);
  }
  if (is_one(x)) {
    return with_sign(one_at(scale), x.negative);
  }
  auto ratio = to_rational(degree);
  if (ratio) {
    std::swap(ratio->numerator, ratio->denominator);
  }
  const Decimal base = magnitude_of(x);
  const RealExponent exponent{ratio, -log10_of(degree), false, [&](Precision precision) {
                                return divide(Ball(1), Ball(degree, precision), precision);
                              }};
  const auto side_of = [&](const Decimal& boundary) { return -compare_power(boundary, degree, base); };
  return with_sign(positive_power(base, exponent, side_of, scale), x.negative);
}

}  // namespace bc::mathlib
