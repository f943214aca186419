// Linear work on runs of limbs, which may have leading zeros. Short runs are done here, and long ones by a
// kernel. The output may be one of the inputs.
#pragma once

#include <algorithm>
#include <bit>
#include <compare>
#include <span>

#include "number/double_word.h"
#include "number/kernels/kernels.h"

namespace bc {

using LimbSpan = std::span<const Limb>;

// Below this many limbs a kernel's set-up, and the stall on reading back its partial store, outweigh its
// speed.
inline constexpr std::size_t kVectorLimbs = 10;

inline LimbSpan without_leading_zeros(LimbSpan a) {
  std::size_t size = a.size();
  while (size != 0 && a[size - 1] == 0) --size;
  return a.first(size);
}

inline std::size_t count_low_zeros(LimbSpan a) {
  std::size_t count = 0;
  while (count < a.size() && a[count] == 0) ++count;
  return count;
}

// Needs no leading zero.
inline std::size_t count_digits(LimbSpan a) {
  if (a.empty()) return 0;
  // 1233 / 4096 is just under log10(2).
  const std::size_t estimate = std::bit_width(a.back()) * 1233 / 4096;
  return (a.size() - 1) * kLimbDigits + estimate + (a.back() >= kLimbPowersOfTen[estimate] ? 1 : 0);
}

// The value of two limbs from `index`, with zeros past the end.
inline std::uint64_t limb_pair(LimbSpan a, std::size_t index) {
  if (index >= a.size()) return 0;
  return a[index] + (index + 1 < a.size() ? std::uint64_t{a[index + 1]} * kLimbBase : 0);
}

// The most limbs that two words need.
inline constexpr std::size_t kPairLimbs = 5;

// Writes the four limbs of a value below B^4, which is below 2^120.
[[gnu::always_inline]] inline void split_into_four_limbs(Limb* out, Uint128 value) {
  // The bits left out cost the quotient under 2^56 / B^2, and the reciprocal's rounding under 1/8. So it is
  // at most 1 short.
  constexpr auto kReciprocal = static_cast<std::uint64_t>((Uint128{1} << 123) / kPairBase);
  std::uint64_t upper = wide::high(Uint128{wide::low(value >> 56)} * kReciprocal) >> 3;
  std::uint64_t lower = wide::low(value) - upper * kPairBase - kPairBase;
  const std::uint64_t was_right = lower >> 63;
  upper += 1 - was_right;
  lower += -was_right & kPairBase;
  out[0] = static_cast<Limb>(lower % kLimbBase);
  out[1] = static_cast<Limb>(lower / kLimbBase);
  out[2] = static_cast<Limb>(upper % kLimbBase);
  out[3] = static_cast<Limb>(upper / kLimbBase);
}

// Returns how many limbs the value has. Zeros may be written after them, up to kPairLimbs in all.
inline std::size_t split_into_limbs(Limb* out, Uint128 value) {
  if (value < kLimbBase) {
    out[0] = static_cast<Limb>(value);
    return value != 0 ? 1 : 0;
  }
  if (value < kPairBase) {
    out[0] = static_cast<Limb>(wide::low(value) % kLimbBase);
    out[1] = static_cast<Limb>(wide::low(value) / kLimbBase);
    return 2;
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

// floor(a / B^count) and a mod B^count, where B is the limb base.
inline LimbSpan limbs_above(LimbSpan a, std::size_t count) {
  return a.subspan(std::min(count, a.size()));
}

inline LimbSpan limbs_below(LimbSpan a, std::size_t count) {
  return a.first(std::min(count, a.size()));
}

// `out` may lie below a. Short runs avoid memmove, whose masked stores are slow to read back.
inline void copy_limbs(Limb* out, LimbSpan a) {
  if (out == a.data()) return;
  if (a.size() >= kVectorLimbs) return static_cast<void>(std::copy(a.begin(), a.end(), out));
  for (std::size_t i = 0; i < a.size(); ++i) out[i] = a[i];
}

// Returns the end of the zeros.
inline Limb* write_zeros(Limb* out, std::size_t count) {
  if (count >= kVectorLimbs) return std::fill_n(out, count, 0);
#pragma GCC unroll 16
  for (std::size_t i = 0; i < kVectorLimbs - 1; ++i) {
    if (i < count) out[i] = 0;
  }
  return out + count;
}

// Copies a, and fills the rest of `size` limbs with zeros.
inline void copy_padded(Limb* out, std::size_t size, LimbSpan a) {
  copy_limbs(out, a);
  write_zeros(out + a.size(), size - a.size());
}

// For runs of one length, or with no leading zeros.
inline std::strong_ordering compare_trimmed(LimbSpan a, LimbSpan b) {
  if (a.size() != b.size()) return a.size() <=> b.size();
  for (std::size_t i = a.size(); i-- > 0;) {
    if (a[i] != b[i]) return a[i] <=> b[i];
  }
  return std::strong_ordering::equal;
}

inline std::strong_ordering compare_limbs(LimbSpan a, LimbSpan b) {
  return compare_trimmed(without_leading_zeros(a), without_leading_zeros(b));
}

// Writes sum + carry, which is below 2 B, modulo B, and returns the next carry. A branch here would be taken
// at random, and the compiler makes one of a comparison.
inline Limb add_with_carry(Limb& out, Limb sum, Limb carry) {
  const Limb excess = sum - kLimbBase + carry;
  const auto fits = static_cast<Limb>(static_cast<std::int32_t>(excess) >> 31);
  out = excess + (fits & kLimbBase);
  return fits + 1;
}

// Writes a.size() limbs, at least b.size(), and returns the carry.
inline Limb add_limbs(Limb* out, LimbSpan a, LimbSpan b) {
  Limb carry = 0;
  std::size_t i = 0;
  if (b.size() >= kVectorLimbs) {
    carry = kernels().add(out, a.data(), b.data(), b.size());
    i = b.size();
  }
  for (; i < b.size(); ++i) carry = add_with_carry(out[i], a[i] + b[i], carry);
  for (; i < a.size() && carry != 0; ++i) {
    carry = a[i] == kLimbBase - 1 ? 1 : 0;
    out[i] = carry != 0 ? 0 : a[i] + 1;
  }
  copy_limbs(out + i, a.subspan(i));
  return carry;
}

// Writes a.size() limbs, at least b.size(), and returns the borrow.
inline Limb subtract_limbs(Limb* out, LimbSpan a, LimbSpan b) {
  Limb borrow = 0;
  std::size_t i = 0;
  if (b.size() >= kVectorLimbs) {
    borrow = kernels().subtract(out, a.data(), b.data(), b.size());
    i = b.size();
  }
  for (; i < b.size(); ++i) {
    const Limb difference = a[i] - b[i] - borrow;
    borrow = difference >> 31;
    out[i] = std::min(difference, difference + kLimbBase);
  }
  for (; i < a.size() && borrow != 0; ++i) {
    borrow = a[i] == 0 ? 1 : 0;
    out[i] = borrow != 0 ? kLimbBase - 1 : a[i] - 1;
  }
  copy_limbs(out + i, a.subspan(i));
  return borrow;
}

inline Limb add_into(Limb* a, std::size_t size, LimbSpan b) {
  return add_limbs(a, {a, size}, b);
}

inline Limb subtract_from(Limb* a, std::size_t size, LimbSpan b) {
  return subtract_limbs(a, {a, size}, b);
}

inline Limb add_one(Limb* a, std::size_t size) {
  static constexpr Limb kOne[] = {1};
  return add_into(a, size, kOne);
}

// B^size - 1 - a.
inline void complement(Limb* a, std::size_t size) {
  for (std::size_t i = 0; i < size; ++i) a[i] = kLimbBase - 1 - a[i];
}

// a * factor + carry, both below B. Writes a.size() limbs and returns the next. `out` may also lie below a.
inline Limb multiply_limb(Limb* out, LimbSpan a, Limb factor, Limb carry = 0) {
  if (a.size() >= kVectorLimbs) return kernels().multiply_limb(out, a.data(), a.size(), factor, carry);
  // Dividing before the carry is added lets the divisions overlap.
  Limb overflow = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const std::uint64_t product = std::uint64_t{a[i]} * factor;
    overflow = add_with_carry(out[i], static_cast<Limb>(product % kLimbBase) + carry, overflow);
    carry = static_cast<Limb>(product / kLimbBase);
  }
  return carry + overflow;
}

// Such a divisor, as 2 and 10 are, leaves a remainder that depends on the lowest limb alone.
inline bool divides_limb_base(std::uint64_t divisor) {
  return divisor <= kLimbBase && kLimbBase % static_cast<Limb>(divisor) == 0;
}

// Writes a.size() limbs of (remainder * B^a.size() + a) / divisor, and returns the new remainder.
std::uint64_t divide_word(Limb* out, LimbSpan a, std::uint64_t divisor, std::uint64_t remainder = 0);

// The limbs that shift_limbs writes for a number of that size.
inline std::size_t shifted_size(std::size_t size, std::int64_t digits) {
  if (digits < 0)
    return size - std::min(size, static_cast<std::size_t>(static_cast<std::uint64_t>(-digits) / kLimbDigits));
  return size == 0 ? 0
                   : size + static_cast<std::size_t>((static_cast<std::uint64_t>(digits) + kLimbDigits - 1) /
                                                     kLimbDigits);
}

// floor(a * 10^digits). `out` may be a unless digits is positive.
void shift_limbs(Limb* out, LimbSpan a, std::int64_t digits);

}  // namespace bc
