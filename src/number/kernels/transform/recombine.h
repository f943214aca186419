// From residues modulo the three primes back to limbs.
//
// Garner's method writes a coefficient as d0 + d1 * p0 + d2 * p0 * p1, with each d below its prime.
#pragma once

#include "number/kernels/carries.h"
#include "number/kernels/transform/twiddles.h"

namespace bc::BC_ISA {

// 1 / p[kOf] modulo p[kModulo].
template <std::size_t kOf, std::size_t kModulo>
inline constexpr double kPrimeInverse = balanced(inverse_modulo(kPrimes[kOf], kPrimes[kModulo]),
                                                 kPrimes[kModulo]);

// The primes differ by less than a thousandth, and lift() needs less than one of them.
static_assert(bounds::twiddled(bounds::twiddled(bounds::kInverse) + 1.001) < 1);

// Replaces the residues of coefficients [first, last) with their digits d. One prime at a time keeps the
// chain of dependent instructions in each loop short.
inline void find_digits(double* const* residues, std::size_t first, std::size_t last, std::size_t gain) {
  const auto inverse_gain = [gain](std::size_t prime) {
    return all_reals(-static_cast<double>((kPrimes[prime] - 1) >> __builtin_ctzll(gain)));
  };
  const Reals scale0 = inverse_gain(0), scale1 = inverse_gain(1), scale2 = inverse_gain(2);
  const Modulus m0 = prime_modulus(0), m1 = prime_modulus(1), m2 = prime_modulus(2);
  double *r0 = residues[0], *r1 = residues[1], *r2 = residues[2];
  for (std::size_t i = first; i < last; i += kLanes) {
    store(r0 + i, m0.lift(m0.multiply(load(r0 + i), scale0)));
    store(r1 + i, m1.multiply(load(r1 + i), scale1));
    store(r2 + i, m2.multiply(load(r2 + i), scale2));
  }
  for (std::size_t i = first; i < last; i += kLanes) {
    const Reals d0 = load(r0 + i);
    store(r1 + i, m1.lift(m1.multiply(load(r1 + i) - d0, all_reals(kPrimeInverse<0, 1>))));
    store(r2 + i, m2.multiply(load(r2 + i) - d0, all_reals(kPrimeInverse<0, 2>)));
  }
  for (std::size_t i = first; i < last; i += kLanes) {
    store(r2 + i, m2.lift(m2.multiply(load(r2 + i) - load(r1 + i), all_reals(kPrimeInverse<1, 2>))));
  }
}

// Multiplies out the digits, in base B, through vector after vector of coefficients.
class DigitChain {
 public:
  [[gnu::always_inline]] Limbs next(Words d0, Words d1, Words d2) {
    const Halves a = split(d1), b = split(d2);
    const auto times = [](Words x, std::uint64_t limb) { return multiply_halves(x, all_words(limb)); };
    // No column has more than three products near 1.5 B^2, so none passes 2^64.
    const Words column0 = d0 + times(a.low, kP[0]) + times(b.low, kPP[0]);
    const Words column1 =
        times(a.low, kP[1]) + times(a.high, kP[0]) + times(b.low, kPP[1]) + times(b.high, kPP[0]);
    const Words column2 = times(a.high, kP[1]) + times(b.low, kPP[2]) + times(b.high, kPP[1]);
    const Words column3 = times(b.low, kPP[3]) + times(b.high, kPP[2]);
    const Words column4 = times(b.high, kPP[3]);
    const Words even = column0 + shift_in(column2_, column2) + shift_in<2>(column4_, column4);
    const Words odd = column1 + shift_in(column3_, column3);
    column2_ = column2;
    column3_ = column3;
    column4_ = column4;
    return chain_.next(even, odd);
  }

 private:
  // The limbs of p0 and of p0 * p1.
  static constexpr std::uint64_t kP[2] = {kPrimes[0] % kLimbBase, kPrimes[0] / kLimbBase};
  static constexpr Uint128 kProduct = Uint128{kPrimes[0]} * kPrimes[1];
  static constexpr std::uint64_t kPP[4] = {
      static_cast<Limb>(kProduct % kLimbBase), static_cast<Limb>(kProduct / kLimbBase % kLimbBase),
      static_cast<Limb>(kProduct / kLimbBase / kLimbBase % kLimbBase),
      static_cast<std::uint64_t>(kProduct / kLimbBase / kLimbBase / kLimbBase)};

  // low + high * B.
  struct Halves {
    Words low;
    Words high;
  };

  // The digit is below 2^49, so `high` is short by less than 1.5 and `low` is below 1.5 B.
  static Halves split(Words digit) {
    const Words high = multiply_halves(digit >> 17, all_words((std::uint64_t{1} << 61) / kLimbBase)) >> 44;
    return {digit - multiply_halves(high, all_words(kLimbBase)), high};
  }

  Words column2_{};
  Words column3_{};
  Words column4_{};
  ColumnChain chain_;
};

// The overflow means something only if `size` is a whole number of vectors.
inline void recombine(Limb* out, std::size_t size, Limb* overflow, double* const* residues,
                      std::size_t gain) {
  // Three arrays of this many coefficients stay in the first-level cache between the two steps.
  constexpr std::size_t kBatch = 256;
  const double *d0 = residues[0], *d1 = residues[1], *d2 = residues[2];
  const std::size_t count = (size + 1) / kLimbsPerCoefficient;
  DigitChain chain;
  for (std::size_t first = 0; first < count; first += kBatch) {
    const std::size_t last = smaller(count, first + kBatch);
    find_digits(residues, first, last, gain);
    for (std::size_t i = first; i < last; i += kLanes) {
      store_within(out, i * kLimbsPerCoefficient, size,
                   chain.next(to_words(load(d0 + i)), to_words(load(d1 + i)), to_words(load(d2 + i))));
    }
  }
  static_assert(kOverflowLimbs <= kLimbLanes);
  const Limbs rest = chain.next(Words{}, Words{}, Words{});
  __builtin_memcpy(overflow, &rest, kOverflowLimbs * sizeof(Limb));
}

}  // namespace bc::BC_ISA
