// What the kernels need from an instruction set, in the compiler's own vectors for any 64-bit target.
#pragma once

#ifdef __aarch64__
#include <arm_neon.h>
#endif

#include "number/limb.h"

namespace bc::portable {

inline constexpr const char* kName = "portable";
inline constexpr std::size_t kLanes = 2;
#if defined(__FP_FAST_FMA) || defined(__ARM_FEATURE_FMA)
inline constexpr bool kFusedMultiplyAdd = true;
#else
inline constexpr bool kFusedMultiplyAdd = false;
#endif
using Reals = double __attribute__((vector_size(16)));
using Words = std::uint64_t __attribute__((vector_size(16)));
using Limbs = Limb __attribute__((vector_size(16)));

// The full products of the low 32 bits of each lane.
#ifdef __aarch64__
// GCC does not find these instructions by itself.
inline Words multiply_halves(Words a, Words b) {
  return Words(vmull_u32(vmovn_u64(uint64x2_t(a)), vmovn_u64(uint64x2_t(b))));
}

inline Words multiply_signed_halves(Words a, Words b) {
  return Words(vmull_s32(vmovn_s64(int64x2_t(a)), vmovn_s64(int64x2_t(b))));
}
#else
inline Words multiply_halves(Words a, Words b) {
  const auto product = [](std::uint32_t x, std::uint32_t y) { return std::uint64_t{x} * y; };
  return Words{product(a[0], b[0]), product(a[1], b[1])};
}

inline Words multiply_signed_halves(Words a, Words b) {
  const auto product = [](std::int32_t x, std::int32_t y) { return std::uint64_t(std::int64_t{x} * y); };
  return Words{product(a[0], b[0]), product(a[1], b[1])};
}
#endif

// a * b + c, rounded once if kFusedMultiplyAdd.
inline Reals multiply_add(Reals a, Reals b, Reals c) {
  if constexpr (!kFusedMultiplyAdd) return a * b + c;
  return Reals{__builtin_fma(a[0], b[0], c[0]), __builtin_fma(a[1], b[1], c[1])};
}

inline bool any_at_least(Limbs a, Limb bound) {
  const auto found = Words(a >= bound);
  return (found[0] | found[1]) != 0;
}

// As signed numbers.
inline bool any_negative(Limbs a) {
  return ((Words(a)[0] | Words(a)[1]) & 0x8000'0000'8000'0000) != 0;
}

// These touch only the first `count` limbs, at most a vector of them. The other lanes are loaded as zero.
inline Limbs load_first(const Limb* from, std::size_t count) {
  const auto limb = [&](std::size_t i) { return i < count ? from[i] : 0; };
  return Limbs{limb(0), limb(1), limb(2), limb(3)};
}

inline void store_first(Limb* to, Limbs a, std::size_t count) {
  for (std::size_t i = 0; i < 2 * kLanes; ++i) {
    if (i < count) to[i] = a[i];
  }
}

// One limb in each 64-bit lane.
inline Words load_widened(const Limb* from) {
  return Words{from[0], from[1]};
}

// kCount values, fewer than kLanes, repeated to fill a vector.
template <std::size_t kCount>
Reals load_repeated(const double* from) {
  return Reals{*from, *from};
}

}  // namespace bc::portable
