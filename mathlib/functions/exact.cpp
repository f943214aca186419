#include "mathlib/functions/exact.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mathlib/decimals.h"
#include "number/transform/primes.h"

namespace bc::mathlib {
namespace {

constexpr int kRationalBits = 62;

// p / q such that u = r^p and v = r^q for some r, by Euclid's algorithm on the exponents. Needs v > 1.
std::optional<Rational> ratio_of_exponents(const Natural& u, const Natural& v) {
  if (u == Natural(1)) {
    return Rational{0, 1};
  }
  if (u < v) {
    const auto inverse = ratio_of_exponents(v, u);
    return inverse ? std::optional(Rational{inverse->denominator, inverse->numerator}) : std::nullopt;
  }
  // A short v can rule out most numbers in linear time, where its power would take longer.
  if (v.to_uint64() && !(u % v).is_zero()) {
    return std::nullopt;
  }
  // The quotient of the logarithms is below 10^10 and good to 10^-13 of itself, so v^count <= u.
  const auto count = std::max<std::int64_t>(static_cast<std::int64_t>(u.log10() / v.log10() - 0.01), 1);
  const Division division = divide(u, power(v, count));
  if (!division.remainder.is_zero()) {
    return std::nullopt;
  }
  auto ratio = ratio_of_exponents(division.quotient, v);
  if (ratio) {
    ratio->numerator += count * ratio->denominator;
  }
  return ratio;
}

std::optional<Rational> positive_logarithm(const Scientific& x, const Scientific& base) {
  if (base.significand == Natural(1)) {
    return x.significand == Natural(1)
               ? std::optional(Rational{std::abs(x.exponent), std::abs(base.exponent)})
               : std::nullopt;
  }
  const auto ratio = ratio_of_exponents(x.significand, base.significand);
  if (ratio && Int128{x.exponent} * ratio->denominator == Int128{base.exponent} * ratio->numerator) {
    return ratio;
  }
  return std::nullopt;
}

// 1 / x, if it is a decimal. The significand is then a power of 2 or 5, and divides 10^(4 * its digits).
std::optional<Scientific> reciprocal(const Scientific& x) {
  const Limb last = x.significand.limbs().front();
  if (x.significand.size() > 1 && last % 512 != 0 && last % 1953125 != 0) {
    return std::nullopt;
  }
  const std::size_t places = 4 * x.significand.digit_count();
  Division division = divide(Natural::power_of_ten(places), x.significand);
  if (!division.remainder.is_zero()) {
    return std::nullopt;
  }
  Scientific result = to_scientific({std::move(division.quotient), places, false});
  result.exponent -= x.exponent;
  return result;
}

bool is_prime(std::uint64_t odd) {
  for (std::uint64_t divisor = 3; divisor * divisor <= odd; divisor += 2) {
    if (odd % divisor == 0) {
      return false;
    }
  }
  return true;
}

}  // namespace

Scientific to_scientific(const Decimal& x) {
  const std::size_t zeros = x.magnitude.trailing_zero_digits();
  return {shift_down(x.magnitude, zeros),
          static_cast<std::int64_t>(zeros) - static_cast<std::int64_t>(x.scale)};
}

Ball distance_from_one(const Decimal& x, Precision precision) {
  // Only from 0.1 to 10 do digits cancel. Elsewhere x may have far more places than digits.
  const std::int64_t digits = whole_digits(x);
  Ball distance = digits == 0 || digits == 1
                      ? Ball(subtract(x, Decimal::from_integer(x.negative ? -1 : 1)), precision)
                      : subtract(negated_if(x.negative, Ball(x, precision)), Ball(1), precision);
  distance.negative = false;
  return distance;
}

std::optional<Decimal> digits_for_tiny_argument(const Decimal& x, Side side, std::size_t scale) {
  const std::int64_t zeros = -whole_digits(x);
  if (x.is_zero() || zeros > static_cast<std::int64_t>(scale)) {
    return zero_at(scale);
  }
  // Otherwise |x|^3 is below the last place of both x and the result, and can cross no boundary but x itself.
  if (zeros < 1 || 3 * zeros < static_cast<std::int64_t>(std::max(scale, x.scale))) {
    return std::nullopt;
  }
  Decimal result = with_scale(x, scale);
  if (side == Side::kTowardZero && compare(result, x) == 0) {
    result.magnitude -= Natural(1);
  }
  return with_sign(std::move(result), x.negative);
}

// Modulo a prime p = 1 + k * degree, a power is zero or has a k-th power of 1, by Fermat's little theorem. Of
// other numbers, only about one in `degree` passes that test.
bool may_be_power(const Natural& value, std::int64_t degree) {
  constexpr int kPrimesTried = 8;
  int tried = 0;
  for (std::uint64_t prime = 1 + 2 * degree; tried < kPrimesTried && prime <= UINT32_MAX;
       prime += 2 * degree) {
    if (is_prime(prime)) {
      ++tried;
      const std::uint64_t residue = Natural(value).divide_by(prime);
      if (residue != 0 && power_modulo(residue, (prime - 1) / degree, prime) != 1) {
        return false;
      }
    }
  }
  return true;
}

std::optional<Rational> to_rational(const Decimal& x) {
  auto [numerator, exponent] = to_scientific(x);
  // Either the twos or the fives of 10^-exponent all stay in the denominator.
  if (std::abs(exponent) > kRationalBits) {
    return std::nullopt;
  }
  numerator = shift_up(numerator, std::max<std::int64_t>(exponent, 0));
  Natural denominator = Natural::power_of_ten(std::max<std::int64_t>(-exponent, 0));
  for (const Limb prime : {2, 5}) {
    while (numerator.limbs().front() % prime == 0 && denominator.limbs().front() % prime == 0) {
      numerator.divide_by(prime);
      denominator.divide_by(prime);
    }
  }
  const std::uint64_t above = numerator.to_uint64().value_or(UINT64_MAX);
  const std::uint64_t below = denominator.to_uint64().value_or(UINT64_MAX);
  if (std::max(above, below) > std::uint64_t{1} << kRationalBits) {
    return std::nullopt;
  }
  return Rational{static_cast<std::int64_t>(above) * (x.negative ? -1 : 1), static_cast<std::int64_t>(below)};
}

// The logarithm is p / q when x = r^p and base = r^q for a rational r. As base is a decimal, so is r.
std::optional<Rational> rational_logarithm(const Decimal& x, const Decimal& base) {
  if (is_below_one(x) == is_below_one(base)) {
    return positive_logarithm(to_scientific(x), to_scientific(base));
  }
  // Inverting either one changes the sign, and the shorter costs less.
  Scientific above = to_scientific(x);
  Scientific below = to_scientific(base);
  Scientific& shorter = above.significand < below.significand ? above : below;
  auto inverse = reciprocal(shorter);
  if (!inverse) {
    return std::nullopt;
  }
  shorter = *std::move(inverse);
  auto ratio = positive_logarithm(above, below);
  if (ratio) {
    ratio->numerator = -ratio->numerator;
  }
  return ratio;
}

}  // namespace bc::mathlib
