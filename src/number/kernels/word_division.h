// Division by a word, without the chain from each remainder to the next.
//
// With r[i] the remainder of the limbs from i up, and W lanes,
//   r[i] = r[i + W] * B^W + (a[i] + a[i + 1] * B + ... + a[i + W - 1] * B^(W - 1))   modulo d,
// and the bracket is built by doubling. Then limb i of the quotient is (r[i + 1] * B + a[i] - r[i]) / d.
#pragma once

#include "number/kernels/modular.h"

namespace bc::BC_ISA {

class WordDivider {
 public:
  // The remainder so far is treated as one more limb above the rest.
  WordDivider(std::uint64_t divisor, std::uint64_t remainder) : modulus_(static_cast<double>(divisor)) {
    powers_[0] = modulus_.reduce(all_reals(kLimbBase));
    for (std::size_t i = 1; i <= kDoublings; ++i)
      powers_[i] = modulus_.multiply(powers_[i - 1], powers_[i - 1]);
    remainders_ = Reals{static_cast<double>(remainder)};
    for (Reals& window : windows_) window = remainders_;
    lazy_remainders_ = remainders_;
  }

  // The quotient's limbs for the next lower vector.
  [[gnu::always_inline]] Words next(Words limbs) {
    // Each term is below 0.7 d, so a sum is below B + 3 d < 2^50, and times a power over d it is smaller
    // still.
    const Reals values = to_reals(limbs);
    lazy_remainders_ = window<0>(values) + modulus_.multiply(lazy_remainders_, powers_[kDoublings]);
    const Reals remainders = modulus_.lift(modulus_.reduce(lazy_remainders_));
    const Reals above = shift_in<kLanes - 1>(remainders, remainders_);
    remainders_ = remainders;
    // The exact value is whole and below B, so a few roundings of 2^-53 do not hide it.
    return to_words(multiply_add(above, all_reals(kLimbBase), values - remainders) * modulus_.inverse());
  }

  std::uint64_t remainder() const { return static_cast<std::uint64_t>(remainders_[0]); }

 private:
  static constexpr std::size_t kDoublings = __builtin_ctz(kLanes);

  template <std::size_t kStep>
  [[gnu::always_inline]] Reals window(Reals sums) {
    if constexpr (kStep == kDoublings) {
      return sums;
    } else {
      const Reals above = shift_in<kLanes - (1 << kStep)>(sums, windows_[kStep]);
      windows_[kStep] = sums;
      return window<kStep + 1>(sums + modulus_.multiply(above, powers_[kStep]));
    }
  }

  Modulus modulus_;
  // B^(2^i) modulo the divisor.
  Reals powers_[kDoublings + 1];
  // For the vector above: the sums over 2^i limbs, and the remainders before and after reduction.
  Reals windows_[kDoublings];
  Reals lazy_remainders_;
  Reals remainders_;
};

inline std::uint64_t divide_word(Limb* out, const Limb* a, std::size_t size, std::uint64_t divisor,
                                 std::uint64_t remainder) {
  for (; size % kLanes != 0; --size) {
    const Uint128 value = Uint128{remainder} * kLimbBase + a[size - 1];
    out[size - 1] = static_cast<Limb>(value / divisor);
    remainder = static_cast<std::uint64_t>(value) - out[size - 1] * divisor;
  }
  using HalfLimbs = Limb __attribute__((vector_size(sizeof(Limbs) / 2)));
  WordDivider divider(divisor, remainder);
  for (; size != 0; size -= kLanes) {
    const Words quotient = divider.next(load_widened(a + size - kLanes));
    store(out + size - kLanes, __builtin_convertvector(quotient, HalfLimbs));
  }
  return divider.remainder();
}

}  // namespace bc::BC_ISA
