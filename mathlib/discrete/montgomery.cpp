// The modulus is split into an odd part and a power of two, and the two residues are joined at the end.
// R is 2^64 to the number of words in the odd part.
#include "mathlib/discrete/montgomery.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "mathlib/discrete/windowed_power.h"
#include "number/value/wide.h"

namespace bc::mathlib {
namespace {

// A limb has under 30 bits.
constexpr std::size_t kMaxWords = kMaxMontgomeryLimbs * 30 / kWordBits + 1;
// Up to here each length has loop-free code of its own.
constexpr std::size_t kMaxUnrolledWords = 8;

using Residue = std::array<Word, kMaxWords>;

// A sum of products of words, in three words.
class Column {
 public:
  void add_product(Word a, Word b) { add(Uint128{a} * b); }
  void add_twice(const Column& other) {
    add(other.low_ << 1);
    high_ += other.high_ << 1 | wide::high(other.low_) >> 63;
  }
  Word lowest() const { return wide::low(low_); }
  // Returns the lowest word, and keeps the others as the carry into the next column.
  Word shift() {
    const Word word = lowest();
    low_ = wide::pair(std::exchange(high_, 0), wide::high(low_));
    return word;
  }

 private:
  void add(Uint128 term) {
    low_ += term;
    high_ += low_ < term ? 1 : 0;
  }

  Uint128 low_ = 0;
  Word high_ = 0;
};

struct OddModulus {
  explicit OddModulus(std::span<const Word> odd) : words(odd), inverse(odd[0]) {
    // An odd number is its own inverse to three bits, and each of Newton's steps doubles that.
    for (unsigned bits = 3; bits < kWordBits; bits *= 2) inverse *= 2 - odd[0] * inverse;
  }

  std::span<const Word> words;
  // Of the lowest word, modulo 2^64.
  Word inverse;
};

// a * b / R modulo m, below R but not always below m. Column by column, it adds the multiple of m that clears
// the low half of the product. A size of 0 stands for any.
template <std::size_t kSize, bool kSquare>
void multiply_reduced(Word* out, const Word* a, const Word* b, const OddModulus& modulus) {
  const std::size_t size = kSize != 0 ? kSize : modulus.words.size();
  const Word* m = modulus.words.data();
  Word multiple[kSize != 0 ? kSize : kMaxWords];
  Column column;
  const auto add_products = [&](std::size_t k, std::size_t first, std::size_t last)
      __attribute__((always_inline)) {
    if constexpr (kSquare) {
      Column half;
#pragma GCC unroll 8
      for (std::size_t i = first; i < (k + 1) / 2; ++i) half.add_product(a[i], a[k - i]);
      column.add_twice(half);
      if (k % 2 == 0) column.add_product(a[k / 2], a[k / 2]);
    } else {
#pragma GCC unroll 8
      for (std::size_t i = first; i <= k - first; ++i) column.add_product(a[i], b[k - i]);
    }
#pragma GCC unroll 8
    for (std::size_t i = first; i < last; ++i) column.add_product(multiple[i], m[k - i]);
  };
#pragma GCC unroll 8
  for (std::size_t k = 0; k < size; ++k) {
    add_products(k, 0, k);
    multiple[k] = -modulus.inverse * column.lowest();
    column.add_product(multiple[k], m[0]);
    column.shift();
  }
#pragma GCC unroll 8
  for (std::size_t k = 1; k < size; ++k) {
    add_products(size - 1 + k, k, size);
    out[k - 1] = column.shift();
  }
  out[size - 1] = column.shift();
  if (column.lowest() == 0) return;
  Word borrow = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const Uint128 difference = Uint128{out[i]} - m[i] - borrow;
    out[i] = wide::low(difference);
    borrow = wide::high(difference) & 1;
  }
}

template <bool kSquare>
constexpr auto kMultipliers = []<std::size_t... kSizes>(std::index_sequence<kSizes...>) {
  return std::array{multiply_reduced<kSizes, kSquare>...};
}
(std::make_index_sequence<kMaxUnrolledWords + 1>());

// Drops any words past the size.
Residue to_residue(const Natural& x, std::size_t size) {
  const std::vector<Word> words = to_words(x);
  Residue residue{};
  std::copy_n(words.begin(), std::min(words.size(), size), residue.begin());
  return residue;
}

// `value` is the modulus in limbs. The result's words above the modulus's are zero.
Residue power_modulo_odd(const Natural& base, std::span<const Word> exponent, const OddModulus& modulus,
                         const Natural& value) {
  const std::size_t size = modulus.words.size(), choice = size <= kMaxUnrolledWords ? size : 0;
  if (size == 1 && modulus.words[0] == 1) return {};
  const auto multiply = [&](Residue& out, const Residue& a, const Residue& b) {
    (&a == &b ? kMultipliers<true> : kMultipliers<false>)[choice](out.data(), a.data(), b.data(), modulus);
  };
  Residue x = to_residue(base * power_of_two(size * kWordBits) % value, size);
  raise_to(x, exponent, multiply);
  // Dividing by R leaves at most the modulus itself.
  Residue result{1};
  multiply(result, x, result);
  if (std::equal(modulus.words.begin(), modulus.words.end(), result.begin())) result = {};
  return result;
}

void trim(std::vector<Word>& words) {
  while (!words.empty() && words.back() == 0) words.pop_back();
}

// The bits of word `index` that are among the low `bits` of a number. There is at least one.
Word mask_within(std::size_t index, std::size_t bits) {
  const std::size_t left = bits - index * kWordBits;
  return left >= kWordBits ? ~Word{0} : (Word{1} << left) - 1;
}

// Only the low `bits` of the result mean anything.
Residue power_modulo_two_to(const Natural& base, std::span<const Word> exponent, std::size_t bits) {
  const std::size_t size = (bits + kWordBits - 1) / kWordBits;
  if (!base.is_odd() && (exponent.size() > 1 || exponent[0] >= bits)) return {};
  // The order of an odd number divides 2^bits, and an even one's exponent is by now below that.
  std::vector<Word> reduced(exponent.begin(), exponent.begin() + std::min(exponent.size(), size));
  reduced.back() &= mask_within(reduced.size() - 1, bits);
  trim(reduced);
  if (reduced.empty()) return {1};
  Residue x = to_residue(base, size);
  raise_to(x, reduced, [size](Residue& out, const Residue& a, const Residue& b) {
    Residue product;
    Column column;
    for (std::size_t k = 0; k < size; ++k) {
      for (std::size_t i = 0; i <= k; ++i) column.add_product(a[i], b[k - i]);
      product[k] = column.shift();
    }
    std::copy_n(product.begin(), size, out.begin());
  });
  return x;
}

// Adds to x the least multiple of the modulus that gives it the low `bits` of the target.
void match_low_bits(Residue& x, const OddModulus& modulus, const Residue& target, std::size_t bits) {
  for (std::size_t low = 0; low * kWordBits < bits; ++low) {
    const Word factor = (target[low] - x[low]) * modulus.inverse & mask_within(low, bits);
    Word carry = 0;
    for (std::size_t i = 0; i < modulus.words.size() || carry != 0; ++i) {
      const Uint128 sum =
          Uint128{i < modulus.words.size() ? modulus.words[i] : 0} * factor + x[low + i] + carry;
      x[low + i] = wide::low(sum);
      carry = wide::high(sum);
    }
  }
}

// Returns how many there were.
std::size_t remove_twos(std::vector<Word>& words) {
  const auto first = std::ranges::find_if(words, [](Word word) { return word != 0; });
  const unsigned shift = std::countr_zero(*first);
  const std::size_t twos = (first - words.begin()) * kWordBits + shift;
  words.erase(words.begin(), first);
  for (std::size_t i = 0; i < words.size(); ++i) {
    words[i] = wide::low(wide::pair(i + 1 < words.size() ? words[i + 1] : 0, words[i]) >> shift);
  }
  trim(words);
  return twos;
}

}  // namespace

Natural montgomery_power(const Natural& base, std::span<const Word> exponent, const Natural& modulus) {
  if (base.size() > modulus.size()) return montgomery_power(base % modulus, exponent, modulus);
  std::vector<Word> words = to_words(modulus);
  const std::size_t size = words.size(), twos = remove_twos(words);
  const OddModulus odd(words);
  Residue x = power_modulo_odd(base, exponent, odd, twos == 0 ? modulus : from_words(words));
  if (twos != 0) match_low_bits(x, odd, power_modulo_two_to(base, exponent, twos), twos);
  return from_words({x.data(), size});
}

}  // namespace bc::mathlib
