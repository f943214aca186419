// The modulus is split into an odd part and a power of two, and the two residues are joined at the end.
// R is 2^64 to the number of words in the odd part.
#include "mathlib/discrete/montgomery.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "mathlib/discrete/windowed_power.h"
#include "mathlib/discrete/word_loops.h"

namespace bc::mathlib {
namespace {

// Two limbs fit a word, and a carry may need one more.
constexpr std::size_t kMaxWords = kMaxMontgomeryLimbs / 2 + 1;
// Up to here each length has loop-free code of its own.
constexpr std::size_t kMaxUnrolledWords = 8;

// Only as many words are set as the modulus has.
using Residue = std::array<Word, kMaxWords>;

struct OddModulus {
  explicit OddModulus(std::span<const Word> odd) : words(odd), inverse(odd[0]) {
    // An odd number is its own inverse to three bits, and each of Newton's steps doubles that.
    for (unsigned bits = 3; bits < kWordBits; bits *= 2) inverse *= 2 - odd[0] * inverse;
  }

  std::span<const Word> words;
  // The inverse of the lowest word, modulo 2^64.
  Word inverse;
};

// a * b / R modulo m, below R but not always below m. Column by column, it adds the multiple of m that clears
// the low half of the product. With a kSize of 0, the length is the modulus's, and is known only at run time.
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
      const std::size_t middle = (k + 1) / 2;
#pragma GCC unroll 8
      for (std::size_t i = first; i < middle; ++i) half.add_product(a[i], a[k - i]);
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
  if (column.lowest() != 0) subtract_multiple(out, {m, size}, 1);
}

template <bool kSquare>
constexpr auto kMultipliers = []<std::size_t... kSizes>(std::index_sequence<kSizes...>) {
  return std::array{multiply_reduced<kSizes, kSquare>...};
}
(std::make_index_sequence<kMaxUnrolledWords + 1>());

// Sets x to a number below R that is congruent to base * R.
void multiply_by_r(Residue& x, std::span<const Word> base, std::span<const Word> modulus) {
  const std::size_t size = modulus.size();
  const int shift = std::countl_zero(modulus.back());
  Residue multiple;
  for (std::size_t i = 0; i < size; ++i) {
    multiple[i] = wide::high(wide::pair(modulus[i], i != 0 ? modulus[i - 1] : 0) << shift);
  }
  std::array<Word, 2 * kMaxWords> shifted;
  Word* end = std::ranges::copy(base, std::fill_n(shifted.data(), size, 0)).out;
  *end++ = 0;
  take_remainder({shifted.data(), end}, {multiple.data(), size});
  std::copy_n(shifted.begin(), size, x.begin());
}

void power_modulo_odd(Residue& x, std::span<const Word> base, std::span<const Word> exponent,
                      const OddModulus& modulus) {
  const std::size_t size = modulus.words.size(), choice = size <= kMaxUnrolledWords ? size : 0;
  x[0] = 0;
  if (size == 1 && modulus.words[0] == 1) return;
  const auto multiply = [&](Residue& out, const Residue& a, const Residue& b) {
    (&a == &b ? kMultipliers<true> : kMultipliers<false>)[choice](out.data(), a.data(), b.data(), modulus);
  };
  multiply_by_r(x, base, modulus.words);
  raise_to(x, exponent, multiply);
  // Dividing by R leaves at most the modulus itself.
  Residue one;
  std::fill_n(one.begin(), size, 0);
  one[0] = 1;
  multiply(x, x, one);
  if (std::ranges::equal(modulus.words, std::span(x).first(size))) std::fill_n(x.begin(), size, 0);
}

// The bits of word `index` that are among the low `bits` of a number. There is at least one.
Word mask_within(std::size_t index, std::size_t bits) {
  const std::size_t left = bits - index * kWordBits;
  return left >= kWordBits ? ~Word{0} : (Word{1} << left) - 1;
}

// Only the low `bits` of x mean anything.
void power_modulo_two_to(Residue& x, std::span<const Word> base, std::span<const Word> exponent,
                         std::size_t bits) {
  const std::size_t size = (bits + kWordBits - 1) / kWordBits;
  std::fill_n(x.begin(), size, 0);
  if (base.empty() || (base[0] % 2 == 0 && (exponent.size() > 1 || exponent[0] >= bits))) return;
  // The order of an odd number divides 2^bits, and an even one's exponent is by now below that.
  Residue low;
  const std::size_t kept = std::min(exponent.size(), size);
  for (std::size_t i = 0; i < kept; ++i) low[i] = exponent[i] & mask_within(i, bits);
  exponent = trimmed({low.data(), kept});
  x[0] = 1;
  if (exponent.empty()) return;
  std::copy_n(base.begin(), std::min(base.size(), size), x.begin());
  raise_to(x, exponent, [size](Residue& out, const Residue& a, const Residue& b) {
    Residue product;
    Column column;
    for (std::size_t k = 0; k < size; ++k) {
      for (std::size_t i = 0; i <= k; ++i) column.add_product(a[i], b[k - i]);
      product[k] = column.shift();
    }
    std::copy_n(product.begin(), size, out.begin());
  });
}

// Adds to x the least multiple of the modulus that gives it the low `bits` of the target. Each word of that
// multiple lengthens x by one.
void match_low_bits(Residue& x, const OddModulus& modulus, const Residue& target, std::size_t bits) {
  for (std::size_t i = 0; i * kWordBits < bits; ++i) {
    const Word factor = (target[i] - x[i]) * modulus.inverse & mask_within(i, bits);
    x[i + modulus.words.size()] = add_multiple(&x[i], modulus.words, factor);
  }
}

// Divides a number that is not zero by 2 until it is odd, and returns how many times that took.
std::size_t remove_twos(std::span<Word> words) {
  const std::size_t zeros = std::ranges::find_if(words, [](Word word) { return word != 0; }) - words.begin();
  const int shift = std::countr_zero(words[zeros]);
  const auto at = [&](std::size_t i) { return i + zeros < words.size() ? words[i + zeros] : 0; };
  for (std::size_t i = 0; i < words.size(); ++i) words[i] = wide::low(wide::pair(at(i + 1), at(i)) >> shift);
  return zeros * kWordBits + shift;
}

}  // namespace

Natural montgomery_power(const Natural& base, std::span<const Word> exponent, const Natural& modulus) {
  if (base.size() > kMaxMontgomeryLimbs) return montgomery_power(base % modulus, exponent, modulus);
  Residue base_storage, modulus_storage, x;
  const std::span base_words(base_storage.data(), write_words(base_storage.data(), base));
  const std::span modulus_words(modulus_storage.data(), write_words(modulus_storage.data(), modulus));
  const std::size_t twos = modulus.is_odd() ? 0 : remove_twos(modulus_words);
  const OddModulus odd(trimmed(modulus_words));
  power_modulo_odd(x, base_words, exponent, odd);
  if (twos != 0) {
    Residue low;
    power_modulo_two_to(low, base_words, exponent, twos);
    match_low_bits(x, odd, low, twos);
  }
  return from_words({x.data(), modulus_words.size()});
}

}  // namespace bc::mathlib
