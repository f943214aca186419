#include <array>
#include <numeric>
#include <utility>

#include "mathlib/discrete/integers.h"
#include "number/error.h"
#include "number/interrupt.h"
#include "number/radix.h"

namespace bc::mathlib {
namespace {

// a * x + b * y, where one factor is at most 0 and the result is known not to be negative.
Natural combine(std::int64_t a, Natural x, std::int64_t b, Natural y) {
  x.multiply_by(std::abs(a));
  y.multiply_by(std::abs(b));
  return b <= 0 ? x - y : y - x;
}

// Lehmer's method: as many steps of Euclid's as the leading digits decide, applied at once.
// Returns false if they decide none. Needs x >= y.
bool take_leading_steps(Natural& x, Natural& y) {
  // Leading parts below 10^18 keep every sum and product here within a signed word.
  constexpr std::size_t kLeadingDigits = 18;
  const std::size_t dropped = x.digit_count() - kLeadingDigits;
  auto u = static_cast<std::int64_t>(shift_down(x, dropped).to_uint64().value_or(0));
  auto v = static_cast<std::int64_t>(shift_down(y, dropped).to_uint64().value_or(0));
  std::int64_t a = 1, b = 0, c = 0, d = 1;
  while (v + c > 0 && v + d > 0) {
    const std::int64_t quotient = (u + a) / (v + c);
    if (quotient != (u + b) / (v + d)) break;
    a = std::exchange(c, a - quotient * c);
    b = std::exchange(d, b - quotient * d);
    u = std::exchange(v, u - quotient * v);
  }
  if (b == 0) return false;
  Natural next = combine(a, x, b, y);
  y = combine(c, x, d, y);
  x = std::move(next);
  return true;
}

// Four bits of the exponent at a time.
template <typename Residue, typename Multiply>
Residue windowed_power(const Residue& base, const Residue& one, const Natural& exponent,
                       const Multiply& times) {
  std::array<Residue, 16> powers{one};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = times(powers[i - 1], base);
  Residue result = one;
  for (const std::uint32_t digit : to_radix(exponent, powers.size())) {
    poll_interrupt();
    for (int i = 0; i < 4; ++i) result = times(result, result);
    if (digit != 0) result = times(result, powers[digit]);
  }
  return result;
}

Natural natural_modular_power(const Natural& base, const Natural& exponent, const Natural& modulus) {
  if (const auto word = modulus.to_uint64()) {
    const auto times = [&](std::uint64_t a, std::uint64_t b) {
      return static_cast<std::uint64_t>(Uint128{a} * b % *word);
    };
    return Natural(windowed_power((base % modulus).to_uint64().value_or(0), 1 % *word, exponent, times));
  }
  // Barrett's reduction: with the reciprocal at hand, a remainder is two products. The estimated
  // quotient is at most 2 too small.
  const std::size_t digits = modulus.size() * kLimbDigits;
  const Natural reciprocal = Natural::power_of_ten(2 * digits) / modulus;
  const auto times = [&](const Natural& a, const Natural& b) {
    Natural rest = a * b;
    rest -= shift_down(shift_down(rest, digits - kLimbDigits) * reciprocal, digits + kLimbDigits) * modulus;
    while (rest >= modulus) rest -= modulus;
    return rest;
  };
  return windowed_power(base % modulus, Natural(1), exponent, times);
}

}  // namespace

Natural greatest_common_divisor(const Natural& a, const Natural& b) {
  Natural x = std::max(a, b);
  Natural y = std::min(a, b);
  while (!y.is_zero()) {
    poll_interrupt();
    if (const auto word = x.to_uint64()) return Natural(std::gcd(*word, y.to_uint64().value_or(0)));
    if (!take_leading_steps(x, y)) x = std::exchange(y, x % y);
  }
  return x;
}

std::uint64_t greatest_common_divisor(std::uint64_t a, std::uint64_t b) {
  return std::gcd(a, b);
}

std::uint64_t modular_power(std::uint64_t base, std::uint64_t exponent, std::uint64_t modulus) {
  return natural_modular_power(Natural(base), Natural(exponent), Natural(modulus)).to_uint64().value_or(0);
}

Natural least_common_multiple(const Natural& a, const Natural& b) {
  if (a.is_zero() || b.is_zero()) return {};
  const Natural part = a / greatest_common_divisor(a, b);
  require_digits_fit(part.log10() + b.log10());
  return part * b;
}

Decimal modular_power(const Decimal& base, const Decimal& exponent, const Decimal& modulus) {
  if (!base.is_whole() || !exponent.is_whole() || !modulus.is_whole())
    throw MathError("modexp needs whole numbers");
  if (exponent.negative) throw MathError("modexp needs an exponent of 0 or more");
  if (modulus.is_zero()) throw MathError("Modulo by zero");
  const Natural times = exponent.whole_part();
  Decimal result{natural_modular_power(base.whole_part(), times, modulus.whole_part())};
  return base.negative && times.is_odd() ? negate(std::move(result)) : result;
}

}  // namespace bc::mathlib
