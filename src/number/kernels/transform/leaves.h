// The levels of a transform inside two vectors, and the products of the blocks of two where it ends.
//
// After each level the two vectors are interleaved. That lines up the next level's pairs, and leaves the
// blocks in order across the lanes, so their twiddles are consecutive ones repeated.
#pragma once

#include "number/kernels/transform/rows.h"

namespace bc::BC_ISA {

// Several pairs of vectors go through each step together, to cover its latency.
struct Leaves {
  static constexpr std::size_t kCount = 4;
  static constexpr std::size_t kLength = kCount * 2 * kLanes;

  [[gnu::always_inline]] explicit Leaves(const double* from) {
    for (std::size_t i = 0; i < kCount; ++i) {
      x[i] = load(from + 2 * i * kLanes);
      y[i] = load(from + (2 * i + 1) * kLanes);
    }
  }

  [[gnu::always_inline]] void store_to(double* to) const {
    for (std::size_t i = 0; i < kCount; ++i) {
      store(to + 2 * i * kLanes, x[i]);
      store(to + (2 * i + 1) * kLanes, y[i]);
    }
  }

  Reals x[kCount];
  Reals y[kCount];
};

// For the level at which each pair of vectors holds kBlocks blocks.
template <std::size_t kBlocks>
[[gnu::always_inline]] inline Reals leaf_twiddles(const ChunkTwiddles& twiddles, std::size_t pair) {
  return load_repeated<kBlocks>(twiddles.for_length(2 * kLanes / kBlocks) + pair * kBlocks);
}

// At most three levels, of which the last reduces.
static_assert(kLanes <= 8 &&
              bounds::kReduced + bounds::twiddled(bounds::after_butterflies(bounds::kAfterForwardPass, 2)) <=
                  bounds::kTransformed);

template <std::size_t kBlocks = 1>
[[gnu::always_inline]] inline void split_leaves(const Modulus& m, Leaves& leaves,
                                                const ChunkTwiddles& twiddles, std::size_t pair) {
  constexpr bool kLast = 2 * kBlocks == kLanes;
#pragma GCC unroll 4
  for (std::size_t i = 0; i < Leaves::kCount; ++i) {
    const Reals term = m.multiply(leaves.y[i], leaf_twiddles<kBlocks>(twiddles, pair + i));
    const Reals x = kLast ? m.reduce(leaves.x[i]) : leaves.x[i];
    leaves.x[i] = shuffle(x + term, x - term, [](std::size_t k) { return k / 2 + k % 2 * kLanes; });
    leaves.y[i] =
        shuffle(x + term, x - term, [](std::size_t k) { return (kLanes + k) / 2 + k % 2 * kLanes; });
  }
  if constexpr (!kLast) split_leaves<2 * kBlocks>(m, leaves, twiddles, pair);
}

// Sums double at each level. They are reduced at the last level but one, or at the only one.
static_assert(2 * bounds::twiddled(4 * bounds::kMultiplied) <= bounds::kInverse);

template <std::size_t kBlocks = kLanes / 2>
[[gnu::always_inline]] inline void merge_leaves(const Modulus& m, Leaves& leaves,
                                                const ChunkTwiddles& twiddles, std::size_t pair) {
#pragma GCC unroll 4
  for (std::size_t i = 0; i < Leaves::kCount; ++i) {
    const Reals low = even_lanes(leaves.x[i], leaves.y[i]), high = odd_lanes(leaves.x[i], leaves.y[i]);
    leaves.x[i] = kBlocks == smaller(2, kLanes / 2) ? m.reduce(low + high) : low + high;
    leaves.y[i] = m.multiply(low - high, leaf_twiddles<kBlocks>(twiddles, pair + i));
  }
  if constexpr (kBlocks > 1) merge_leaves<kBlocks / 2>(m, leaves, twiddles, pair);
}

inline void forward_levels(const Modulus m, double* x, const Blocks& blocks, const ChunkTwiddles& twiddles) {
  split_chunk(m, x, blocks, twiddles);
  for (std::size_t i = 0, total = blocks.length * blocks.count; i < total; i += Leaves::kLength) {
    Leaves leaves(x + i);
    split_leaves(m, leaves, twiddles, i / (2 * kLanes));
    leaves.store_to(x + i);
  }
}

inline void inverse_levels(const Modulus m, double* x, const Blocks& blocks, const ChunkTwiddles& twiddles) {
  for (std::size_t i = 0, total = blocks.length * blocks.count; i < total; i += Leaves::kLength) {
    Leaves leaves(x + i);
    merge_leaves(m, leaves, twiddles, i / (2 * kLanes));
    leaves.store_to(x + i);
  }
  merge_chunk(m, x, blocks, twiddles);
}

static_assert(2 * bounds::product(bounds::kTransformed, bounds::kTransformed) <= bounds::kMultiplied &&
              bounds::product(2 * bounds::kTransformed, bounds::kTransformed) <= bounds::kMultiplied);

// Products modulo x^2 - w and x^2 + w, which cost no more than another level and need no more twiddles.
template <bool kSquare>
void multiply_pairs(const Modulus m, double* x, const double* y, std::size_t total,
                    const ChunkTwiddles& twiddles) {
  for (std::size_t i = 0; i < total; i += 2 * kLanes) {
    const Reals w = leaf_twiddles<kLanes / 2>(twiddles, i / (2 * kLanes));
    const Reals signed_w = shuffle(w, -w, [](std::size_t k) { return k / 2 + k % 2 * kLanes; });
    const Reals x0 = load(x + i), x1 = load(x + i + kLanes), y0 = load(y + i), y1 = load(y + i + kLanes);
    const Reals top = m.multiply(x1, y1);
    store(x + i + kLanes, kSquare ? m.multiply(x0 + x0, x1) : m.multiply(x0, y1) + m.multiply(x1, y0));
    store(x + i, m.multiply(x0, y0) + m.multiply(top, signed_w));
  }
}

inline void forward_chunk(double* x, const Blocks& blocks) {
  const Modulus m = prime_modulus(blocks.prime);
  forward_levels(m, x, blocks, ChunkTwiddles(m, kForwardTwiddles[blocks.prime], blocks));
}

inline void multiply_chunk(double* x, double* y, bool y_is_transformed, const Blocks& blocks) {
  const Modulus m = prime_modulus(blocks.prime);
  {
    const ChunkTwiddles twiddles(m, kForwardTwiddles[blocks.prime], blocks);
    forward_levels(m, x, blocks, twiddles);
    if (y != x && !y_is_transformed) forward_levels(m, y, blocks, twiddles);
    (y == x ? multiply_pairs<true> : multiply_pairs<false>)(m, x, y, blocks.length * blocks.count, twiddles);
  }
  inverse_levels(m, x, blocks, ChunkTwiddles(m, kInverseTwiddles[blocks.prime], blocks));
}

}  // namespace bc::BC_ISA
