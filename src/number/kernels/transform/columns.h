// The first levels of a transform, which run across the rows of a grid, and the last of its inverse.
//
// They are truncated, as in van der Hoeven's transform: of a power of two of rows, only as many as the
// product fills are computed and stored. The time therefore grows smoothly with the length.
#pragma once

#include "number/kernels/transform/twiddles.h"

namespace bc::BC_ISA {

// A few vectors from every row, which stay in the first-level cache through all these levels.
class ColumnTile {
 public:
  static constexpr std::size_t kWidth = 8 * kLanes;

  explicit ColumnTile(const Grid& grid)
      : grid_(grid),
        modulus_(prime_modulus(grid.prime)),
        forward_(kForwardTwiddles[grid.prime].tiers[0]),
        inverse_(kInverseTwiddles[grid.prime].tiers[0]) {
    while (height_ < grid.rows) height_ *= 2;
    for (std::size_t row = grid.rows; row < height_; ++row) rows_[row] = spare_[row - grid.rows];
  }

  void forward(std::size_t column, const Limb* a, std::size_t size) {
    move_to(column);
    std::size_t filled = 0;
    for (std::size_t first = column * kLimbsPerCoefficient; filled == 0 || first < size; ++filled) {
      load_limbs(rows_[filled], a, first, size);
      first += grid_.row_length * kLimbsPerCoefficient;
    }
    split(rows_, height_, 0, filled, grid_.rows);
  }

  void inverse(std::size_t column) {
    move_to(column);
    for (std::size_t row = grid_.rows; row < height_; ++row) {
      for (std::size_t i = 0; i < kWidth; i += kLanes) store(rows_[row] + i, Reals{});
    }
    merge(rows_, height_, 0, grid_.rows);
  }

 private:
  using Rows = double* const*;

  void move_to(std::size_t column) {
    for (std::size_t row = 0; row < grid_.rows; ++row)
      rows_[row] = grid_.data + row * grid_.row_stride + column;
  }

  void load_limbs(double* row, const Limb* a, std::size_t first, std::size_t size) const {
    const Modulus modulus = modulus_;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kWidth; i += kLanes) {
      const Limbs limbs = load_within(a, first + i * kLimbsPerCoefficient, size);
      const Reals high = modulus.multiply(to_reals(odd_limbs(limbs) & kLowHalf), all_reals(kLimbBase));
      store(row + i, high + to_reals(even_limbs(limbs) & kLowHalf));
    }
  }

  // Calls step(modulus, x, y) on the vectors of rows [first, last) and those `half` rows further on.
  template <bool kWritesBoth = true, class Step>
  [[gnu::always_inline]] void pair_up(Rows rows, std::size_t half, std::size_t first, std::size_t last,
                                      Step step) const {
    const Modulus modulus = modulus_;
    for (std::size_t row = first; row < last; ++row) {
      double* low = rows[row];
      double* high = rows[row + half];
#pragma GCC unroll 8
      for (std::size_t i = 0; i < kWidth; i += kLanes) {
        Reals x = load(low + i), y = load(high + i);
        step(modulus, x, y);
        store(low + i, x);
        if constexpr (kWritesBoth) store(high + i, y);
      }
    }
  }

  static_assert(bounds::after_butterflies(bounds::kReduced, __builtin_ctz(kMaxTransformRows)) <=
                bounds::kAfterColumns);

  // Of `height` rows, the first `filled` are not zero and the first `wanted` are needed afterwards.
  void split(Rows rows, std::size_t height, std::size_t block, std::size_t filled, std::size_t wanted) const {
    const std::size_t half = height / 2, pairs = excess(filled, half), filled_below = smaller(filled, half);
    const Reals w = all_reals(forward_[block]);
    if (wanted <= half) {
      pair_up<false>(rows, half, 0, pairs,
                     [w](const Modulus& m, Reals& x, Reals& y) { x += m.multiply(y, w); });
    } else {
      const auto butterfly = [](Reals& x, Reals& y, Reals term) {
        y = x - term;
        x += term;
      };
      if (block == 0) {
        pair_up(rows, half, 0, pairs,
                [&](const Modulus& m, Reals& x, Reals& y) { butterfly(x, y, m.reduce(y)); });
      } else {
        pair_up(rows, half, 0, pairs,
                [&](const Modulus& m, Reals& x, Reals& y) { butterfly(x, y, m.multiply(y, w)); });
      }
      for (std::size_t row = pairs; row < filled_below; ++row) {
        __builtin_memcpy(rows[row + half], rows[row], kWidth * sizeof(double));
      }
    }
    if (half <= 1) return;
    split(rows, half, 2 * block, filled_below, smaller(wanted, half));
    if (wanted > half) split(rows + half, half, 2 * block + 1, filled_below, wanted - half);
  }

  // Every step leaves its results reduced or twiddled.
  static_assert(bounds::twiddled(2 * bounds::kInverse) <= bounds::kInverse);

  // The first `known` rows hold transformed values, and the rest `height` times the coefficients.
  // Leaves `height` times the coefficients in the first `known`.
  void merge(Rows rows, std::size_t height, std::size_t block, std::size_t known) const {
    if (known == 0 || height == 1) return;
    const std::size_t half = height / 2;
    const Reals w = all_reals(forward_[block]), inverse_w = all_reals(inverse_[block]);
    if (known < half) {
      const Reals one_half = all_reals(-0.5 * static_cast<double>(kPrimes[grid_.prime] - 1));
      pair_up<false>(rows, half, known, half, [=](const Modulus& m, Reals& x, Reals& y) {
        x = m.multiply(x + m.multiply(y, w), one_half);
      });
      merge(rows, half, 2 * block, known);
      pair_up<false>(rows, half, 0, known,
                     [w](const Modulus& m, Reals& x, Reals& y) { x = m.reduce(x + x - m.multiply(y, w)); });
      return;
    }
    merge(rows, half, 2 * block, half);
    pair_up(rows, half, known - half, half, [w](const Modulus& m, Reals& x, Reals& y) {
      y = m.reduce(x - m.multiply(y, w));
      x = m.reduce(x + y);
    });
    merge(rows + half, half, 2 * block + 1, known - half);
    pair_up(rows, half, 0, known - half, [inverse_w](const Modulus& m, Reals& x, Reals& y) {
      const Reals difference = x - y;
      x = m.reduce(x + y);
      y = m.multiply(difference, inverse_w);
    });
  }

  Grid grid_;
  Modulus modulus_;
  const double* forward_;
  const double* inverse_;
  std::size_t height_ = 2;
  double* rows_[kMaxTransformRows];
  // The rows that are not stored.
  alignas(Reals) double spare_[kMaxTransformRows / 2][kWidth];
};

inline void forward_columns(const Grid& grid, const Limb* a, std::size_t size, std::size_t first,
                            std::size_t last) {
  ColumnTile tile(grid);
  for (std::size_t column = first; column < last; column += ColumnTile::kWidth) tile.forward(column, a, size);
}

inline void inverse_columns(const Grid& grid, std::size_t first, std::size_t last) {
  ColumnTile tile(grid);
  for (std::size_t column = first; column < last; column += ColumnTile::kWidth) tile.inverse(column);
}

}  // namespace bc::BC_ISA
