// The primitives of portable.h, for AVX-512 (F, DQ, BW and VL).
#pragma once

#include <immintrin.h>

#include "number/limb.h"

namespace bc::avx512 {

inline constexpr const char* kName = "avx512";
inline constexpr std::size_t kLanes = 8;
inline constexpr bool kFusedMultiplyAdd = true;
using Reals = double __attribute__((vector_size(64)));
using Words = std::uint64_t __attribute__((vector_size(64)));
using Limbs = Limb __attribute__((vector_size(64)));

// The unmasked forms of several intrinsics draw a false warning from GCC 12.
inline constexpr __mmask8 kAllLanes = 0xff;

inline Words multiply_halves(Words a, Words b) {
  return Words(_mm512_maskz_mul_epu32(kAllLanes, __m512i(a), __m512i(b)));
}

inline Words multiply_signed_halves(Words a, Words b) {
  return Words(_mm512_maskz_mul_epi32(kAllLanes, __m512i(a), __m512i(b)));
}

inline Reals multiply_add(Reals a, Reals b, Reals c) {
  return _mm512_fmadd_pd(a, b, c);
}

inline bool any_at_least(Limbs a, Limb bound) {
  return _mm512_cmpge_epu32_mask(__m512i(a), _mm512_set1_epi32(static_cast<int>(bound))) != 0;
}

inline bool any_negative(Limbs a) {
  return _mm512_movepi32_mask(__m512i(a)) != 0;
}

inline Limbs load_first(const Limb* from, std::size_t count) {
  return Limbs(_mm512_maskz_loadu_epi32(static_cast<__mmask16>((1U << count) - 1), from));
}

inline void store_first(Limb* to, Limbs a, std::size_t count) {
  _mm512_mask_storeu_epi32(to, static_cast<__mmask16>((1U << count) - 1), __m512i(a));
}

inline Words load_widened(const Limb* from) {
  return Words(
      _mm512_maskz_cvtepu32_epi64(kAllLanes, _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from))));
}

template <std::size_t kCount>
Reals load_repeated(const double* from) {
  if constexpr (kCount == 1) return _mm512_set1_pd(*from);
  if constexpr (kCount == 2) return _mm512_maskz_broadcast_f64x2(kAllLanes, _mm_loadu_pd(from));
  return _mm512_maskz_broadcast_f64x4(kAllLanes, _mm256_loadu_pd(from));
}

}  // namespace bc::avx512
