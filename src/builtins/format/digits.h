// The decimal digits of a word. They are written backwards from `end`, and their start is returned.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>

namespace bc::builtins {

inline constexpr auto kDigitPairs = [] {
  std::array<char, 200> pairs{};
  for (std::size_t i = 0; i < 100; ++i) {
    pairs[2 * i] = static_cast<char>('0' + i / 10);
    pairs[2 * i + 1] = static_cast<char>('0' + i % 10);
  }
  return pairs;
}();

// Exactly `count` low digits, which are taken off the word.
inline char* write_low_digits(std::uint64_t& word, std::size_t count, char* end) {
  for (; count >= 2; count -= 2, word /= 100) std::memcpy(end -= 2, &kDigitPairs[word % 100 * 2], 2);
  if (count == 1) {
    *--end = static_cast<char>('0' + word % 10);
    word /= 10;
  }
  return end;
}

// Zero has no digits.
inline char* write_digits(std::uint64_t word, char* end) {
  while (word >= 10) end = write_low_digits(word, 2, end);
  if (word != 0) *--end = static_cast<char>('0' + word);
  return end;
}

}  // namespace bc::builtins
