// The transform's three primes and their roots of unity.
//
// A transform splits a polynomial modulo x^n - w[j]^2, called block j of its level, into blocks 2j and
// 2j + 1, modulo x^(n/2) - w[j] and x^(n/2) + w[j]. So w[0] = 1, w[2j]^2 = w[j], w[2j + 1]^2 = -w[j], and
// w[i + j] = w[i] * w[j] when i and j have no bit in common.
#pragma once

#include "number/limb.h"

namespace bc {

inline constexpr std::size_t kPrimeCount = 3;
// The largest below 2^49 that are 1 modulo 2^30.
inline constexpr std::uint64_t kPrimes[kPrimeCount] = {0x1ffffc0000001, 0x1fffe00000001, 0x1fffc00000001};

// Two limbs make a coefficient.
inline constexpr std::size_t kLimbsPerCoefficient = 2;

// w[j] is the product of three entries, one for each group of this many bits of j.
inline constexpr std::size_t kTwiddleBits = 9;
inline constexpr std::size_t kTwiddleCount = std::size_t{1} << kTwiddleBits;
inline constexpr std::size_t kTwiddleTiers = 3;
// The last level splits blocks of four.
inline constexpr std::size_t kMaxTransformLength = std::size_t{4} << (kTwiddleBits * kTwiddleTiers);

struct Twiddles {
  // tiers[t][i] is w[i << (t * kTwiddleBits)], in (-p/2, p/2).
  alignas(64) double tiers[kTwiddleTiers][kTwiddleCount];
};

// Read-only data, computed by the compiler.
extern const Twiddles kForwardTwiddles[kPrimeCount];
extern const Twiddles kInverseTwiddles[kPrimeCount];

constexpr std::uint64_t multiply_modulo(std::uint64_t a, std::uint64_t b, std::uint64_t p) {
  return static_cast<std::uint64_t>(Uint128{a} * b % p);
}

constexpr std::uint64_t power_modulo(std::uint64_t base, std::uint64_t exponent, std::uint64_t p) {
  std::uint64_t result = 1;
  for (; exponent != 0; exponent /= 2, base = multiply_modulo(base, base, p)) {
    if (exponent % 2 != 0) result = multiply_modulo(result, base, p);
  }
  return result;
}

constexpr std::uint64_t inverse_modulo(std::uint64_t a, std::uint64_t p) {
  return power_modulo(a, p - 2, p);
}

// The residue nearest zero.
constexpr double balanced(std::uint64_t a, std::uint64_t p) {
  return a > p / 2 ? -static_cast<double>(p - a) : static_cast<double>(a);
}

}  // namespace bc
