// Whole numbers in base 2^64.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "number/natural.h"

namespace bc::mathlib {

using Word = std::uint64_t;
inline constexpr unsigned kWordBits = 64;

// Least significant first. The last is not zero, so zero has none.
std::vector<Word> to_words(const Natural& x);
// Leading zeros are allowed.
Natural from_words(std::span<const Word> words);

// x modulo 2^64, in constant time.
Word low_word(const Natural& x);
Natural power_of_two(std::uint64_t bits);

// The bits up to the highest that is set. There is no leading zero.
std::uint64_t bit_length(std::span<const Word> words);

inline Word reverse_word(Word x) {
  x = (x & 0x5555555555555555) << 1 | (x >> 1 & 0x5555555555555555);
  x = (x & 0x3333333333333333) << 2 | (x >> 2 & 0x3333333333333333);
  x = (x & 0x0f0f0f0f0f0f0f0f) << 4 | (x >> 4 & 0x0f0f0f0f0f0f0f0f);
  return __builtin_bswap64(x);
}

}  // namespace bc::mathlib
