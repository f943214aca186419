// Division by a word, without the chain from each remainder to the next. B is the limb base.
//
// A lane holds a pair of limbs, p[i], in the base C = B^2. With r[i] the remainder of the pairs from i up,
// and W lanes,
//   r[i] = r[i + W] * C^W + (p[i] + p[i + 1] * C + ... + p[i + W - 1] * C^(W - 1))   modulo d,
// and the bracket is built by doubling. A limb of the quotient follows from the remainders on either side of
// it.
#pragma once

#include "number/kernels/modular.h"

namespace bc::BC_ISA {

// Below this, a limb times a residue is under 2^52, so a double holds it exactly.
inline constexpr std::uint64_t kSmallDivisorLimit = std::uint64_t{1} << 22;

template <bool kSmall>
class WordDivider {
 public:
  // The remainder so far is treated as one more pair above the rest.
  WordDivider(std::uint64_t divisor, std::uint64_t remainder) : modulus_(static_cast<double>(divisor)) {
    base_ = modulus_.reduce(all_reals(kLimbBase));
    powers_[0] = times_plus(base_, base_, Reals{});
    for (std::size_t i = 1; i <= kDoublings; ++i)
      powers_[i] = times_plus(powers_[i - 1], powers_[i - 1], Reals{});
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

  // a * b + c, modulo d. For a large d each product is below 0.7 d and at most five are added up, so a sum is
  // below B + 3.5 d < 2^50, and times a power over d it is smaller still.
  Reals times_plus(Reals a, Reals b, Reals c) const {
    if constexpr (kSmall) return modulus_.reduce(multiply_add(a, b, c));
    return modulus_.multiply(a, b) + c;
  }

  // Into [0, d).
  Reals settle(Reals a) const { return modulus_.lift(kSmall ? a : modulus_.reduce(a)); }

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
template <bool kSmall>
std::uint64_t divide_vectors(Limb* out, const Limb* a, std::size_t size, std::uint64_t divisor,
                             std::uint64_t remainder) {
  WordDivider<kSmall> divider(divisor, remainder);
  for (std::size_t i = (size + kLimbLanes - 1) / kLimbLanes * kLimbLanes; i != 0;) {
    i -= kLimbLanes;
    store_within(out, i, size, divider.next(load_within(a, i, size)));
  }
  return divider.remainder();
}

inline std::uint64_t divide_word(Limb* out, const Limb* a, std::size_t size, std::uint64_t divisor,
                                 std::uint64_t remainder) {
  for (; size % kLimbLanes != 0 && remainder != 0; --size) {
    const Uint128 value = Uint128{remainder} * kLimbBase + a[size - 1];
    out[size - 1] = static_cast<Limb>(value / divisor);
    remainder = static_cast<std::uint64_t>(value) - out[size - 1] * divisor;
  }
  return divisor < kSmallDivisorLimit ? divide_vectors<true>(out, a, size, divisor, remainder)
                                      : divide_vectors<false>(out, a, size, divisor, remainder);
}

}  // namespace bc::BC_ISA
