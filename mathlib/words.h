// Binary fixed point in a few machine words.
//
// Where the point stands is the caller's business. Most values are fractions, with the point above the top
// word; `u` in the error bounds is then the worth of the lowest bit. Sums wrap, as in two's complement.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "number/natural.h"

namespace bc::mathlib {

using Word = std::uint64_t;

template <int N>
struct Words {
  // Least significant first.
  std::array<Word, N> word{};

  static constexpr Words from_top(Word top) {
    Words result;
    result.word[N - 1] = top;
    return result;
  }
  constexpr Word top() const { return word[N - 1]; }
  constexpr bool is_negative() const { return static_cast<std::int64_t>(top()) < 0; }

  // The K words from index `first` on, with zeros beyond either end.
  template <int K>
  constexpr Words<K> slice(int first) const {
    Words<K> result;
#pragma GCC unroll 8
    for (int i = 0; i < K; ++i) {
      result.word[i] = i + first >= 0 && i + first < N ? word[i + first] : 0;
    }
    return result;
  }

  friend constexpr Words operator+(Words a, const Words& b) {
    Uint128 sum = 0;
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i) {
      sum = (sum >> 64) + a.word[i] + b.word[i];
      a.word[i] = static_cast<Word>(sum);
    }
    return a;
  }

  friend constexpr Words operator-(Words a, const Words& b) {
    Int128 difference = 0;
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i) {
      difference = (difference >> 64) + a.word[i] - b.word[i];
      a.word[i] = static_cast<Word>(difference);
    }
    return a;
  }

  // Shifts are by 0 to 63 bits.
  friend constexpr Words operator>>(Words a, int bits) {
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i) {
      a.word[i] = (a.word[i] >> bits) | (i + 1 < N ? a.word[i + 1] << 1 << (63 - bits) : 0);
    }
    return a;
  }

  friend constexpr Words operator<<(Words a, int bits) {
#pragma GCC unroll 8
    for (int i = N - 1; i >= 0; --i) {
      a.word[i] = (a.word[i] << bits) | (i > 0 ? a.word[i - 1] >> 1 >> (63 - bits) : 0);
    }
    return a;
  }

  // Returns the word that carries out.
  constexpr Word multiply_by(Word factor) {
    Uint128 product = 0;
#pragma GCC unroll 8
    for (int i = 0; i < N; ++i) {
      product = (product >> 64) + Uint128{word[i]} * factor;
      word[i] = static_cast<Word>(product);
    }
    return static_cast<Word>(product >> 64);
  }

  // Rounds down. `above` is a word above the top one, and is less than the divisor.
  constexpr Words divided_by(Word divisor, Word above = 0) const {
    Words quotient;
    for (int i = N - 1; i >= 0; --i) {
      const Uint128 dividend = (Uint128{above} << 64) | word[i];
      quotient.word[i] = static_cast<Word>(dividend / divisor);
      above = static_cast<Word>(dividend % divisor);
    }
    return quotient;
  }

  // The product of two fractions. The columns left out are worth less than N u, and the low word of the
  // first one less than u, so the error is below (N + 1) u.
  friend constexpr Words operator*(const Words& a, const Words& b) {
    Words product;
    Uint128 sum = 0;
#pragma GCC unroll 16
    for (int column = N - 1; column <= 2 * N - 2; ++column) {
      Word overflow = 0;
#pragma GCC unroll 16
      for (int i = column - N + 1; i < N; ++i) {
        overflow += __builtin_add_overflow(sum, Uint128{a.word[i]} * b.word[column - i], &sum);
      }
      if (column >= N) {
        product.word[column - N] = static_cast<Word>(sum);
      }
      sum = (sum >> 64) | (Uint128{overflow} << 64);
    }
    product.word[N - 1] = static_cast<Word>(sum);
    return product;
  }
};

}  // namespace bc::mathlib
