// Long division with the carries put off.
//
// The remainder is kept as signed 64-bit columns. Each quotient digit is rounded to nearest and may be
// negative, so a slightly wrong one is made good by the next and nothing is ever added back until the end.
// The top three columns, from which a digit is estimated, stay in scalar registers.
#pragma once

#include "number/kernels/linear.h"

namespace bc::BC_ISA {

// Estimates (top + second / B + third / B^2) / d, where d in [1, B) is the divisor over its top limb's
// weight.
class DigitEstimator {
 public:
  static constexpr int kFractionBits = 10;
  // In units of the last fraction bit: three products and their factors are truncated.
  static constexpr std::int64_t kMaxError = 5;

  DigitEstimator(Limb top, Limb second, Limb third) : top_shift_(top < (1 << 20) ? 12 : 0) {
    constexpr double kStep = 1.0 / kLimbBase;
    const double inverse = 0x1p64 * (1 << kFractionBits) / (top + (second + third * kStep) * kStep);
    // The top column is below d * B + 2^34, so it and its factor both fit 63 bits.
    top_factor_ = static_cast<std::int64_t>(top_shift_ != 0 ? inverse * 0x1p-12 : inverse);
    second_factor_ = static_cast<std::int64_t>(inverse * kStep);
    third_factor_ = static_cast<std::int64_t>(inverse * (kStep * kStep));
  }

  std::int64_t estimate(std::uint64_t top, std::uint64_t second, std::uint64_t third) const {
    return high_product(top << top_shift_, top_factor_) +
           (high_product(second, second_factor_) + high_product(third, third_factor_));
  }

  static std::int64_t nearest(std::int64_t estimate) {
    return (estimate + (1 << (kFractionBits - 1))) >> kFractionBits;
  }

 private:
  static std::int64_t high_product(std::uint64_t column, std::int64_t factor) {
    return static_cast<std::int64_t>(Int128{static_cast<std::int64_t>(column)} * factor >> 64);
  }

  int top_shift_;
  std::int64_t top_factor_;
  std::int64_t second_factor_;
  std::int64_t third_factor_;
};

// Digits after the first, which may reach B, are at most (1/2 + kMaxError / 2^kFractionBits) B in size. A
// column takes this many of their products between two passes of relieve(), and two more in the scalar
// registers.
inline constexpr std::size_t kStepsPerRelief = 14;
inline constexpr std::uint64_t kColumnBias = 9'000'000'000;
static_assert((kStepsPerRelief + 3) * 0.51 * kLimbBase + 100 < kColumnBias);
static_assert(double{kColumnBias} * kLimbBase < 0x1p63);

// Carries enough out of each column to bring it below 100 B in size.
inline void relieve(std::uint64_t* columns, std::size_t vectors) {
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

// The value of signed columns modulo B^size. Each lends the one below it enough to make that positive.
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

inline void digits_to_limbs(Limb* digits, std::size_t size, bool less_one) {
  CarryChain chain(less_one ? ~Limb{0} : 0);
  for (std::size_t i = 0; i < size; i += kLimbLanes) {
    store_within(digits, i, size, chain.next_difference(load_within(digits, i, size)));
  }
}

inline void long_divide(Limb* quotient, Limb* remainder, const Limb* a, std::size_t a_size, const Limb* b,
                        std::size_t b_size) {
  alignas(Words) std::uint64_t column_buffer[2 * kMaxLongDivisionLimbs + 3 * kLimbLanes];
  alignas(Words) std::uint64_t divisor_buffer[kMaxLongDivisionLimbs + 3 * kLimbLanes];
  std::uint64_t* columns = widen(column_buffer, a, a_size);
  const std::uint64_t* divisor = widen(divisor_buffer, b, b_size);

  const auto from_top = [](const Limb* limbs, std::size_t size, std::size_t i) -> std::uint64_t {
    return i < size ? limbs[size - 1 - i] : 0;
  };
  const std::uint64_t b_top = from_top(b, b_size, 0) * kLimbBase + from_top(b, b_size, 1);
  const std::uint64_t b_third = from_top(b, b_size, 2), b_fourth = from_top(b, b_size, 3);
  const DigitEstimator estimator(b[b_size - 1], b[b_size - 2], b_third);
  // These wrap modulo 2^64 on the way, but their true values fit.
  std::uint64_t top = a[a_size - 1], second = a[a_size - 2], third = from_top(a, a_size, 2);

  const std::size_t steps = a_size - b_size + 1;
  const std::size_t vectors = b_size <= 4 ? 0 : (b_size - 4 + 2 * kLanes - 2) / kLanes;
  std::size_t until_relief = b_size > kStepsPerRelief + 2 ? kStepsPerRelief : steps;
  for (std::size_t place = steps; place-- > 0;) {
    std::uint64_t* fourth = columns + place + b_size - 4;
    std::uint64_t* lowest = columns + place / kLanes * kLanes;
    if (until_relief-- == 0) {
      fourth[1] = 0;
      relieve(lowest, (fourth + 1 - lowest) / kLanes + 1);
      third += fourth[1];
      until_relief = kStepsPerRelief - 1;
    }
    const std::uint64_t digit = DigitEstimator::nearest(estimator.estimate(top, second, third));
    quotient[place] = static_cast<Limb>(digit);
    top = top * kLimbBase + second - digit * b_top;
    second = third - digit * b_third;
    third = *fourth - digit * b_fourth;

    // The columns are kept aligned and the divisor slides, so that each load matches an earlier store.
    const auto factor = Words(all_limbs(static_cast<Limb>(digit)));
    const std::uint64_t* row = divisor - place % kLanes;
    for (std::size_t i = vectors * kLanes; i != 0;) {
      i -= kLanes;
      store(lowest + i, load<Words>(lowest + i) - multiply_signed_halves(load<Words>(row + i), factor));
    }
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
  digits_to_limbs(quotient, steps, negative);
}

}  // namespace bc::BC_ISA
