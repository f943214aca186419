// Division by a word d, without the chain from each remainder to the next. B is the limb base.
//
// A lane holds a pair of limbs, p[i], in the base C = B^2. With r[i] the remainder of the pairs from i up,
// and W lanes,
//   r[i] = r[i + W] * C^W + (p[i] + p[i + 1] * C + ... + p[i + W - 1] * C^(W - 1))   modulo d.
// The bracket, called a window, waits for no remainder. The quotient's limbs follow from the remainders.
#pragma once

#include "number/kernels/modular.h"

namespace bc::BC_ISA {

// For d below kLimit, where a double holds any remainder times B, and a sum of many products of remainders.
class SmallDivider {
 public:
  static constexpr std::uint64_t kLimit = std::uint64_t{1} << 21;

  // The remainder so far is treated as one more pair above the rest.
  SmallDivider(std::uint64_t divisor, std::uint64_t remainder)
      : divisor_(static_cast<double>(divisor)), modulus_(divisor_), bias_(modulus_.inverse() * 0.5 - 0.5) {
    base_ = modulus_.reduce(all_reals(kLimbBase));
    powers_[1] = modulus_.reduce(base_ * base_);
    for (std::size_t i = 2; i <= kLanes; ++i)
      powers_[i] = modulus_.reduce(powers_[i / 2] * powers_[i - i / 2]);
    last_power_squared_ = modulus_.reduce(powers_[kLanes] * powers_[kLanes]);
    pairs_ = windows_ = remainders_ = Reals{static_cast<double>(remainder)};
  }

  // The quotient's limbs for the next lower vector.
  [[gnu::always_inline]] Limbs next(Limbs limbs) {
    const Reals even = to_reals(even_limbs(limbs) & kLowHalf), odd = to_reals(odd_limbs(limbs) & kLowHalf);
    const Reals pairs = modulus_.reduce(multiply_add(odd, base_, even));
    const Reals windows = window<kLanes - 1>(pairs);
    // Reaching two vectors up lets the work on this one overlap that on the last.
    const Reals sums = multiply_add(older_remainders_, last_power_squared_,
                                    multiply_add(windows_, powers_[kLanes], windows));
    const Reals remainders = remainder_of(sums, quotient_of(sums));
    const Reals above = shift_in<kLanes - 1>(remainders, remainders_);
    pairs_ = pairs;
    windows_ = modulus_.reduce(windows);
    older_remainders_ = remainders_;
    remainders_ = remainders;

    const Reals upper = multiply_add(above, all_reals(kLimbBase), odd), upper_quotient = quotient_of(upper);
    const Reals lower = multiply_add(remainder_of(upper, upper_quotient), all_reals(kLimbBase), even);
    return join_limbs(Words(quotient_of(lower)) & kLowHalf, Words(upper_quotient) & kLowHalf);
  }

  std::uint64_t remainder() const { return static_cast<std::uint64_t>(remainders_[0]); }

 private:
  // Adding this rounds to a whole number, and leaves that in the low bits.
  static constexpr double kRounder = 0x1.8p52;

  // floor(a / d) + kRounder, for a whole a with |a| / d <= B. The value that is rounded, (a + 1/2) / d - 1/2,
  // is at least 1 / (2 d) from a tie. The inverse puts it out by B / 2^53, and two roundings by 2^-24 each.
  static_assert(kLimbBase * 0x1p-53 + 2 * 0x1p-24 < 0.5 / kLimit);
  Reals quotient_of(Reals a) const { return multiply_add(a, modulus_.inverse(), bias_) + kRounder; }
  Reals remainder_of(Reals a, Reals quotient) const {
    return multiply_add(kRounder - quotient, all_reals(divisor_), a);
  }

  // The terms of each window up to p[i + kLast] * C^kLast.
  template <std::size_t kLast>
  [[gnu::always_inline]] Reals window(Reals pairs) const {
    if constexpr (kLast == 0) {
      return pairs;
    } else {
      return multiply_add(shift_in<kLanes - kLast>(pairs, pairs_), powers_[kLast], window<kLast - 1>(pairs));
    }
  }

  double divisor_;
  Modulus modulus_;
  Reals bias_;
  // B, C^i from i = 1, and C^(2 W), modulo d.
  Reals base_;
  Reals powers_[kLanes + 1];
  Reals last_power_squared_;
  // Those of the vector above, and the remainders of the one above that.
  Reals pairs_;
  Reals windows_;
  Reals remainders_;
  Reals older_remainders_{};
};

// For any d below kVectorDivisorLimit. Each product has to be reduced, so a window is built by doubling.
class WordDivider {
 public:
  // The remainder so far is treated as one more pair above the rest.
  WordDivider(std::uint64_t divisor, std::uint64_t remainder) : modulus_(static_cast<double>(divisor)) {
    base_ = modulus_.reduce(all_reals(kLimbBase));
    powers_[0] = modulus_.multiply(base_, base_);
    for (std::size_t i = 1; i <= kDoublings; ++i)
      powers_[i] = modulus_.multiply(powers_[i - 1], powers_[i - 1]);
    remainders_ = Reals{static_cast<double>(remainder)};
    for (Reals& window : windows_) window = remainders_;
    lazy_remainders_ = remainders_;
  }

  // The quotient's limbs for the next lower vector.
  [[gnu::always_inline]] Limbs next(Limbs limbs) {
    const Reals even = to_reals(even_limbs(limbs) & kLowHalf), odd = to_reals(odd_limbs(limbs) & kLowHalf);
    lazy_remainders_ =
        times_plus(lazy_remainders_, powers_[kDoublings], window<0>(times_plus(odd, base_, even)));
    const Reals below = settle(lazy_remainders_);
    const Reals above = shift_in<kLanes - 1>(below, remainders_);
    const Reals between = settle(times_plus(above, base_, odd));
    remainders_ = below;
    return join_limbs(quotient(between, even, below), quotient(above, odd, between));
  }

  std::uint64_t remainder() const { return static_cast<std::uint64_t>(remainders_[0]); }

 private:
  static constexpr std::size_t kDoublings = __builtin_ctz(kLanes);

  // a * b + c, modulo d. Each product is below 0.7 d and at most five are added up, so a sum is below
  // B + 3.5 d < 2^50, and times a power over d it is smaller still.
  Reals times_plus(Reals a, Reals b, Reals c) const { return modulus_.multiply(a, b) + c; }

  // Into [0, d).
  Reals settle(Reals a) const { return modulus_.lift(modulus_.reduce(a)); }

  // The exact value is whole and below B, so a few roundings of 2^-53 do not hide it.
  Words quotient(Reals above, Reals limb, Reals below) const {
    return to_words(multiply_add(above, all_reals(kLimbBase), limb - below) * modulus_.inverse());
  }

  template <std::size_t kStep>
  [[gnu::always_inline]] Reals window(Reals sums) {
    if constexpr (kStep == kDoublings) {
      return sums;
    } else {
      const Reals above = shift_in<kLanes - (1 << kStep)>(sums, windows_[kStep]);
      windows_[kStep] = sums;
      return window<kStep + 1>(times_plus(above, powers_[kStep], sums));
    }
  }

  Modulus modulus_;
  // B and C^(2^i), modulo the divisor.
  Reals base_;
  Reals powers_[kDoublings + 1];
  // For the vector above: the sums over 2^i pairs, and the remainders before and after they are settled.
  Reals windows_[kDoublings];
  Reals lazy_remainders_;
  Reals remainders_;
};

// A partial vector at the top is filled with zeros, so it needs a remainder of zero.
template <class Divider>
std::uint64_t divide_vectors(Limb* out, const Limb* a, std::size_t size, std::uint64_t divisor,
                             std::uint64_t remainder) {
  Divider divider(divisor, remainder);
  std::size_t i = size / kLimbLanes * kLimbLanes;
  if (i != size) store_first(out + i, divider.next(load_first(a + i, size - i)), size - i);
  for (; i != 0; i -= kLimbLanes) store(out + i - kLimbLanes, divider.next(load<Limbs>(a + i - kLimbLanes)));
  return divider.remainder();
}

inline std::uint64_t divide_word(Limb* out, const Limb* a, std::size_t size, std::uint64_t divisor,
                                 std::uint64_t remainder) {
  for (; size % kLimbLanes != 0 && remainder != 0; --size) {
    const Uint128 value = Uint128{remainder} * kLimbBase + a[size - 1];
    out[size - 1] = static_cast<Limb>(value / divisor);
    remainder = static_cast<std::uint64_t>(value) - out[size - 1] * divisor;
  }
  return divisor < SmallDivider::kLimit ? divide_vectors<SmallDivider>(out, a, size, divisor, remainder)
                                        : divide_vectors<WordDivider>(out, a, size, divisor, remainder);
}

}  // namespace bc::BC_ISA
