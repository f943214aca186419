// Vector helpers for the instruction set that this file is being compiled for, named by BC_ISA.
//
// Code in that namespace must call no inline function or template from outside it, not even std::min:
// the linker could pick this copy, with its vector instructions, for the whole program.
#pragma once

#include <bit>
#include <utility>

#include "number/kernels/kernels.h"

#if defined(BC_ISA_AVX512)
#include "number/kernels/isa/avx512.h"
#define BC_ISA avx512
#elif defined(BC_ISA_AVX2)
#include "number/kernels/isa/avx2.h"
#define BC_ISA avx2
#else
#include "number/kernels/isa/portable.h"
#define BC_ISA portable
#endif

namespace bc::BC_ISA {

inline constexpr std::size_t kLimbLanes = 2 * kLanes;
inline constexpr bool kLittleEndian = std::endian::native == std::endian::little;
inline constexpr std::uint64_t kLowHalf = 0xffffffff;

using SignedLimbs = std::int32_t __attribute__((vector_size(sizeof(Limbs))));

constexpr std::size_t smaller(std::size_t a, std::size_t b) {
  return a < b ? a : b;
}

// a - b, or zero if that is negative.
constexpr std::size_t excess(std::size_t a, std::size_t b) {
  return a > b ? a - b : 0;
}

template <class Vector, class Element>
Vector load(const Element* from) {
  Vector result;
  __builtin_memcpy(&result, from, sizeof result);
  return result;
}

inline Reals load(const double* from) {
  using Unaligned = double __attribute__((vector_size(sizeof(Reals)), aligned(alignof(double))));
  return *reinterpret_cast<const Unaligned*>(from);
}

template <class Vector, class Element>
void store(Element* to, Vector value) {
  __builtin_memcpy(to, &value, sizeof value);
}

// Unlike memcpy, this tells the compiler that pointers and counts in memory are not overwritten.
inline void store(double* to, Reals value) {
  using Unaligned = double __attribute__((vector_size(sizeof(Reals)), aligned(alignof(double))));
  *reinterpret_cast<Unaligned*>(to) = value;
}

// A vector of limbs from a[index], with zeros from a[size] on.
inline Limbs load_within(const Limb* a, std::size_t index, std::size_t size) {
  if (index + kLimbLanes <= size) return load<Limbs>(a + index);
  return index < size ? load_first(a + index, size - index) : Limbs{};
}

inline void store_within(Limb* a, std::size_t index, std::size_t size, Limbs value) {
  if (index + kLimbLanes <= size) return store(a + index, value);
  store_first(a + index, value, size - index);
}

inline Reals all_reals(double value) {
  return value - Reals{};
}

inline Words all_words(std::uint64_t value) {
  return value + Words{};
}

inline Limbs all_limbs(Limb value) {
  return value + Limbs{};
}

// Lane i of the result is lane pick(i) of a followed by b.
template <class Vector, class Pick>
Vector shuffle(Vector a, Vector b, Pick) {
  return [&]<std::size_t... kIndex>(std::index_sequence<kIndex...>) {
    return __builtin_shufflevector(a, b, Pick{}(kIndex)...);
  }
  (std::make_index_sequence<sizeof a / sizeof a[0]>{});
}

// `current` moved up by kCount lanes, and the gap filled from the top of `below`.
template <std::size_t kCount = 1, class Vector>
Vector shift_in(Vector below, Vector current) {
  constexpr std::size_t kStart = sizeof below / sizeof below[0] - kCount;
  return shuffle(below, current, [](std::size_t i) { return i + kStart; });
}

template <class Vector>
Vector even_lanes(Vector a, Vector b) {
  return shuffle(a, b, [](std::size_t i) { return 2 * i; });
}

template <class Vector>
Vector odd_lanes(Vector a, Vector b) {
  return shuffle(a, b, [](std::size_t i) { return 2 * i + 1; });
}

// The limbs at even or odd places, each in the low half of a word. The high half is unspecified.
inline Words even_limbs(Limbs a) {
  return kLittleEndian ? Words(a) : Words(a) >> 32;
}

inline Words odd_limbs(Limbs a) {
  return kLittleEndian ? Words(a) >> 32 : Words(a);
}

// The reverse, for words below 2^32.
inline Limbs join_limbs(Words even, Words odd) {
  return Limbs(kLittleEndian ? even | odd << 32 : odd | even << 32);
}

// Exact for whole numbers in [0, 2^52).
inline Reals to_reals(Words a) {
  const Reals offset = all_reals(0x1p52);
  return Reals(a | Words(offset)) - offset;
}

// Rounds to the nearest whole number, which is in [0, 2^51).
inline Words to_words(Reals a) {
  const Reals offset = all_reals(0x1.8p52);
  return Words(a + offset) - Words(offset);
}

}  // namespace bc::BC_ISA
