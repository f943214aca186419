// Binary integers of two and four words, for the mantissas of short values and their products.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "number/natural.h"

namespace bc::wide {

// The largest powers of ten in an unsigned word, and in a signed pair of words.
inline constexpr unsigned kWordDigits = 19;
inline constexpr unsigned kPairDigits = 38;

inline constexpr auto kPowersOfTen = [] {
  std::array<Uint128, kPairDigits + 1> powers{1};
  for (unsigned i = 1; i <= kPairDigits; ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

inline std::uint64_t low(Uint128 x) {
  return static_cast<std::uint64_t>(x);
}
inline std::uint64_t high(Uint128 x) {
  return static_cast<std::uint64_t>(x >> 64);
}
inline Uint128 pair(std::uint64_t high, std::uint64_t low) {
  return Uint128{high} << 64 | low;
}
inline Uint128 magnitude(Int128 x) {
  return x < 0 ? -static_cast<Uint128>(x) : static_cast<Uint128>(x);
}

inline unsigned digit_count(Uint128 x) {
  return std::upper_bound(kPowersOfTen.begin(), kPowersOfTen.end(), x) - kPowersOfTen.begin();
}

// x / 10^count, toward zero.
inline Int128 drop_digits(Int128 x, unsigned count) {
  return count > kPairDigits ? 0 : x / static_cast<Int128>(kPowersOfTen[count]);
}

struct Quad {
  Uint128 high;
  Uint128 low;
};

inline Quad multiply(Uint128 a, Uint128 b) {
  const Uint128 bottom = Uint128{low(a)} * low(b);
  const Uint128 left = Uint128{high(a)} * low(b) + high(bottom);
  const Uint128 right = Uint128{low(a)} * high(b) + low(left);
  return {Uint128{high(a)} * high(b) + high(left) + high(right), pair(low(right), low(bottom))};
}

// (top * 2^64 + next) / divisor, leaving the remainder in top. Needs top < divisor.
inline std::uint64_t divide_step(std::uint64_t& top, std::uint64_t next, std::uint64_t divisor) {
#ifdef __x86_64__
  // The compiler cannot know that the quotient fits a word, and would call a library routine.
  std::uint64_t quotient = next;
  asm("divq %2" : "+a"(quotient), "+d"(top) : "r"(divisor) : "cc");
  return quotient;
#else
  const std::uint64_t quotient = low(pair(top, next) / divisor);
  top = next - quotient * divisor;
  return quotient;
#endif
}

// The same for a divisor of two words with its top bit set (Knuth's step, exact for two words).
inline std::uint64_t divide_step(Uint128& top, std::uint64_t next, Uint128 divisor) {
  std::uint64_t quotient = ~std::uint64_t{0};
  Uint128 rest = Uint128{low(top)} + high(divisor);
  if (std::uint64_t upper = high(top); upper < high(divisor)) {
    quotient = divide_step(upper, low(top), high(divisor));
    rest = upper;
  }
  while (high(rest) == 0 && Uint128{quotient} * low(divisor) > pair(low(rest), next)) {
    --quotient;
    rest += high(divisor);
  }
  top = pair(low(top), next) - quotient * divisor;
  return quotient;
}

// Nothing if the quotient needs more than two words. The divisor is not zero.
inline std::optional<Uint128> divide(Quad x, Uint128 divisor) {
  if (x.high >= divisor) return std::nullopt;
  if (high(divisor) == 0) {
    std::uint64_t top = low(x.high);
    const std::uint64_t upper = divide_step(top, high(x.low), low(divisor));
    return pair(upper, divide_step(top, low(x.low), low(divisor)));
  }
  if (const int shift = __builtin_clzll(high(divisor)); shift != 0) {
    divisor <<= shift;
    x = {x.high << shift | high(x.low) >> (64 - shift), x.low << shift};
  }
  const std::uint64_t upper = divide_step(x.high, high(x.low), divisor);
  return pair(upper, divide_step(x.high, low(x.low), divisor));
}

// x / 10^count, for count <= kPairDigits.
inline std::optional<Uint128> drop_digits(Quad x, unsigned count) {
  // Up to here 5^count fits a word, so a shift and a one-word divisor do it.
  constexpr unsigned kLargestByWord = 27;
  if (count == 0 || count > kLargestByWord) return divide(x, kPowersOfTen[count]);
  const Quad shifted{x.high >> count, x.low >> count | pair(low(x.high) << (64 - count), 0)};
  return divide(shifted, low(kPowersOfTen[count] >> count));
}

}  // namespace bc::wide
