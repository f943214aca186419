// Long multiplication by columns, with the carries put off until a tile of columns is complete.
//
// A tile is a vector of even columns and one of odd columns. A row is one limb of b times a stretch of a.
#pragma once

#include "number/kernels/carries.h"

namespace bc::BC_ISA {

// The rows that are summed in plain words, as one part of a column. 18 (B - 1)^2 < 2^64, and the rows go to
// two accumulators by turns.
inline constexpr std::size_t kRowsPerPart = 32;
static_assert(kRowsPerPart / 2.0 * 1e18 < 0x1p64);
// Two accumulators for each part, doubled for a square, are within what ColumnChain allows.
static_assert(2 * (kMaxSchoolbookLimbs / kRowsPerPart + 2) <= 96);

// The columns made from one copy of a's limbs. The copy is padded with zeros, so rows need no edge cases.
inline constexpr std::size_t kStripColumns = 1024;

struct Tile {
  Columns even;
  Columns odd;
};

// Adds rows [row, end). Row j pairs b[j] with the limbs from a[-j].
[[gnu::always_inline]] inline void add_rows(Tile& tile, const Limb* a, const Limb* b, std::size_t row,
                                            std::size_t end) {
  while (row < end) {
    const std::size_t stop = smaller(end, row + kRowsPerPart);
    Words even[2] = {}, odd[2] = {};
    Words above = even_limbs(load<Limbs>(a - row + 1));
    // One load, which usually straddles cache lines, serves two rows.
    for (; row + 2 <= stop; row += 2) {
      const auto limbs = load<Limbs>(a - row - 1);
      const Words middle = odd_limbs(limbs), below = even_limbs(limbs);
      const auto first = Words(all_limbs(b[row])), second = Words(all_limbs(b[row + 1]));
      even[0] += multiply_halves(middle, first);
      odd[0] += multiply_halves(above, first);
      even[1] += multiply_halves(below, second);
      odd[1] += multiply_halves(middle, second);
      above = below;
    }
    if (row < stop) {
      const auto last = Words(all_limbs(b[row]));
      even[0] += multiply_halves(even_limbs(load<Limbs>(a - row)), last);
      odd[0] += multiply_halves(above, last);
      ++row;
    }
    tile.even.add(even[0]);
    tile.even.add(even[1]);
    tile.odd.add(odd[0]);
    tile.odd.add(odd[1]);
  }
}

// Copies a[from, to) with a vector of zeros before it, and zeros for two vectors past a's end.
// Returns the place of a[from].
inline const Limb* copy_padded(Limb* buffer, const Limb* a, std::size_t size, std::size_t from,
                               std::size_t to) {
  store(buffer, Limbs{});
  Limb* copy = buffer + kLimbLanes;
  for (std::size_t i = from; i < smaller(to, size + kLimbLanes); i += kLimbLanes) {
    store(copy + (i - from), load_within(a, i, size));
  }
  return copy;
}

inline void multiply_columns(Limb* out, const Limb* a, std::size_t a_size, const Limb* b, std::size_t b_size,
                             std::size_t first, std::size_t last) {
  alignas(Limbs) Limb buffer[kStripColumns + kMaxSchoolbookLimbs + 4 * kLimbLanes];
  ColumnChain chain;
  for (std::size_t strip = first; strip < last; strip += kStripColumns) {
    const std::size_t strip_end = smaller(last, strip + kStripColumns), from = excess(strip, b_size);
    const Limb* copy = copy_padded(buffer, a, a_size, from, strip_end + kLimbLanes);
    for (std::size_t column = strip; column < strip_end; column += kLimbLanes) {
      Tile tile;
      add_rows(tile, copy + (column - from), b, excess(column + 1, a_size),
               smaller(b_size, column + kLimbLanes));
      store_within(out, column - first, last - first, chain.next(tile.even, tile.odd));
    }
  }
}

// Sums each product off the diagonal once, and doubles. `first` is even.
inline void square_columns(Limb* out, const Limb* a, std::size_t size, std::size_t first, std::size_t last) {
  alignas(Limbs) Limb buffer[kMaxSchoolbookLimbs + 4 * kLimbLanes];
  const Limb* copy = copy_padded(buffer, a, size, 0, size + kLimbLanes);
  store(buffer + kLimbLanes + (size + 2 * kLimbLanes - 1) / kLimbLanes * kLimbLanes, Limbs{});
  ColumnChain chain;
  for (std::size_t column = first; column < last; column += kLimbLanes) {
    const std::size_t half = column / 2;
    Tile tile;
    add_rows(tile, copy + column, copy, excess(column + 1, size), half);

    // Lane i meets the diagonal at row half + i, and takes no row beyond it.
    Words even{}, odd{}, taken = ~Words{};
    Words above = even_limbs(load<Limbs>(copy + half + 1));
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kLanes; ++i) {
      const Words below = even_limbs(load<Limbs>(copy + half - i));
      const auto limb = Words(all_limbs(copy[half + i]));
      odd += multiply_halves(above, limb) & taken;
      taken = shift_in(Words{}, taken);
      even += multiply_halves(below, limb) & taken;
      above = below;
    }
    const Words diagonal = load_widened(copy + half);
    tile = {{tile.even.low * 2, tile.even.high * 2}, {tile.odd.low * 2, tile.odd.high * 2}};
    tile.even.add(2 * even + multiply_halves(diagonal, diagonal));
    tile.odd.add(2 * odd);
    store_within(out, column - first, last - first, chain.next(tile.even, tile.odd));
  }
}

inline void combine_rows(Limb* out, std::size_t size, const Limb* a, std::size_t split, std::size_t a_size,
                         const Limb* rows, std::size_t width, std::uint64_t quotient) {
  static_assert(kRowAlignment % kLimbLanes == 0);
  // With the quotient's rows, and the limb that it starts from, a part is still below 2^64.
  constexpr std::size_t kRows = kRowsPerPart / 2;
  static_assert((kRows + kQuotientRows) * 1e18 + kLimbBase < 0x1p64);
  const auto quotient_low = static_cast<Limb>(quotient % kLimbBase);
  const auto quotient_high = static_cast<Limb>(quotient / kLimbBase);
  ColumnChain chain;
  for (std::size_t column = 0; column < size; column += kLimbLanes) {
    Words even{}, odd{};
    const auto add_row = [&](const Limb* row, Limb limb) __attribute__((always_inline)) {
      const auto limbs = load<Limbs>(row);
      const auto factor = Words(all_limbs(limb));
      even += multiply_halves(even_limbs(limbs), factor);
      odd += multiply_halves(odd_limbs(limbs), factor);
    };
    Tile tile;
    const Limb* row = rows + kQuotientRows * width + column;
    std::size_t i = split;
    for (; a_size - i > kRows; even = odd = Words{}) {
      for (const std::size_t stop = i + kRows; i < stop; ++i, row += width) add_row(row, a[i]);
      tile.even.add(even);
      tile.odd.add(odd);
    }
    for (; i < a_size; ++i, row += width) add_row(row, a[i]);
    // These come last, because they are the last to be ready.
    const Limbs low = load_within(a, column, split);
    even += even_limbs(low) & kLowHalf;
    odd += odd_limbs(low) & kLowHalf;
    add_row(rows + column, quotient_low);
    add_row(rows + width + column, quotient_high);
    tile.even.add(even);
    tile.odd.add(odd);
    store(out + column, chain.next(tile.even, tile.odd));
  }
}

}  // namespace bc::BC_ISA
