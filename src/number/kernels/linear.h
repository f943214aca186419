// Addition, subtraction, multiplication by one limb, and digits as text.
//
// The last, partial vector is padded with zeros, so the lane after its limbs holds the final carry.
#pragma once

#include "number/kernels/carries.h"

namespace bc::BC_ISA {

inline Limb store_last(Limb* out, Limbs limbs, std::size_t count) {
  store_first(out, limbs, count);
  Limb lanes[kLimbLanes];
  store(lanes, limbs);
  return lanes[count];
}

inline Limb add(Limb* out, const Limb* a, const Limb* b, std::size_t size) {
  CarryChain chain;
  std::size_t i = 0;
  for (; i + kLimbLanes <= size; i += kLimbLanes) {
    store(out + i, chain.next_sum(load<Limbs>(a + i) + load<Limbs>(b + i)));
  }
  const std::size_t rest = size - i;
  return store_last(out + i, chain.next_sum(load_first(a + i, rest) + load_first(b + i, rest)), rest);
}

inline Limb subtract(Limb* out, const Limb* a, const Limb* b, std::size_t size) {
  CarryChain chain;
  std::size_t i = 0;
  for (; i + kLimbLanes <= size; i += kLimbLanes) {
    store(out + i, chain.next_difference(load<Limbs>(a + i) - load<Limbs>(b + i)));
  }
  const std::size_t rest = size - i;
  const Limbs last = chain.next_difference(load_first(a + i, rest) - load_first(b + i, rest));
  return store_last(out + i, last, rest) != 0 ? 1 : 0;
}

// The high 32 bits of each limb times a factor.
inline Limbs multiply_high(Limbs a, Words factor) {
  const auto even = Limbs(multiply_halves(even_limbs(a), factor)),
             odd = Limbs(multiply_halves(odd_limbs(a), factor));
  return shuffle(even, odd,
                 [](std::size_t i) { return i / 2 * 2 + (kLittleEndian ? 1 : 0) + i % 2 * kLimbLanes; });
}

// With a factor below this, a product's remainder plus the quotient from the limb below reaches B only once
// in 2,000 limbs. That is rare enough to leave to CarryChain's slow pass, which saves a step of carrying.
inline constexpr Limb kSmallFactorLimit = Limb{1} << 20;

inline Limb multiply_by_small(Limb* out, const Limb* a, std::size_t size, Limb factor, Limb carry) {
  // ratio > 2^41 * factor / B - 1, so a remainder is below B + B^2 / 2^41.
  static_assert((std::uint64_t{kSmallFactorLimit} << 41) / kLimbBase >> 32 == 0);
  const Words ratio = all_words((std::uint64_t{factor} << 41) / kLimbBase);
  CarryChain chain(carry);
  const auto next = [&](Limbs limbs) __attribute__((always_inline)) {
    const Limbs quotient = multiply_high(limbs, ratio) >> 9;
    return chain.next_unsigned(limbs * factor - quotient * kLimbBase, quotient);
  };
  std::size_t i = 0;
  for (; i + kLimbLanes <= size; i += kLimbLanes) store(out + i, next(load<Limbs>(a + i)));
  return store_last(out + i, next(load_first(a + i, size - i)), size - i);
}

inline Limb multiply_limb(Limb* out, const Limb* a, std::size_t size, Limb factor, Limb carry) {
  if ((factor | carry) < kSmallFactorLimit) return multiply_by_small(out, a, size, factor, carry);
  // ratio > 2^32 * factor / B - 1 and a limb is below 2^30, so each quotient is short by at most one.
  const Words ratio = all_words((std::uint64_t{factor} << 32) / kLimbBase);
  Limbs below = all_limbs(carry);
  CarryChain chain;
  const auto next = [&](Limbs limbs) __attribute__((always_inline)) {
    Limbs quotient = multiply_high(limbs, ratio);
    Limbs remainder = limbs * factor - quotient * kLimbBase;
    const Limbs reduced = remainder - kLimbBase;
    quotient += (kLimbBase - 1 - remainder) >> 31;
    remainder = reduced < remainder ? reduced : remainder;
    const Limbs sum = remainder + shift_in(below, quotient);
    below = quotient;
    return chain.next_sum(sum);
  };
  std::size_t i = 0;
  for (; i + kLimbLanes <= size; i += kLimbLanes) store(out + i, next(load<Limbs>(a + i)));
  return store_last(out + i, next(load_first(a + i, size - i)), size - i);
}

// The eight digits of each lane, one to a byte, the first in the lowest. Each step halves the fields, and
// divides by multiplying: exact below 10^8, 10^4 and 100.
inline Words eight_digits(Words value) {
  const Words high = multiply_halves(value, all_words(109'951'163)) >> 40;
  const auto fours = Limbs(high | (value - multiply_halves(high, all_words(10'000))) << 32);
  const Limbs hundreds = fours * 5243 >> 19;
  const Limbs twos = hundreds | (fours - hundreds * 100) << 16;
  const Limbs tens = (twos * 103 >> 10) & 0x000f000f;
  return Words((tens | (twos - tens * 10) << 8) + 0x30303030);
}

inline void write_digits(char* out, const Limb* a, std::size_t size) {
  const auto write = [](char* end, const Limb* limbs, std::size_t count) __attribute__((always_inline)) {
    const Words value = load_widened(limbs);
    const Words first = multiply_halves(value, all_words(1'441'151'881)) >> 57;
    std::uint64_t firsts[kLanes], rests[kLanes];
    store(firsts, first + '0');
    store(rests, eight_digits(value - multiply_halves(first, all_words(100'000'000))));
    for (std::size_t i = 0; i < count; ++i) {
      end -= kLimbDigits;
      *end = static_cast<char>(firsts[i]);
      store(end + 1, kLittleEndian ? rests[i] : __builtin_bswap64(rests[i]));
    }
  };
  std::size_t left = size;
  for (; left >= kLanes; left -= kLanes, out += kLanes * kLimbDigits) {
    write(out + kLanes * kLimbDigits, a + left - kLanes, kLanes);
  }
  Limb lowest[kLimbLanes];
  store(lowest, load_first(a, left));
  write(out + left * kLimbDigits, lowest, left);
}

}  // namespace bc::BC_ISA
