#include "number/transform/primes.h"

namespace bc {
namespace {

constexpr std::size_t kIndexBits = kTwiddleBits * kTwiddleTiers;

// A root of unity of order exactly 2^(kIndexBits + 1), which is w[2^(kIndexBits - 1)].
constexpr std::uint64_t deepest_root(std::uint64_t p) {
  std::uint64_t non_square = 2;
  while (power_modulo(non_square, (p - 1) / 2, p) != p - 1) ++non_square;
  return power_modulo(non_square, (p - 1) >> (kIndexBits + 1), p);
}

constexpr Twiddles make_twiddles(std::size_t prime, bool inverse) {
  const std::uint64_t p = kPrimes[prime];
  std::uint64_t for_bit[kIndexBits] = {};
  std::uint64_t root = inverse ? inverse_modulo(deepest_root(p), p) : deepest_root(p);
  for (std::size_t bit = kIndexBits; bit-- > 0; root = multiply_modulo(root, root, p)) for_bit[bit] = root;

  Twiddles twiddles{};
  for (std::size_t tier = 0; tier < kTwiddleTiers; ++tier) {
    std::uint64_t values[kTwiddleCount] = {1};
    for (std::size_t bit = 0, known = 1; bit < kTwiddleBits; ++bit, known *= 2) {
      for (std::size_t i = 0; i < known; ++i) {
        values[known + i] = multiply_modulo(values[i], for_bit[tier * kTwiddleBits + bit], p);
      }
    }
    for (std::size_t i = 0; i < kTwiddleCount; ++i) twiddles.tiers[tier][i] = balanced(values[i], p);
  }
  return twiddles;
}

// By Proth's theorem, p = k * 2^30 + 1 with k < 2^30 is prime if some a has a^((p - 1) / 2) = -1.
constexpr bool is_suitable_prime(std::uint64_t p) {
  return p < std::uint64_t{1} << 49 && (p - 1) % (std::uint64_t{1} << 30) == 0 &&
         power_modulo(deepest_root(p), std::uint64_t{1} << kIndexBits, p) == p - 1;
}
static_assert(is_suitable_prime(kPrimes[0]) && is_suitable_prime(kPrimes[1]) &&
              is_suitable_prime(kPrimes[2]));

}  // namespace

constexpr Twiddles kForwardTwiddles[kPrimeCount] = {make_twiddles(0, false), make_twiddles(1, false),
                                                    make_twiddles(2, false)};
constexpr Twiddles kInverseTwiddles[kPrimeCount] = {make_twiddles(0, true), make_twiddles(1, true),
                                                    make_twiddles(2, true)};

}  // namespace bc
