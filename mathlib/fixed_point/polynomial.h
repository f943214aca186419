// Horner's rule in machine words, with fewer words for the terms that count for less.
#pragma once

#include <algorithm>

#include "mathlib/fixed_point/words.h"

namespace bc::mathlib {

// c(0) + c(1) x + c(2) x^2 ..., or with alternating signs. Every partial sum is a fraction.
struct FixedPointPolynomial {
  // Just past the top word of c(0), and the distance in words to the next coefficient.
  const Word* coefficients;
  int stride;
  int terms;
  // x < 2^-zero_bits, and this is at least 2.
  int zero_bits;
  bool alternates;

  // A step in K words is off by at most K + 5 of its own units. Step i drops a word for every 64 bits in
  // i (zero_bits - 1), and counts times x^i, so with an exact x all add up to at most 2 (N + 5) u.
  template <int K>
  Words<K> at(const Words<K>& x, int first = 0) const {
    Words<K> sum;
    int end = terms;
    // For the narrowest widths, dropping a word costs more than it saves.
    if constexpr (K > kMaxInlineWords) {
      end = std::min(first + 63 / (zero_bits - 1) + 1, terms);
      if (end < terms) {
        sum = outlined_at(x.template slice<K - 1>(1), end).template slice<K>(-1);
      }
    }
    for (int i = end - 1; i >= first; --i) {
      Words<K> coefficient;
      std::copy_n(coefficients + i * stride - K, K, coefficient.word.begin());
      const Words<K> product = i + 1 == terms ? Words<K>() : x * sum;
      sum = alternates ? coefficient - product : coefficient + product;
    }
    return sum;
  }

  // One copy of the code for each width serves all the series.
  template <int K>
  [[gnu::noinline]] Words<K> outlined_at(const Words<K>& x, int first = 0) const {
    return at(x, first);
  }
};

}  // namespace bc::mathlib
