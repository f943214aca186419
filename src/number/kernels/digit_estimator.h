// The digits of a long division's quotient, from the top of the remainder. B is the limb base.
#pragma once

#include "number/kernels/vectors.h"

namespace bc::BC_ISA {

// Estimates (top + second / B + third / B^2) / d, where d is the divisor scaled into [1, B).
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

}  // namespace bc::BC_ISA
