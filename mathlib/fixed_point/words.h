// Binary fixed point in a few machine words.
//
// Where the point stands is the caller's business. Most values are fractions, with the point above the top
// word; `u` in the error bounds is then the worth of the lowest bit. Sums wrap, as in two's complement.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include "number/natural/natural.h"

namespace bc::mathlib {

using Word = std::uint64_t;

[[gnu::always_inline]] constexpr Word add_with_carry(Word a, Word b, unsigned char& carry) {
#ifdef __x86_64__
  // GCC makes a chain of single instructions only from the intrinsic.
  if (!std::is_constant_evaluated()) {
    unsigned long long sum = 0;
    carry = _addcarry_u64(carry, a, b, &sum);
    return sum;
  }
#endif
  const Uint128 sum = Uint128{a} + b + carry;
  carry = static_cast<unsigned char>(sum >> 64);
  return static_cast<Word>(sum);
}

// Products of more words are not inlined, which costs them under 5% and saves most of the code.
inline constexpr int kMaxInlineWords = 4;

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
    unsigned char carry = 0;
#pragma GCC unroll 32
    for (int i = 0; i < N; ++i) {
      a.word[i] = add_with_carry(a.word[i], b.word[i], carry);
    }
    return a;
  }

  friend constexpr Words operator-(const Words& a, Words b) {
    unsigned char carry = 1;
#pragma GCC unroll 32
    for (int i = 0; i < N; ++i) {
      b.word[i] = add_with_carry(a.word[i], ~b.word[i], carry);
    }
    return b;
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
  friend Words operator*(const Words& a, const Words& b) {
    return N <= kMaxInlineWords ? product<false>(a, b) : outlined_product<false>(a, b);
  }
  Words squared() const {
    return N <= kMaxInlineWords ? product<true>(*this, *this) : outlined_product<true>(*this, *this);
  }

 private:
  // Three words: the sum of a column of products.
  struct Column {
    Uint128 low = 0;
    Word high = 0;
    void add(Uint128 value) { high += add_carries(low, value); }
  };

  template <bool Square>
  [[gnu::always_inline]] static Words product(const Words& a, const Words& b) {
    Words result;
    Uint128 carry = 0;
#pragma GCC unroll 32
    for (int column = N - 1; column <= 2 * N - 2; ++column) {
      Column sum;
#pragma GCC unroll 32
      for (int i = column - N + 1; i < (Square ? (column + 1) / 2 : N); ++i) {
        sum.add(Uint128{a.word[i]} * b.word[column - i]);
      }
      if constexpr (Square) {
        sum.high *= 2;
        sum.add(sum.low);
        if (column % 2 == 0) {
          sum.add(Uint128{a.word[column / 2]} * a.word[column / 2]);
        }
      }
      sum.add(carry);
      if (column >= N) {
        result.word[column - N] = static_cast<Word>(sum.low);
      }
      carry = (sum.low >> 64) | (Uint128{sum.high} << 64);
    }
    result.word[N - 1] = static_cast<Word>(carry);
    return result;
  }

  template <bool Square>
  [[gnu::noinline]] static Words outlined_product(const Words& a, const Words& b) {
    return product<Square>(a, b);
  }
};

}  // namespace bc::mathlib
