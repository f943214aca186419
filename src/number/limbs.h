// Linear work on runs of limbs, which may have leading zeros. Short runs are done here, and long ones by a
// kernel. The output may be one of the inputs.
#pragma once

#include <algorithm>
#include <compare>
#include <span>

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

inline std::strong_ordering compare_limbs(LimbSpan a, LimbSpan b) {
  a = without_leading_zeros(a);
  b = without_leading_zeros(b);
  if (a.size() != b.size()) return a.size() <=> b.size();
  for (std::size_t i = a.size(); i-- > 0;) {
    if (a[i] != b[i]) return a[i] <=> b[i];
  }
  return std::strong_ordering::equal;
}

// Writes a.size() limbs, at least b.size(), and returns the carry.
inline Limb add_limbs(Limb* out, LimbSpan a, LimbSpan b) {
  Limb carry = 0;
  std::size_t i = 0;
  if (b.size() >= kVectorLimbs) {
    carry = kernels().add(out, a.data(), b.data(), b.size());
    i = b.size();
  }
  for (; i < b.size(); ++i) {
    const Limb sum = a[i] + b[i] + carry;
    carry = sum >= kLimbBase ? 1 : 0;
    out[i] = std::min(sum, sum - kLimbBase);
  }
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
    const Limb sum = static_cast<Limb>(product % kLimbBase) + carry + overflow;
    carry = static_cast<Limb>(product / kLimbBase);
    overflow = sum >= kLimbBase ? 1 : 0;
    out[i] = std::min(sum, sum - kLimbBase);
  }
  return carry + overflow;
}

// Writes a.size() limbs of (remainder * B^a.size() + a) / divisor, and returns the new remainder.
std::uint64_t divide_word(Limb* out, LimbSpan a, std::uint64_t divisor, std::uint64_t remainder = 0);

// Writes a.size() limbs of a / 10^digits, for fewer digits than a limb has. `out` may also lie below a.
void shift_limbs_down(Limb* out, LimbSpan a, std::size_t digits);

}  // namespace bc
