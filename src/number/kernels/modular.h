// Exact arithmetic modulo p < 2^49 on whole numbers held in doubles, which may be negative.
#pragma once

#include "number/kernels/vectors.h"

namespace bc::BC_ISA {

class Modulus {
 public:
  explicit constexpr Modulus(double p) : p_(p), inverse_(1 / p) {}

  Reals inverse() const { return all_reals(inverse_); }

  // For |a| <= 2^52 and |a| / p < 2^51. The result is at most p/2 + |a| / 2^52 in size.
  Reals reduce(Reals a) const { return multiply_add(-nearest_quotient(a), p(), a); }

  // For |a * b| / p < 2^51. Two roundings put the quotient within 1/2 + |a * b| / (2^52 p) of the true one,
  // so the result is at most p/2 + |a * b| / 2^52 in size.
  Reals multiply(Reals a, Reals b) const {
    const Reals high = a * b;
    const Reals quotient = nearest_quotient(high);
    if constexpr (kFusedMultiplyAdd) {
      // Both terms are whole and below 2^53, so neither is rounded.
      return multiply_add(-quotient, p(), high) + multiply_add(a, b, -high);
    }
    // The result is small, so arithmetic modulo 2^64 finds it. Reducing makes up for the third rounding.
    Reals result;
    for (std::size_t i = 0; i < kLanes; ++i) {
      const auto word = [i](Reals x) { return static_cast<std::uint64_t>(static_cast<std::int64_t>(x[i])); };
      result[i] =
          static_cast<double>(static_cast<std::int64_t>(word(a) * word(b) - word(quotient) * word(p())));
    }
    return reduce(result);
  }

  // From (-p, p) to [0, p).
  Reals lift(Reals a) const { return a < 0 ? a + p_ : a; }

 private:
  Reals p() const { return all_reals(p_); }

  Reals nearest_quotient(Reals a) const {
    const Reals rounder = all_reals(0x1.8p52);
    return multiply_add(a, inverse(), rounder) - rounder;
  }

  double p_;
  double inverse_;
};

}  // namespace bc::BC_ISA
