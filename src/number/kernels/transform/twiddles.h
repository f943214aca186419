// Twiddle factors, made as they are needed from three short tables.
#pragma once

#include "number/kernels/modular.h"
#include "number/transform/bounds.h"

namespace bc::BC_ISA {

inline Modulus prime_modulus(std::size_t prime) {
  static constexpr Modulus kModuli[kPrimeCount] = {Modulus(kPrimes[0]), Modulus(kPrimes[1]),
                                                   Modulus(kPrimes[2])};
  return kModuli[prime];
}

// w[index] in every lane.
inline Reals twiddle(const Modulus& modulus, const Twiddles& table, std::size_t index) {
  Reals result = all_reals(table.tiers[0][index % kTwiddleCount]);
  for (std::size_t tier = 1; (index /= kTwiddleCount) != 0; ++tier) {
    result = modulus.multiply(result, all_reals(table.tiers[tier][index % kTwiddleCount]));
  }
  return result;
}

// The twiddles of a chunk, level by level down to the blocks of four.
class ChunkTwiddles {
 public:
  ChunkTwiddles(const Modulus& modulus, const Twiddles& table, const Blocks& blocks) {
    double* unused = buffer_;
    std::size_t first = blocks.first_index, count = blocks.count;
    for (std::size_t length = blocks.length; length >= 4; length /= 2, first *= 2, count *= 2) {
      const double*& level = levels_[__builtin_ctzll(length)];
      if (first + count <= kTwiddleCount) {
        level = table.tiers[0] + first;
        continue;
      }
      level = unused;
      const Reals common = twiddle(modulus, table, first);
      for (std::size_t i = 0; i < count; i += kLanes, unused += kLanes) {
        store(unused, modulus.multiply(load(table.tiers[0] + i), common));
      }
    }
  }

  // One for each block of that length.
  const double* for_length(std::size_t length) const { return levels_[__builtin_ctzll(length)]; }

 private:
  static constexpr std::size_t kLevels = __builtin_ctz(kMaxChunkLength) + 1;
  static_assert(kMaxChunkLength / 4 <= kTwiddleCount);

  const double* levels_[kLevels];
  alignas(Reals) double buffer_[kMaxChunkLength / 2 + kLevels * kLanes];
};

}  // namespace bc::BC_ISA
