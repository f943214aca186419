// Binary integers of two and four words, for the mantissas of short values and their products.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <optional>

#include "number/double_word.h"

namespace bc::wide {

// The largest powers of ten in an unsigned word, and in a signed pair of words.
inline constexpr unsigned kWordDigits = 19;
inline constexpr unsigned kPairDigits = 38;

inline constexpr auto kPowersOfTen = [] {
  std::array<Uint128, kPairDigits + 1> powers{1};
  for (unsigned i = 1; i <= kPairDigits; ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

inline unsigned bit_count(Uint128 x) {
  return static_cast<unsigned>(high(x) != 0 ? 64 + std::bit_width(high(x)) : std::bit_width(low(x)));
}

inline unsigned digit_count(Uint128 x) {
  // 1233 / 4096 is just under log10(2).
  const unsigned estimate = bit_count(x) * 1233 / 4096;
  return estimate + (x >= kPowersOfTen[estimate] ? 1 : 0);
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

struct SignedQuad {
  Quad size;
  bool negative;
};

// Whether the high word is at most 2^30 in size, as it is for any number of up to 28 digits.
inline bool has_short_high_word(SignedPair x) {
  return static_cast<std::uint64_t>(x.high) + (1U << 30) < (1U << 31);
}

// For factors with short high words. The product's upper words are then below 2^124 + 2^95 in size.
[[gnu::always_inline]] inline SignedQuad multiply(SignedPair a, SignedPair b) {
  const Int128 bottom = Int128{a.low} * b.low;
  const Int128 upper = Int128{a.high} * b.low + Int128{a.low} * b.high +
                       join({a.high * b.high, static_cast<std::int64_t>(bottom >> 64)});
  // A negative number's size is its complement plus one.
  const auto mask = static_cast<std::uint64_t>(upper >> 127);
  const std::uint64_t first = (static_cast<std::uint64_t>(bottom) ^ mask) - mask;
  const Uint128 rest = (static_cast<Uint128>(upper) ^ pair(mask, mask)) + (first == 0 ? mask & 1 : 0);
  return {{high(rest), pair(low(rest), first)}, mask != 0};
}

// For an x with a short high word.
[[gnu::always_inline]] inline Quad square(SignedPair x) {
  const auto bottom = static_cast<Uint128>(Int128{x.low} * x.low);
  const auto upper = static_cast<Uint128>(Int128{2 * x.high} * x.low) +
                     pair(static_cast<std::uint64_t>(x.high * x.high), high(bottom));
  return {high(upper), pair(low(upper), low(bottom))};
}

// divide_step for a divisor of two words with its top bit set (Knuth's step, exact for two words).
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
    std::uint64_t upper = 0;
    if (top == 0 && high(x.low) < low(divisor)) {
      top = high(x.low);
    } else {
      upper = divide_step(top, high(x.low), low(divisor));
    }
    return pair(upper, divide_step(top, low(x.low), low(divisor)));
  }
  if (const int shift = __builtin_clzll(high(divisor)); shift != 0) {
    divisor <<= shift;
    x = {x.high << shift | high(x.low) >> (64 - shift), x.low << shift};
  }
  const std::uint64_t upper = divide_step(x.high, high(x.low), divisor);
  return pair(upper, divide_step(x.high, low(x.low), divisor));
}

// For these two the divisor is not zero.
inline Uint128 divide(Uint128 x, std::uint64_t divisor) {
  std::uint64_t top = high(x), upper = 0;
  if (top >= divisor) {
    upper = top / divisor;
    top %= divisor;
  }
  return pair(upper, divide_step(top, low(x), divisor));
}

inline Uint128 remainder(Uint128 x, Uint128 divisor) {
  if (high(divisor) != 0) return x % divisor;
  std::uint64_t top = high(x) < low(divisor) ? high(x) : high(x) % low(divisor);
  divide_step(top, low(x), low(divisor));
  return top;
}

// For a divisor d of `bits` bits, factor = ceil(2^(127 + bits) / d). It is too large by under 1, so for x up
// to 2^127, x * factor / 2^(127 + bits) is too large by under 1 / d, and has the whole part of x / d.
struct Reciprocal {
  Uint128 factor;
  unsigned bits;
};

// Of 5^count, from a count of 1. The rest of a power of ten is a shift.
inline constexpr auto kReciprocalsOfFives = [] {
  std::array<Reciprocal, kPairDigits + 1> table{};
  for (unsigned count = 1; count <= kPairDigits; ++count) {
    const Uint128 divisor = kPowersOfTen[count] >> count;
    Reciprocal& entry = table[count];
    Uint128 rest = 1;
    for (; rest < divisor; rest <<= 1) ++entry.bits;
    for (int bit = 0; bit < 128; ++bit, rest <<= 1) {
      entry.factor <<= 1;
      if (rest < divisor) continue;
      rest -= divisor;
      entry.factor += 1;
    }
    entry.factor += 1;
  }
  return table;
}();

// Up to here 5^count fits a word.
inline constexpr unsigned kMaxWordFives = 27;

// A Reciprocal for x up to 2^63: the factor is ceil(2^(63 + bits) / d), less 2^64 to fit a signed word, and
// the shift is bits - 1.
struct WordReciprocal {
  std::int64_t factor;
  std::uint64_t shift;
};

inline constexpr auto kWordReciprocalsOfFives = [] {
  std::array<WordReciprocal, kMaxWordFives + 1> table{};
  for (unsigned count = 1; count <= kMaxWordFives; ++count) {
    const Reciprocal& longer = kReciprocalsOfFives[count];
    table[count] = {static_cast<std::int64_t>(high(longer.factor) + 1), longer.bits - 1};
  }
  return table;
}();

// x / (5^count * 2^twos), toward zero. The shift rounds down, so a negative x needs 1 more.
[[gnu::always_inline]] inline std::int64_t divide_by_fives(std::int64_t x, unsigned count, unsigned twos) {
  const WordReciprocal& reciprocal = kWordReciprocalsOfFives[count];
  return ((high_product(x, reciprocal.factor) + x) >> (reciprocal.shift + twos)) - (x >> 63);
}

// Each function from here on gives x / 10^count, toward zero. This one takes a count from 1 to kWordDigits.
inline std::int64_t drop_word_digits(std::int64_t x, unsigned count) {
  return divide_by_fives(x, count, count);
}

inline Int128 drop_digits(Int128 x, unsigned count) {
  if (count == 0) return x;
  if (count > kPairDigits) return 0;
  const Reciprocal& reciprocal = kReciprocalsOfFives[count];
  return with_sign(multiply(magnitude(x) >> count % 64, reciprocal.factor).high >> (reciprocal.bits - 1),
                   x < 0);
}

// For a count of at least 1. Returns false unless it is at most kMaxWordFives, and x / 2^count fits a word.
[[gnu::always_inline]] inline bool try_drop_to_word(std::int64_t& kept, Int128 x, unsigned count) {
  if (count > kMaxWordFives) return false;
  // The twos go first. Adding this to a negative x makes their shift round toward zero.
  x += static_cast<std::uint64_t>(x >> 127) >> (64 - count);
  const auto upper = static_cast<std::int64_t>(x >> 64);
  const auto shifted = static_cast<std::int64_t>(static_cast<std::uint64_t>(upper) << (64 - count) |
                                                 static_cast<std::uint64_t>(x) >> count);
  if (upper >> (count - 1) != shifted >> 63) return false;
  kept = divide_by_fives(shifted, count, 0);
  return true;
}

// For a count from 1 to kMaxWordFives. Returns false unless x is below 2^(127 + count).
[[gnu::always_inline]] inline bool try_drop_digits(Uint128& kept, Quad x, unsigned count) {
  if (high(x.high) != 0 || low(x.high) >> (count - 1) != 0) return false;
  const Uint128 shifted = pair(low(pair(low(x.high), high(x.low)) >> count % 64), low(x.low >> count % 64));
  const Reciprocal& reciprocal = kReciprocalsOfFives[count];
  kept = multiply(shifted, reciprocal.factor).high >> (reciprocal.bits - 1) % 64;
  return true;
}

}  // namespace bc::wide
