#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <vector>

#include "mathlib/discrete/integers.h"
#include "number/error.h"
#include "number/interrupt.h"

namespace bc::mathlib {
namespace {

// The count as a word. Every result here has at least count / 8 digits, so a larger count is refused at once.
std::uint64_t small_count(const Natural& count) {
  const std::uint64_t value = count.to_uint64().value_or(~std::uint64_t{0});
  require_digits_fit(static_cast<double>(value) / 8);
  return value;
}

double log10_factorial(double n) {
  return std::lgamma(n + 1) / std::numbers::ln10;
}

// log10(n! / (n - k)!).
double log10_falling(const Natural& n, double k) {
  // Past this the difference below loses too much to rounding, and k is small beside n.
  constexpr double kLargestExact = 13;
  if (n.log10() > kLargestExact) return k * n.log10();
  const auto top = static_cast<double>(n.to_uint64().value_or(0));
  return log10_factorial(top) - log10_factorial(top - k);
}

// factor(first) * ... * factor(last - 1), as a balanced tree so that large factors are of like length.
template <typename Factor>
Natural product(std::uint64_t first, std::uint64_t last, const Factor& factor) {
  // Up to here the partial product is a few limbs, and splitting gains nothing.
  constexpr std::uint64_t kLeaf = 8;
  if (last - first > kLeaf) {
    poll_interrupt();
    const std::uint64_t middle = first + (last - first) / 2;
    return product(first, middle, factor) * product(middle, last, factor);
  }
  Natural result(1);
  for (; first < last; ++first) result *= factor(first);
  return result;
}

template <typename Visit>
void for_each_prime(std::uint64_t limit, const Visit& visit) {
  if (limit >= 2) visit(2);
  std::vector<bool> odd_is_composite(limit / 2 + 1);
  for (std::uint64_t n = 3; n <= limit; n += 2) {
    if (odd_is_composite[n / 2]) continue;
    visit(n);
    for (Uint128 multiple = Uint128{n} * n; multiple <= limit; multiple += 2 * n) {
      poll_interrupt();
      odd_is_composite[static_cast<std::uint64_t>(multiple) / 2] = true;
    }
    poll_interrupt();
  }
}

// Legendre's formula for the power of a prime in n!.
std::uint64_t multiplicity(std::uint64_t n, std::uint64_t prime) {
  std::uint64_t count = 0;
  while (n >= prime) count += n /= prime;
  return count;
}

// The product of prime^exponent(prime) over the primes up to `limit`. Going through the exponents bit by
// bit makes most of the work squarings, and the tens are only a shift.
template <typename Exponent>
Natural from_prime_powers(std::uint64_t limit, const Exponent& exponent) {
  const std::uint64_t tens = std::min(exponent(2), exponent(5));
  std::vector<std::vector<std::uint64_t>> factors_by_bit;
  for_each_prime(limit, [&](std::uint64_t prime) {
    std::uint64_t bits = exponent(prime) - (prime == 2 || prime == 5 ? tens : 0);
    for (std::size_t bit = 0; bits != 0; ++bit, bits >>= 1) {
      if (bit == factors_by_bit.size()) factors_by_bit.push_back({1});
      if ((bits & 1) == 0) continue;
      std::vector<std::uint64_t>& factors = factors_by_bit[bit];
      if (std::uint64_t packed = 0; !__builtin_mul_overflow(factors.back(), prime, &packed)) {
        factors.back() = packed;
      } else {
        factors.push_back(prime);
      }
    }
  });
  Natural result(1);
  for (auto factors = factors_by_bit.rbegin(); factors != factors_by_bit.rend(); ++factors) {
    result = result * result *
             product(0, factors->size(), [&](std::uint64_t i) { return Natural((*factors)[i]); });
  }
  return shift_up(result, tens);
}

Natural falling_product(const Natural& n, std::uint64_t k) {
  return product(0, k, [&](std::uint64_t i) { return n - Natural(i); });
}

}  // namespace

Natural factorial(const Natural& n) {
  // 34! is the last that fits two words.
  constexpr std::uint64_t kLargestShort = 34;
  const std::uint64_t count = small_count(n);
  if (count <= kLargestShort) {
    Uint128 result = 1;
    for (std::uint64_t i = 2; i <= count; ++i) result *= i;
    return Natural(result);
  }
  require_digits_fit(log10_factorial(static_cast<double>(count)));
  return from_prime_powers(count, [&](std::uint64_t prime) { return multiplicity(count, prime); });
}

Natural permutations(const Natural& n, const Natural& k) {
  if (k > n) return {};
  const std::uint64_t count = small_count(k);
  require_digits_fit(log10_falling(n, static_cast<double>(count)));
  return falling_product(n, count);
}

Natural combinations(const Natural& n, const Natural& k) {
  if (k > n) return {};
  const std::uint64_t chosen = small_count(std::min(k, n - k));
  const auto size = static_cast<double>(chosen);
  require_digits_fit(log10_falling(n, size) - log10_factorial(size));
  // Sieving up to n beats multiplying and dividing k factors until n is about this many times k.
  constexpr std::uint64_t kSieveReach = 32;
  const std::uint64_t all = n.to_uint64().value_or(~std::uint64_t{0});
  if (all / kSieveReach >= chosen) return falling_product(n, chosen) / factorial(Natural(chosen));
  return from_prime_powers(all, [&](std::uint64_t prime) {
    return multiplicity(all, prime) - multiplicity(chosen, prime) - multiplicity(all - chosen, prime);
  });
}

// Doubles the index with two squarings:
//   F(2k-1) = F(k)^2 + F(k-1)^2,   F(2k+1) = 4 F(k)^2 - F(k-1)^2 + 2 (-1)^k.
Natural fibonacci(const Natural& n) {
  const std::uint64_t index = small_count(n);
  require_digits_fit(static_cast<double>(index) * std::log10(std::numbers::phi));
  if (index == 0) return {};
  Natural current(1);
  Natural previous;
  for (int bit = static_cast<int>(std::bit_width(index)) - 2; bit >= 0; --bit) {
    const bool k_is_odd = (index >> (bit + 1) & 1) != 0;
    Natural above = current * current;
    const Natural previous_squared = previous * previous;
    Natural below = above + previous_squared;
    above.multiply_by(4);
    above -= previous_squared;
    above = k_is_odd ? above - Natural(2) : above + Natural(2);
    Natural between = above - below;
    const bool steps_on = (index >> bit & 1) != 0;
    current = std::move(steps_on ? above : between);
    previous = std::move(steps_on ? between : below);
  }
  return current;
}

}  // namespace bc::mathlib
