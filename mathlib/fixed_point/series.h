// The series of the fixed-point functions, on fractions of N words.
//
// In the bounds, u is the worth of the lowest bit and M = (N + 1) u is the error of one product.
#pragma once

#include <algorithm>
#include <bit>

#include "mathlib/fixed_point/constants.h"
#include "mathlib/fixed_point/polynomial.h"

namespace bc::mathlib {

// The least k for which (2^-zero_bits)^k / k! is below u / 2, so that the terms from k on are below u.
constexpr int count_terms(int words, int zero_bits) {
  int k = 0;
  double term = 1;
  for (int bits = 0; bits <= 64 * words; bits += zero_bits) {
    for (term /= ++k; term <= 0.5; term *= 2) {
      ++bits;
    }
  }
  return k;
}

template <int N>
struct FixedPointSeries {
  using Fixed = Words<N>;

  // M <= 2^kProductBits u.
  static constexpr int kProductBits = std::bit_width(unsigned{N});
  static constexpr Fixed kHalf = Fixed::from_top(Word{1} << 63);

  // Halving trades terms for squarings, and costs bits. Within a few of these counts the time is flat.
  static constexpr int kExpHalvings = N + 2;
  static constexpr int kCosineHalvings = N / 2 + 2;
  static constexpr int kExpTerms = count_terms(N, kExpHalvings);
  static constexpr int kCosineTerms = count_terms(N, kCosineHalvings - 1);
  static constexpr auto& kCoefficients = kInverseFactorials<N, std::max(kExpTerms, kCosineTerms) + 1>;

  // exp(r) / 4, for an r < 0.7 that is off by at most 8 u.
  // The series is off by at most 2M + 4u. A doubling takes an error e to 2 (1 + m) e + M, and the factors
  // 1 + m multiply to exp(r) < 2.02, so the result is off by less than 2^h (3M + 4u) 2.02 / 4 + M + u
  // <= 2^h 4M.
  static constexpr int kExpErrorBits = kExpHalvings + kProductBits + 2;
  static Fixed quarter_exp(const Fixed& r) {
    const Fixed small = r >> kExpHalvings;
    const Fixed sum = evaluate({kCoefficients.end_of(2), N, kExpTerms - 2, kExpHalvings, false}, small);
    // m = exp(small) - 1.
    Fixed m = small + small.squared() * sum;
    for (int i = 1; i < kExpHalvings; ++i) {
      m = (m << 1) + m.squared();
    }
    const Fixed half_root = kHalf + (m >> 1);
    return half_root.squared();
  }

  // cos(2r) / 2 in two's complement, for an r < 0.8 that is off by at most 8 u.
  // With g = (1 - cos) / 2, the series is off by at most M + 3u. A doubling takes g to 4 (g - g^2) and an
  // error e to at most 4 e + 4M, so the result is off by less than 4^h (M + 3u + 4M / 3) <= 4^h 4M.
  static constexpr int kCosineErrorBits = 2 * kCosineHalvings + kProductBits + 2;
  static Fixed half_cosine(const Fixed& r) {
    const Fixed small = r >> (kCosineHalvings - 1);
    const Fixed square = small.squared();
    const Fixed sum = evaluate(
        {kCoefficients.end_of(2), 2 * N, (kCosineTerms - 1) / 2, 2 * (kCosineHalvings - 1), true}, square);
    Fixed g = square * sum >> 1;
    for (int i = 0; i < kCosineHalvings; ++i) {
      g = (g - g.squared()) << 2;
    }
    return kHalf - g;
  }

  // A residual is what is left after a guess from doubles, and has this many leading zero bits. That is
  // checked, so that nothing rests on the C library's accuracy.
  static constexpr int kResidualZeroBits = 45;
  static constexpr int kResidualTerms = 64 * N / kResidualZeroBits + 1;
  static constexpr auto& kInverses = kReciprocals<N, kResidualTerms + 1>;
  static bool is_residual(const Fixed& z) { return z.top() >> (64 - kResidualZeroBits) == 0; }

  // -ln(1 - z) for a residual z, with at most 2M added to its error.
  static Fixed minus_log_of_one_minus(const Fixed& z) {
    return z +
           z.squared() * evaluate({kInverses.end_of(2), N, kResidualTerms - 2, kResidualZeroBits, false}, z);
  }

  // atan(z) for a residual z, with at most 2M added to its error.
  static Fixed small_arctangent(const Fixed& z) {
    const Fixed square = z.squared();
    return z - z * square *
                   evaluate({kInverses.end_of(3), 2 * N, kResidualTerms / 2 - 1, 2 * kResidualZeroBits, true},
                            square);
  }

  // (1 - z)^(-1/2) - 1 for a residual z, with at most 2M added to its error.
  static Fixed inverse_root_minus_one(const Fixed& z) {
    const Word* coefficients = kInverseRootCoefficients<N, kResidualTerms>.end_of(1);
    return z * evaluate({coefficients, N, kResidualTerms - 1, kResidualZeroBits, false}, z);
  }

 private:
  [[gnu::always_inline]] static Fixed evaluate(const FixedPointPolynomial& polynomial, const Fixed& x) {
    return N <= kMaxInlineWords ? polynomial.at(x) : polynomial.outlined_at(x);
  }
};

}  // namespace bc::mathlib
