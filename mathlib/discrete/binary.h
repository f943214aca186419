// Whole numbers in base 2^64.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "number/natural/natural.h"

namespace bc::mathlib {

using Word = std::uint64_t;
inline constexpr unsigned kWordBits = 64;

// x in binary words, least significant first. The last is not zero, so zero has none.
std::vector<Word> to_words(const Natural& x);
// The same in quadratic time, into `out`, which needs half as many words as x has limbs, rounded up. Returns
// the count of words.
std::size_t write_words(Word* out, const Natural& x);
// Leading zeros are allowed.
Natural from_words(std::span<const Word> words);

Natural power_of_two(std::uint64_t bits);

inline std::span<const Word> trimmed(std::span<const Word> words) {
  while (!words.empty() && words.back() == 0) words = words.first(words.size() - 1);
  return words;
}

// The bits up to the highest that is set. There is no leading zero.
inline std::uint64_t bit_length(std::span<const Word> words) {
  return words.empty() ? 0 : std::uint64_t{words.size()} * kWordBits - std::countl_zero(words.back());
}

inline Word reverse_word(Word x) {
  x = (x & 0x5555555555555555) << 1 | (x >> 1 & 0x5555555555555555);
  x = (x & 0x3333333333333333) << 2 | (x >> 2 & 0x3333333333333333);
  x = (x & 0x0f0f0f0f0f0f0f0f) << 4 | (x >> 4 & 0x0f0f0f0f0f0f0f0f);
  return __builtin_bswap64(x);
}

}  // namespace bc::mathlib
