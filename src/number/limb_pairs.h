// Two limbs in one 64-bit word, which halves the steps of a loop over a short number. B is the limb base.
//
// A "pair" is their value, low + high * B, and suits products and quotients. "Packed" limbs lie side by side
// as they do in memory, low + high * 2^32, and suit sums and copies. Limbs are best stored packed: reading a
// word back from two narrower stores stalls the processor.
#pragma once

#include <algorithm>
#include <bit>
#include <cstring>

#include "number/double_word.h"

namespace bc {

inline std::uint64_t pack(Limb low, Limb high) {
  return std::uint64_t{high} << 32 | low;
}

inline std::uint64_t load_packed(const Limb* from) {
  std::uint64_t word = 0;
  std::memcpy(&word, from, sizeof word);
  return std::endian::native == std::endian::little ? word : std::rotl(word, 32);
}

inline void store_packed(Limb* to, std::uint64_t packed) {
  const std::uint64_t word = std::endian::native == std::endian::little ? packed : std::rotl(packed, 32);
  std::memcpy(to, &word, sizeof word);
}

// What a limb's 32 bits hold beyond B.
inline constexpr std::uint64_t kLimbSlack = (std::uint64_t{1} << 32) - kLimbBase;

// x / B for x < 2^63, a step shorter than the compiler's way for any x. The factor is 2^93 / B, too large by
// under 1, so the quotient is too large by under 2^-30 < 1 / B.
inline std::uint64_t divide_by_base(std::uint64_t x) {
  constexpr auto kFactor = static_cast<std::uint64_t>((Uint128{1} << 93) / kLimbBase) + 1;
  return wide::high(Uint128{x} * kFactor) >> 29;
}

// Writes the two limbs of a value below B^2.
inline void store_pair(Limb* to, std::uint64_t pair) {
  store_packed(to, pair + divide_by_base(pair) * kLimbSlack);
}

// a + b + carry, or a - b - carry, modulo B. The carry is 0 or 1, and is replaced by the next.
template <bool kSubtracts>
Limb add_limb(std::uint64_t a, std::uint64_t b, std::uint64_t& carry) {
  const std::uint64_t sum = kSubtracts ? a - b - carry : a + b + carry;
  const std::uint64_t wrapped = kSubtracts ? sum + kLimbBase : sum - kLimbBase;
  carry = wrapped < sum ? 1 : 0;
  return static_cast<Limb>(std::min(sum, wrapped));
}

// The same for packed limbs, modulo B^2. With the slack added to each half of a sum, the half carries in
// binary just when it should in base B. A half that did not carry, or that borrowed, is too large by the
// slack, and is known by its top bit.
template <bool kSubtracts>
std::uint64_t add_packed(std::uint64_t a, std::uint64_t b, std::uint64_t& carry) {
  constexpr std::uint64_t kEachHalf = 0x1'0000'0001;
  const std::uint64_t sum = kSubtracts ? a - b - carry : a + b + kLimbSlack * kEachHalf + carry;
  carry = (kSubtracts ? sum : ~sum) >> 63;
  return sum - (sum >> 31 & kEachHalf) * kLimbSlack;
}

// The most limbs that two words need. A short Value has fewer.
inline constexpr std::size_t kWideLimbs = 5;

// Writes the four limbs of a value below B^4, which is below 2^120.
[[gnu::always_inline]] inline void split_into_four_limbs(Limb* out, Uint128 value) {
  // The bits left out cost the quotient under 2^56 / B^2, and the reciprocal's rounding under 1/8. So it is
  // at most 1 short.
  constexpr auto kReciprocal = static_cast<std::uint64_t>((Uint128{1} << 123) / kPairBase);
  std::uint64_t upper =
      wide::high(Uint128{wide::high(value) << 8 | wide::low(value) >> 56} * kReciprocal) >> 3;
  std::uint64_t lower = wide::low(value) - upper * kPairBase - kPairBase;
  const std::uint64_t was_right = lower >> 63;
  upper += 1 - was_right;
  lower += -was_right & kPairBase;
  store_pair(out, lower);
  store_pair(out + 2, upper);
}

// Returns how many limbs the value has. Zeros may be written after them, up to kWideLimbs in all.
inline std::size_t split_into_limbs(Limb* out, Uint128 value) {
  if (value < kPairBase) {
    store_pair(out, wide::low(value));
    return value >= kLimbBase ? 2 : value != 0 ? 1 : 0;
  }
  constexpr Uint128 kFourLimbs = Uint128{kPairBase} * kPairBase;
  if (value >= kFourLimbs) [[unlikely]] {
    out[4] = static_cast<Limb>(value / kFourLimbs);
    split_into_four_limbs(out, value % kFourLimbs);
    return 5;
  }
  split_into_four_limbs(out, value);
  return out[3] != 0 ? 4 : 3;
}

}  // namespace bc
