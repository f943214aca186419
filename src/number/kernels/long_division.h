// Long division with the carries put off.
//
// The remainder is kept as signed 64-bit columns. Each quotient digit is rounded to nearest and may be
// negative, so a slightly wrong one is made good by the next and nothing is ever added back until the end.
// The top few columns, from which the digits are estimated, stay in scalar registers. B is the limb base.
#pragma once

#include "number/kernels/digit_estimator.h"
#include "number/kernels/linear.h"

namespace bc::BC_ISA {

// Quotient digits are found in groups of this many, and the vectors are updated once for each group, because
// moving the top columns through them and back takes as long as finding three digits.
inline constexpr std::size_t kGroup = 4;
// The top columns held in scalar registers: three for a group's first digit, and one more for each digit.
inline constexpr std::size_t kWindow = kGroup + 3;

// The groups whose products a column can take between two calls of partial_carry(), with one more in the
// scalar registers. A digit is at most (1/2 + kMaxError / 2^kFractionBits) B in size, but the first may be
// twice that.
inline constexpr std::size_t kGroupsPerCarry = 4;
inline constexpr std::uint64_t kColumnBias = 9'200'000'000;
static_assert((kGroupsPerCarry * kGroup + 2) * 0.505 * kLimbBase + 200 < kColumnBias);
static_assert(double{kColumnBias} * kLimbBase < 0x1p63);

// Carries enough out of each column to bring it below 100 B in size.
inline void partial_carry(std::uint64_t* columns, std::size_t vectors) {
  constexpr std::uint64_t kInverse = (std::uint64_t{1} << 60) / kLimbBase;
  Words below{};
  for (std::size_t i = 0; i < vectors * kLanes; i += kLanes) {
    const auto values = load<Words>(columns + i);
    const Words steps = multiply_signed_halves(values >> 32, all_words(kInverse)) >> 32;
    const Words carries = multiply_signed_halves(steps, all_words(16));
    store(columns + i,
          values - (multiply_signed_halves(steps, all_words(kLimbBase)) << 4) + shift_in(below, carries));
    below = carries;
  }
}

// Writes limbs as columns, with zeros for one vector of limbs below them and at least one above.
inline std::uint64_t* widen(std::uint64_t* buffer, const Limb* a, std::size_t size) {
  store(buffer, Words{});
  store(buffer + kLanes, Words{});
  std::uint64_t* columns = buffer + kLimbLanes;
  for (std::size_t i = 0; i < size + kLimbLanes; i += kLimbLanes) {
    const Limbs limbs = load_within(a, i, size);
    constexpr std::size_t kLow = kLittleEndian ? 0 : 1;
    store(columns + i,
          shuffle(limbs, Limbs{}, [](std::size_t k) { return k / 2 + (k % 2 == kLow ? 0 : kLimbLanes); }));
    store(columns + i + kLanes, shuffle(limbs, Limbs{}, [](std::size_t k) {
            return kLanes + k / 2 + (k % 2 == kLow ? 0 : kLimbLanes);
          }));
  }
  return columns;
}

// The value of signed columns modulo B^size. Each column lends kColumnBias to the one below, which makes them
// all positive and leaves the value as it was.
inline void columns_to_limbs(Limb* out, const std::uint64_t* columns, std::size_t size) {
  ColumnChain chain;
  Words lowest{kColumnBias};
  for (std::size_t i = 0; i < size; i += kLimbLanes) {
    const Words low = load<Words>(columns + i) + kColumnBias * (kLimbBase - 1) + lowest;
    const Words high = load<Words>(columns + i + kLanes) + kColumnBias * (kLimbBase - 1);
    store(out + i, chain.next(even_lanes(low, high), odd_lanes(low, high)));
    lowest = Words{};
  }
}

// The value of signed digits modulo B^size.
inline void digits_to_limbs(Limb* out, const Limb* digits, std::size_t size, bool less_one) {
  CarryChain chain(less_one ? ~Limb{0} : 0);
  for (std::size_t i = 0; i < size; i += kLimbLanes) {
    store_within(out, i, size, chain.next_signed(load_within(digits, i, size)));
  }
}

// Subtracts a group of digits times the divisor from `count` columns at that place, and from some above them.
// The columns are kept aligned and the divisor slides, so that each load matches an earlier store.
inline void subtract_group(std::uint64_t* columns, std::size_t place, std::size_t count,
                           const std::uint64_t* divisor, const std::uint64_t (&digits)[kGroup]) {
  const std::size_t offset = place % kLanes;
  columns += place - offset;
  divisor -= offset;
  Words factors[kGroup];
  for (std::size_t k = 0; k < kGroup; ++k) factors[k] = all_words(digits[k]);
  for (std::size_t i = (offset + count + kLanes - 1) / kLanes * kLanes; i != 0;) {
    i -= kLanes;
    const auto product = [&](std::size_t k) {
      return multiply_signed_halves(load<Words>(divisor + i - k), factors[k]);
    };
    store(columns + i, load<Words>(columns + i) - (product(3) + product(2) + product(1) + product(0)));
  }
}

inline void long_divide(Limb* quotient, Limb* remainder, const Limb* a, std::size_t a_size, const Limb* b,
                        std::size_t b_size) {
  alignas(Words) std::uint64_t column_buffer[2 * kMaxLongDivisionLimbs + 3 * kLimbLanes];
  alignas(Words) std::uint64_t divisor_buffer[kMaxLongDivisionLimbs + 3 * kLimbLanes];
  alignas(Limbs) Limb digits[kMaxLongDivisionLimbs];
  std::uint64_t* columns = widen(column_buffer, a, a_size);
  const std::uint64_t* divisor = widen(divisor_buffer, b, b_size);

  std::uint64_t b_top[kWindow];
  for (std::size_t i = 0; i < kWindow; ++i) b_top[i] = i < b_size ? b[b_size - 1 - i] : 0;
  const DigitEstimator estimator(b_top[0], b_top[1], b_top[2]);
  const std::uint64_t b_first_two = b_top[0] * kLimbBase + b_top[1];

  // The dividend is taken to have leading zeros that make whole groups.
  const std::size_t steps = a_size - b_size + 1, groups = (steps + kGroup - 1) / kGroup;
  const auto dividend = [&](std::size_t from_top) -> std::uint64_t {
    const std::size_t index = groups * kGroup + b_size - 2 - from_top;
    return index < a_size ? a[index] : 0;
  };
  // These wrap modulo 2^64 on the way, but their true values fit.
  std::uint64_t top = dividend(0), second = dividend(1), third = dividend(2);

  for (std::size_t done = 0; done < groups; ++done) {
    const std::size_t place = (groups - 1 - done) * kGroup;
    std::uint64_t* top_column = columns + place + b_size + kGroup - 2;
    if (done % kGroupsPerCarry == 0 && done != 0 && b_size > kGroupsPerCarry * kGroup) {
      std::uint64_t* lowest = columns + place / kLanes * kLanes;
      top_column[-2] = 0;
      partial_carry(lowest, (top_column - 2 - lowest) / kLanes + 1);
      third += top_column[-2];
    }
    std::uint64_t window[kWindow] = {0, second, third}, group[kGroup];
    for (std::size_t i = 3; i < kWindow; ++i) window[i] = *(top_column - i);
#pragma GCC unroll 4
    for (std::size_t k = 0; k < kGroup; ++k) {
      const std::uint64_t digit =
          DigitEstimator::nearest(estimator.estimate(top, window[k + 1], window[k + 2]));
      top = top * kLimbBase + window[k + 1] - digit * b_first_two;
#pragma GCC unroll 8
      for (std::size_t i = k + 2; i < kWindow; ++i) window[i] -= digit * b_top[i - k];
      group[kGroup - 1 - k] = digit;
      digits[place + kGroup - 1 - k] = static_cast<Limb>(digit);
    }
    second = window[kGroup + 1];
    third = window[kGroup + 2];
    if (b_size > kGroup) subtract_group(columns, place, b_size - kGroup, divisor, group);
  }

  const std::int64_t leftover = estimator.estimate(top, second, third);
  bool negative = leftover < 0;
  const bool sign_is_known = (negative ? -leftover : leftover) > DigitEstimator::kMaxError;
  if (remainder != nullptr || !sign_is_known) {
    std::uint64_t* end = columns + b_size;
    end[0] = end[-1] = 0;
    end[-2] = top;
    end[-3] = second;
    end[-4] = third;
    alignas(Limbs) Limb limbs[kMaxLongDivisionLimbs + kLimbLanes];
    columns_to_limbs(limbs, columns, b_size + 1);
    negative = limbs[b_size] != 0;
    if (remainder != nullptr && negative) add(remainder, limbs, b, b_size);
    if (remainder != nullptr && !negative) __builtin_memcpy(remainder, limbs, b_size * sizeof(Limb));
  }
  digits_to_limbs(quotient, digits, steps, negative);
}

}  // namespace bc::BC_ISA
