// The levels of a transform within a row, two at a time, down to blocks of two vectors.
#pragma once

#include "number/kernels/transform/twiddles.h"

namespace bc::BC_ISA {

// The twiddles of a block and of its two halves.
struct BlockTwiddles {
  Reals whole;
  Reals low;
  Reals high;
};

// Only the first input is not multiplied, so reducing it alone keeps all four outputs small.
static_assert(bounds::kReduced + bounds::twiddled(bounds::kAfterColumns) +
                  bounds::twiddled(bounds::after_butterflies(bounds::kAfterColumns, 1)) <=
              bounds::kAfterForwardPass);

[[gnu::always_inline]] inline void split_in_four(const Modulus& m, double* x, std::size_t quarter,
                                                 std::size_t count, const BlockTwiddles& w) {
  for (double* end = x + count; x != end; x += kLanes) {
    const Reals x3 = m.multiply(load(x + 3 * quarter), w.whole),
                x2 = m.multiply(load(x + 2 * quarter), w.whole);
    const Reals x1 = load(x + quarter), x0 = m.reduce(load(x));
    const Reals low_term = m.multiply(x1 + x3, w.low), high_term = m.multiply(x1 - x3, w.high);
    const Reals low = x0 + x2, high = x0 - x2;
    store(x, low + low_term);
    store(x + quarter, low - low_term);
    store(x + 2 * quarter, high + high_term);
    store(x + 3 * quarter, high - high_term);
  }
}

static_assert(bounds::twiddled(4 * bounds::kInverse) <= bounds::kInverse &&
              2 * bounds::twiddled(2 * bounds::kInverse) <= bounds::kInverse);

[[gnu::always_inline]] inline void merge_four(const Modulus& m, double* x, std::size_t quarter,
                                              std::size_t count, const BlockTwiddles& w) {
  for (double* end = x + count; x != end; x += kLanes) {
    const Reals x0 = load(x), x1 = load(x + quarter), x2 = load(x + 2 * quarter), x3 = load(x + 3 * quarter);
    const Reals low_term = m.multiply(x0 - x1, w.low), high_term = m.multiply(x2 - x3, w.high);
    const Reals low = x0 + x1, high = x2 + x3;
    store(x, m.reduce(low + high));
    store(x + 2 * quarter, m.multiply(low - high, w.whole));
    store(x + quarter, low_term + high_term);
    store(x + 3 * quarter, m.multiply(low_term - high_term, w.whole));
  }
}

inline BlockTwiddles block_twiddles(const Modulus& m, const Twiddles& table, std::size_t index) {
  return {twiddle(m, table, index), twiddle(m, table, 2 * index), twiddle(m, table, 2 * index + 1)};
}

inline void forward_pass(double* x, const Blocks& block, std::size_t count) {
  const Modulus m = prime_modulus(block.prime);
  split_in_four(m, x, block.length / 4, count,
                block_twiddles(m, kForwardTwiddles[block.prime], block.first_index));
}

inline void inverse_pass(double* x, const Blocks& block, std::size_t count) {
  const Modulus m = prime_modulus(block.prime);
  merge_four(m, x, block.length / 4, count,
             block_twiddles(m, kInverseTwiddles[block.prime], block.first_index));
}

// Two levels of every block of that length among `total` coefficients.
template <auto kStep>
[[gnu::always_inline]] inline void pass_over_chunk(const Modulus m, double* x, std::size_t total,
                                                   std::size_t length, const ChunkTwiddles& twiddles) {
  const double* whole = twiddles.for_length(length);
  const double* halves = twiddles.for_length(length / 2);
  for (double* end = x + total; x != end; x += length, ++whole, halves += 2) {
    kStep(m, x, length / 4, length / 4, {all_reals(*whole), all_reals(halves[0]), all_reals(halves[1])});
  }
}

// A block's length is two vectors times a power of four, at least the first.
inline constexpr std::size_t kShortestPass = 8 * kLanes;

inline void split_chunk(const Modulus m, double* x, const Blocks& blocks, const ChunkTwiddles& twiddles) {
  const std::size_t total = blocks.length * blocks.count;
  for (std::size_t length = blocks.length; length > kShortestPass; length /= 4) {
    pass_over_chunk<split_in_four>(m, x, total, length, twiddles);
  }
  pass_over_chunk<split_in_four>(m, x, total, kShortestPass, twiddles);
}

inline void merge_chunk(const Modulus m, double* x, const Blocks& blocks, const ChunkTwiddles& twiddles) {
  const std::size_t total = blocks.length * blocks.count;
  pass_over_chunk<merge_four>(m, x, total, kShortestPass, twiddles);
  for (std::size_t length = 4 * kShortestPass; length <= blocks.length; length *= 4) {
    pass_over_chunk<merge_four>(m, x, total, length, twiddles);
  }
}

}  // namespace bc::BC_ISA
