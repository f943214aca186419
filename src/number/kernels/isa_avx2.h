// The primitives of isa_portable.h, for AVX2 with FMA.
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

inline __m256i first_lanes(std::size_t count) {
  return _mm256_cmpgt_epi32(_mm256_set1_epi32(static_cast<int>(count)),
                            _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
}

inline Limbs load_first(const Limb* from, std::size_t count) {
  return Limbs(_mm256_maskload_epi32(reinterpret_cast<const int*>(from), first_lanes(count)));
}

inline void store_first(Limb* to, Limbs a, std::size_t count) {
  _mm256_maskstore_epi32(reinterpret_cast<int*>(to), first_lanes(count), __m256i(a));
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
