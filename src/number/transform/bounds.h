// Why the transform is exact: the sizes that its values can reach, as multiples of the prime p < 2^49.
// Each kernel asserts its own step with these.
#pragma once

#include "number/error.h"
#include "number/transform/primes.h"

namespace bc::bounds {

// Modulus::multiply needs |a * b| / p < 2^51. A breach is not a constant expression, so it fails to compile.
consteval double product(double a, double b) {
  return a * b < 4 ? 0.5 + a * b / 8 : throw "the quotient would not be rounded to a whole number";
}

// After Modulus::reduce.
inline constexpr double kReduced = 0.501;

// A twiddle is a product of table entries.
inline constexpr double kTwiddle = 0.54;
static_assert(product(kTwiddle, kTwiddle) <= kTwiddle);

consteval double twiddled(double a) {
  return product(a, kTwiddle);
}

// After that many levels of x + w * y and x - w * y.
consteval double after_butterflies(double a, int levels) {
  for (; levels > 0; --levels) a += twiddled(a);
  return a;
}

// What each stage hands to the next.
inline constexpr double kAfterColumns = 3.6;
inline constexpr double kAfterForwardPass = 2.1;
inline constexpr double kTransformed = 1.25;
inline constexpr double kMultiplied = 1.4;
inline constexpr double kInverse = 1.8;

// A coefficient of a product is a sum of at most as many terms below B^4 as the shorter factor has
// coefficients, and its residues tell it apart only below the product of the primes.
inline constexpr std::size_t kMaxShorterCoefficients = 178'000'000;
static_assert(kMaxShorterCoefficients * 1e36 < 0.999 * kPrimes[0] * kPrimes[1] * kPrimes[2]);
static_assert(kMaxShorterCoefficients * kLimbsPerCoefficient * kLimbDigits > kMaxDigits + kMaxDigits / 4);

}  // namespace bc::bounds
