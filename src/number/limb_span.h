// Linear work on spans of limbs, which may have leading zeros. Short spans are done here, two limbs at a
// time, and long ones by a kernel. The output may be one of the inputs. B is the limb base.
#pragma once

#include <algorithm>
#include <bit>
#include <compare>
#include <span>

#include "number/kernels/kernels.h"
#include "number/limb_pairs.h"

namespace bc {

using LimbSpan = std::span<const Limb>;

// Below this many limbs a loop beats a kernel, which has to be set up and whose last store is slow to read
// back.
inline constexpr std::size_t kVectorLimbs = 10;

// From here memmove is quicker than a loop.
inline constexpr std::size_t kMemmoveLimbs = 20;

inline LimbSpan without_leading_zeros(LimbSpan a) {
  while (!a.empty() && a.back() == 0) a = a.first(a.size() - 1);
  return a;
}

inline std::size_t count_low_zeros(LimbSpan a) {
  std::size_t count = 0;
  while (count < a.size() && a[count] == 0) ++count;
  return count;
}

// The number has no leading zero.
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

// floor(a / B^count) and a mod B^count.
inline LimbSpan limbs_above(LimbSpan a, std::size_t count) {
  return a.subspan(std::min(count, a.size()));
}

inline LimbSpan limbs_below(LimbSpan a, std::size_t count) {
  return a.first(std::min(count, a.size()));
}

// These two allow `out` to lie below a. The first is for short spans, since memmove's masked stores are slow
// to read back.
[[gnu::always_inline]] inline void copy_packed(Limb* out, LimbSpan a) {
  for (std::size_t i = 1; i < a.size(); i += 2) store_packed(out + i - 1, load_packed(&a[i - 1]));
  if (a.size() % 2 != 0) out[a.size() - 1] = a.back();
}

inline void copy_limbs(Limb* out, LimbSpan a) {
  if (out == a.data()) return;
  if (a.size() < kMemmoveLimbs) return copy_packed(out, a);
  std::copy(a.begin(), a.end(), out);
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

// For spans of two limbs or more.
inline bool are_equal(LimbSpan a, LimbSpan b) {
  if (a.size() != b.size()) return false;
  for (std::size_t i = 1; i < a.size(); i += 2) {
    if (load_packed(&a[i - 1]) != load_packed(&b[i - 1])) return false;
  }
  return a.back() == b.back();
}

// For spans of one length, or with no leading zeros.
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

// Writes a.size() limbs of a + b or a - b, and returns the carry or the borrow. b is not the longer.
template <bool kSubtracts>
[[gnu::always_inline]] inline Limb add_or_subtract_limbs(Limb* out, LimbSpan a, LimbSpan b) {
  std::uint64_t carry = 0;
  std::size_t i = b.size();
  if (b.size() >= kVectorLimbs) {
    carry = (kSubtracts ? kernels().subtract : kernels().add)(out, a.data(), b.data(), b.size());
  } else {
    for (i = 0; i + 1 < b.size(); i += 2) {
      store_packed(out + i, add_packed<kSubtracts>(load_packed(&a[i]), load_packed(&b[i]), carry));
    }
  }
  if (i != a.size()) {
    // The first step is taken with or without a carry, since a branch on that would be taken at random.
    out[i] = add_limb<kSubtracts>(a[i], i < b.size() ? b[i] : 0, carry);
    for (++i; carry != 0 && i != a.size(); ++i) out[i] = add_limb<kSubtracts>(a[i], 0, carry);
    if (out != a.data() && a.size() < kMemmoveLimbs) {
      // Packed limbs start at even places.
      for (; i % 2 != 0 && i != a.size(); ++i) out[i] = a[i];
      copy_packed(out + i, a.subspan(i));
    } else if (out != a.data()) {
      std::copy(a.begin() + i, a.end(), out + i);
    }
  }
  return static_cast<Limb>(carry);
}

inline Limb add_limbs(Limb* out, LimbSpan a, LimbSpan b) {
  return add_or_subtract_limbs<false>(out, a, b);
}

inline Limb subtract_limbs(Limb* out, LimbSpan a, LimbSpan b) {
  return add_or_subtract_limbs<true>(out, a, b);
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
[[gnu::always_inline]] inline Limb multiply_limb(Limb* out, LimbSpan a, Limb factor, Limb carry = 0) {
  if (a.size() >= kVectorLimbs) return kernels().multiply_limb(out, a.data(), a.size(), factor, carry);
  std::uint64_t above = carry;
  const auto next = [&](std::uint64_t limb) {
    const std::uint64_t product = limb * factor + above;
    above = divide_by_base(product);
    return static_cast<Limb>(product - above * kLimbBase);
  };
  for (std::size_t i = 1; i < a.size(); i += 2) {
    const Limb low = next(a[i - 1]);
    store_packed(out + i - 1, pack(low, next(a[i])));
  }
  if (a.size() % 2 != 0) out[a.size() - 1] = next(a.back());
  return static_cast<Limb>(above);
}

// floor(a * factor / 10^digits), for fewer digits than a's limbs hold. Needs room for a.size() + 1 limbs, and
// returns how many the result takes.
std::size_t multiply_limb_shifted_down(Limb* out, LimbSpan a, Limb factor, std::size_t digits);

// A divisor of B, such as 2 or 10, leaves a remainder that depends on the lowest limb alone.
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
