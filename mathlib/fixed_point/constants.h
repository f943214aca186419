// The constants of the fixed-point functions, as fractions of N words. The compiler computes them all.
#pragma once

#include <algorithm>
#include <array>

#include "mathlib/fixed_point/words.h"

namespace bc::mathlib {

// atan(1 / n), or atanh(1 / n). A spare word takes the errors, so the constants are off by less than 2 u.
template <int N>
constexpr Words<N + 1> inverse_tangent_of_reciprocal(Word n, bool hyperbolic) {
  Words<N + 1> sum;
  Words<N + 1> power = Words<N + 1>().divided_by(n, 1);
  for (Word k = 0; power.word != Words<N + 1>().word; ++k) {
    const Words<N + 1> term = power.divided_by(2 * k + 1);
    sum = hyperbolic || k % 2 == 0 ? sum + term : sum - term;
    power = power.divided_by(n * n);
  }
  return sum;
}

template <int N>
inline constexpr Words<N> kLogOfTwo = (inverse_tangent_of_reciprocal<N>(3, true) << 1).template slice<N>(1);

// For fractions with n < d < 1/2, a bit at a time.
template <int N>
constexpr Words<N> ratio_of(Words<N> n, const Words<N>& d) {
  Words<N> ratio;
  for (int bit = 64 * N - 1; bit >= 0; --bit) {
    n = n << 1;
    if (const Words<N> rest = n - d; !rest.is_negative()) {
      n = rest;
      ratio.word[bit / 64] |= Word{1} << bit % 64;
    }
  }
  return ratio;
}

// 1 / (2 ln 2) and 1 / (2 ln 10), where ln 10 = 3 ln 2 + 2 atanh(1/9).
template <int N>
inline constexpr Words<N> kHalfOverLogOfTwo = ratio_of(Words<N + 1>::from_top(Word{1} << 62),
                                                       inverse_tangent_of_reciprocal<N>(3, true))
                                                  .template slice<N>(1);
template <int N>
inline constexpr Words<N> kHalfOverLogOfTen = [] {
  const Words<N + 1> half_log_of_two = inverse_tangent_of_reciprocal<N>(3, true);
  const Words<N + 1> eighth =
      (half_log_of_two >> 1) + ((half_log_of_two + inverse_tangent_of_reciprocal<N>(9, true)) >> 2);
  return ratio_of(Words<N + 1>::from_top(Word{1} << 60), eighth).template slice<N>(1);
}();

// Machin's formula.
template <int N>
inline constexpr Words<N> kQuarterPi = ((inverse_tangent_of_reciprocal<N>(5, false) << 2) -
                                        inverse_tangent_of_reciprocal<N>(239, false))
                                           .template slice<N>(1);

// Fractions of N words in a row, each low by less than 2 u.
template <int N, int Count>
struct FixedPointTable {
  std::array<Word, N * Count> words{};

  // Just past the top word of an entry, so that narrower code can read fewer words.
  constexpr const Word* end_of(int index) const { return words.data() + (index + 1) * N; }
  constexpr Words<N> operator[](int index) const {
    Words<N> entry;
    std::copy_n(end_of(index) - N, N, entry.word.begin());
    return entry;
  }
  constexpr void set(int index, const Words<N>& entry) {
    std::copy_n(entry.word.begin(), N, words.begin() + index * N);
  }
};

// 1 / k!, from k = 2.
template <int N, int Count>
inline constexpr auto kInverseFactorials = [] {
  FixedPointTable<N, Count> table;
  for (int k = 2; k < Count; ++k) {
    table.set(k, table[k - 1].divided_by(k, k == 2 ? 1 : 0));
  }
  return table;
}();

// 1 / k, from k = 2.
template <int N, int Count>
inline constexpr auto kReciprocals = [] {
  FixedPointTable<N, Count> table;
  for (int k = 2; k < Count; ++k) {
    table.set(k, Words<N>().divided_by(k, 1));
  }
  return table;
}();

// The coefficients of (1 - z)^(-1/2), from that of z. This table alone is off by up to 2k u at entry k.
template <int N, int Count>
inline constexpr auto kInverseRootCoefficients = [] {
  FixedPointTable<N, Count> table;
  table.set(1, Words<N>().divided_by(2, 1));
  for (int k = 2; k < Count; ++k) {
    table.set(k, table[k - 1] - table[k - 1].divided_by(2 * k));
  }
  return table;
}();

// B^-k for the limb base B, from k = 1.
template <int N, int Count>
inline constexpr auto kLimbWeights = [] {
  FixedPointTable<N, Count> table;
  for (int k = 1; k < Count; ++k) {
    table.set(k, table[k - 1].divided_by(kLimbBase, k == 1 ? 1 : 0));
  }
  return table;
}();

}  // namespace bc::mathlib
