// Division of up to a few thousand digits, with no allocation.
//
// For each function the divisor b has more than kWordDivisorLimbs, the dividend a has no fewer than b and at
// most kMaxShortDividendLimbs, neither has a leading zero, and `out` overlaps neither.
#pragma once

#include <optional>

#include "number/limb_span.h"

namespace bc {

// A divisor of this many limbs fits a word, and is for divide_word.
inline constexpr std::size_t kWordDivisorLimbs = 2;
// Long division is the quickest method for every dividend up to here.
inline constexpr std::size_t kMaxShortDividendLimbs = 256;
// The room that short_remainder needs, since it writes whole vectors.
inline constexpr std::size_t kShortRemainderRoom = kMaxShortDividendLimbs + kRowAlignment;

// a / b, if it is one limb and the leading limbs settle it, as they do for most steps of Euclid's algorithm.
inline std::optional<Limb> one_limb_quotient(LimbSpan a, LimbSpan b) {
  const std::size_t size = b.size();
  if (a.size() > size + 1) return std::nullopt;
  const auto top_three = [size](LimbSpan x) {
    return static_cast<double>(std::int64_t{x[size - 1]} * kLimbBase + x[size - 2]) * kLimbBase + x[size - 3];
  };
  const double above = a.size() > size ? a[size] * (double{kLimbBase} * kLimbBase * kLimbBase) : 0;
  const double estimate = (above + top_three(a)) / top_three(b);
  if (estimate >= kLimbBase) return std::nullopt;
  // The limbs left out and ten roundings come to under 2^-49 of the estimate, or 2^-19.
  constexpr double kDoubt = 0x1p-18;
  const auto quotient = static_cast<Limb>(estimate + kDoubt);
  if (estimate - quotient < kDoubt) return std::nullopt;
  return quotient;
}

// Writes a.size() - b.size() + 1 limbs of a / b.
inline void short_quotient(Limb* out, LimbSpan a, LimbSpan b) {
  kernels().long_divide(out, nullptr, a.data(), a.size(), b.data(), b.size());
}

// Writes b.size() limbs of a % b. This is for one thread at a time.
void short_remainder(Limb* out, LimbSpan a, LimbSpan b);

}  // namespace bc
