// The primitives of portable.h, for AVX2 with FMA.
#pragma once

#include <immintrin.h>

#include "number/limb.h"

namespace bc::avx2 {

inline constexpr const char* kName = "avx2";
inline constexpr std::size_t kLanes = 4;
inline constexpr bool kFusedMultiplyAdd = true;
using Reals = double __attribute__((vector_size(32)));
using Words = std::uint64_t __attribute__((vector_size(32)));
using Limbs = Limb __attribute__((vector_size(32)));

inline Words multiply_halves(Words a, Words b) {
  return Words(_mm256_mul_epu32(__m256i(a), __m256i(b)));
}

inline Words multiply_signed_halves(Words a, Words b) {
  return Words(_mm256_mul_epi32(__m256i(a), __m256i(b)));
}

inline Reals multiply_add(Reals a, Reals b, Reals c) {
  return _mm256_fmadd_pd(a, b, c);
}

inline bool any_at_least(Limbs a, Limb bound) {
  return _mm256_movemask_epi8(__m256i(a >= bound)) != 0;
}

inline bool any_negative(Limbs a) {
  return _mm256_movemask_ps(__m256(a)) != 0;
}

inline __m256i first_lanes(std::size_t count) {
  return _mm256_cmpgt_epi32(_mm256_set1_epi32(static_cast<int>(count)),
                            _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
}

inline Limbs load_first(const Limb* from, std::size_t count) {
  return Limbs(_mm256_maskload_epi32(reinterpret_cast<const int*>(from), first_lanes(count)));
}

// In pieces, since a masked store takes some forty cycles on AMD's processors before Zen 4.
inline void store_first(Limb* to, Limbs a, std::size_t count) {
  if (count == 2 * kLanes) return _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), __m256i(a));
  __m128i rest = _mm256_castsi256_si128(__m256i(a));
  if ((count & 4) != 0) {
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to), rest);
    rest = _mm256_extracti128_si256(__m256i(a), 1);
  }
  if ((count & 2) != 0) {
    _mm_storel_epi64(reinterpret_cast<__m128i*>(to + (count & 4)), rest);
    rest = _mm_unpackhi_epi64(rest, rest);
  }
  if ((count & 1) != 0) to[count - 1] = static_cast<Limb>(_mm_cvtsi128_si32(rest));
}

inline Words load_widened(const Limb* from) {
  return Words(_mm256_cvtepu32_epi64(_mm_loadu_si128(reinterpret_cast<const __m128i*>(from))));
}

template <std::size_t kCount>
Reals load_repeated(const double* from) {
  if constexpr (kCount == 1) return _mm256_set1_pd(*from);
  const __m128d pair = _mm_loadu_pd(from);
  return _mm256_set_m128d(pair, pair);
}

}  // namespace bc::avx2
