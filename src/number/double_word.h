// Arithmetic on two 64-bit words that C++ has no operator for, or compiles to a slow call.
#pragma once

#include <cstdint>

#include "number/limb.h"

namespace bc::wide {

constexpr std::uint64_t low(Uint128 x) {
  return static_cast<std::uint64_t>(x);
}
constexpr std::uint64_t high(Uint128 x) {
  return static_cast<std::uint64_t>(x >> 64);
}
constexpr Uint128 pair(std::uint64_t high, std::uint64_t low) {
  return Uint128{high} << 64 | low;
}

// These two have no branch, since signs are often as good as random.
inline Uint128 magnitude(Int128 x) {
  const auto mask = static_cast<Uint128>(x >> 127);
  return (static_cast<Uint128>(x) ^ mask) - mask;
}
inline Int128 with_sign(Uint128 size, bool negative) {
  const auto mask = static_cast<Uint128>(Int128{-static_cast<std::int64_t>(negative)});
  return static_cast<Int128>((size ^ mask) - mask);
}

// high * 2^64 + low.
struct SignedPair {
  std::int64_t high;
  std::int64_t low;
};

inline Int128 join(SignedPair x) {
  return static_cast<Int128>(
      pair(static_cast<std::uint64_t>(x.high + (x.low >> 63)), static_cast<std::uint64_t>(x.low)));
}

// floor(a * b / 2^64).
inline std::int64_t high_product(std::int64_t a, std::int64_t b) {
  return static_cast<std::int64_t>(Int128{a} * b >> 64);
}

// For |x| below 2^126. The relative error is within 2^-51. Signed words convert with no branch.
inline double to_double(Int128 x) {
  const auto lower = static_cast<std::int64_t>(x);
  return static_cast<double>(static_cast<std::int64_t>(x >> 64) - (lower >> 63)) * 0x1p64 +
         static_cast<double>(lower);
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

}  // namespace bc::wide
