// Between decimals and binary fixed point.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>

#include "mathlib/fixed_point/constants.h"
#include "mathlib/rounding_mode.h"
#include "number/value/decimal.h"

namespace bc::mathlib {

// One whole word above N words of fraction.
template <int N>
using Mixed = Words<N + 1>;

inline constexpr std::array<Word, kLimbDigits> kPowersOfTen{1,      10,      100,      1000,     10000,
                                                            100000, 1000000, 10000000, 100000000};

// At least log2(10^scale).
inline std::int64_t bits_for(std::size_t scale) {
  return static_cast<std::int64_t>((scale * 3402 + 1023) / 1024);
}

// |x|, low by less than 2 u. Needs |x| < B.
template <int N>
Mixed<N> to_words(const Decimal& x) {
  // Each limb times `padding` is below B^2 and has a whole power of B as its weight. With the spare word the
  // errors of the weights, and the limbs too light for the table, add up to less than u.
  constexpr int kWeights = 64 * N / 29 + 4;
  const auto fraction_limbs = static_cast<std::int64_t>((x.scale + kLimbDigits - 1) / kLimbDigits);
  const Word padding = kPowersOfTen[fraction_limbs * kLimbDigits - x.scale];
  const auto limbs = x.magnitude.limbs();
  // Carries wait until the end: a column takes fewer than 2^7 products, each below 2^121.
  static_assert(kWeights < 128);
  std::array<Uint128, N + 1> columns{};
  for (std::int64_t i = std::max<std::int64_t>(fraction_limbs - kWeights + 1, 0);
       i < std::min<std::int64_t>(std::ssize(limbs), fraction_limbs); ++i) {
    const Word* weight = kLimbWeights<N + 1, kWeights>.end_of(static_cast<int>(fraction_limbs - i)) - (N + 1);
    for (int k = 0; k <= N; ++k) {
      columns[k] += Uint128{limbs[i] * padding} * weight[k];
    }
  }
  Mixed<N> sum;
  for (int k = 1; k <= N; ++k) {
    columns[k] += columns[k - 1] >> 64;
    sum.word[k - 1] = static_cast<Word>(columns[k]);
  }
  sum.word[N] =
      static_cast<Word>(columns[N] >> 64) + (fraction_limbs < std::ssize(limbs) ? limbs.back() * padding : 0);
  return sum;
}

// A value in two's complement, off by at most 2^error_bits u.
template <int N>
struct Estimate {
  Mixed<N> value;
  int error_bits;
};

// The value truncated at `scale`, if that is certain. Leaves the values that may snap to 1 undecided.
template <int N>
std::optional<Decimal> to_decimal(const Estimate<N>& estimate, std::size_t scale, RoundingMode mode) {
  // The error, in units of the top word of what is left once the digits are taken out.
  const std::int64_t margin_bits =
      std::max<std::int64_t>(estimate.error_bits + bits_for(scale) - 64 * (N - 1), 0);
  if (margin_bits > 62) {
    return std::nullopt;
  }
  const Word margin = Word{1} << margin_bits;
  const bool negative = estimate.value.is_negative();
  const Mixed<N> magnitude = negative ? Mixed<N>() - estimate.value : estimate.value;

  Words<N> rest = magnitude.template slice<N>(0);
  std::array<Limb, 64 * N / 29 + 3> limbs;
  const Word padding = kPowersOfTen[scale % kLimbDigits];
  const Word first_digits = rest.multiply_by(padding);
  bool all_nines = first_digits == padding - 1;
  std::size_t size = scale / kLimbDigits;
  for (std::size_t i = size; i-- > 0;) {
    limbs[i] = static_cast<Limb>(rest.multiply_by(kLimbBase));
    all_nines = all_nines && limbs[i] == kLimbBase - 1;
  }
  for (Word carry = first_digits, whole = magnitude.top(); carry != 0 || whole != 0; whole /= kLimbBase) {
    carry += whole % kLimbBase * padding;
    limbs[size++] = static_cast<Limb>(carry % kLimbBase);
    carry /= kLimbBase;
  }
  Decimal result{Natural::from_limbs({limbs.data(), size}), scale, false};

  // Values on both sides of zero truncate alike, so zero is no boundary.
  const Word ceiling = mode == RoundingMode::kSnapToOne && all_nines ? UINT64_MAX / 100 * 99 : UINT64_MAX;
  if (rest.top() >= ceiling - margin || (rest.top() < margin && !result.is_zero())) {
    return std::nullopt;
  }
  result.negative = negative && !result.is_zero();
  return result;
}

}  // namespace bc::mathlib
