// Upper bounds on errors and sizes, over a far wider range than a double's.
#pragma once

#include <cmath>
#include <cstdint>

#include "number/natural/natural.h"

namespace bc::mathlib {

// mantissa * B^exponent, where B is the limb base. Every operation rounds up.
class Bound {
 public:
  constexpr Bound() = default;

  // `value` is finite and not negative. It may be low by the rounding of up to 16 double operations.
  explicit Bound(double value, std::int64_t exponent = 0) {
    if (value == 0) {
      return;
    }
    // Each pass rounds at most twice, by 2^-53 each time, and kRoundUp makes up for 32 roundings.
    value *= kRoundUp;
    for (; value < 1; --exponent) {
      value *= kBase * kRoundUp;
    }
    for (; value >= kBase; ++exponent) {
      value *= kRoundUp / kBase;
    }
    mantissa_ = value;
    exponent_ = exponent;
  }

  // B^exponent.
  static Bound unit(std::int64_t exponent) {
    Bound result;
    result.mantissa_ = 1;
    result.exponent_ = exponent;
    return result;
  }

  bool is_zero() const { return mantissa_ == 0; }
  // At least 1 and below B, unless the bound is zero.
  double mantissa() const { return mantissa_; }
  // The bound is below B^(exponent + 1).
  std::int64_t exponent() const { return exponent_; }
  // An estimate, not a bound.
  double log2() const { return std::log2(mantissa_) + static_cast<double>(exponent_) * std::log2(kBase); }

  friend Bound operator*(const Bound& a, const Bound& b) {
    return Bound(a.mantissa_ * b.mantissa_, a.exponent_ + b.exponent_);
  }
  friend Bound operator*(const Bound& a, double factor) { return Bound(a.mantissa_ * factor, a.exponent_); }

  friend Bound operator+(const Bound& a, const Bound& b) {
    const Bound& high = a.exponent_ < b.exponent_ ? b : a;
    const Bound& low = a.exponent_ < b.exponent_ ? a : b;
    const std::int64_t gap = high.exponent_ - low.exponent_;
    const double weight = gap == 0 ? 1 : gap == 1 ? 1 / kBase : 1 / (kBase * kBase);
    return Bound(high.mantissa_ + low.mantissa_ * weight, high.exponent_);
  }
  Bound& operator+=(const Bound& other) { return *this = *this + other; }

  friend bool operator<(const Bound& a, const Bound& b) {
    return a.exponent_ != b.exponent_ ? a.exponent_ < b.exponent_ : a.mantissa_ < b.mantissa_;
  }

 private:
  static constexpr double kBase = kLimbBase;
  static constexpr double kRoundUp = 1 + 0x1p-48;
  // Below any real exponent, so that zero compares and adds like any other bound.
  static constexpr std::int64_t kZeroExponent = -(std::int64_t{1} << 56);

  double mantissa_ = 0;
  std::int64_t exponent_ = kZeroExponent;
};

}  // namespace bc::mathlib
