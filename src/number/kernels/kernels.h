// The inner loops of the arithmetic, one table of them for each instruction set.
//
// Kernels neither allocate nor throw. An output may be one of the inputs only where that is stated.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>

#include "number/limb.h"

namespace bc {

// The most limbs in the shorter factor of multiply_columns; carries.h asserts that it is safe.
inline constexpr std::size_t kMaxSchoolbookLimbs = 512;
// The most limbs in the divisor and in the quotient of long_divide, which works on the stack.
inline constexpr std::size_t kMaxLongDivisionLimbs = 512;
// The limbs in the widest vector.
inline constexpr std::size_t kRowAlignment = 16;
// The rows of combine_rows that are for the limbs of its quotient.
inline constexpr std::size_t kQuotientRows = 2;
// divide_word's divisor is below this.
inline constexpr std::uint64_t kVectorDivisorLimit = std::uint64_t{1} << 48;
// A transform's coefficients are laid out in at most this many rows.
inline constexpr std::size_t kMaxTransformRows = 32;
// Blocks this short are transformed level by level: two and their twiddles fill a 32 KB cache.
inline constexpr std::size_t kMaxChunkLength = 1024;
// The limbs by which recombined coefficients can overflow the place given to them.
inline constexpr std::size_t kOverflowLimbs = 4;

// The coefficients of a transform modulo one prime.
struct Grid {
  double* data;
  std::size_t rows;
  std::size_t row_length;
  std::size_t row_stride;
  std::size_t prime;
};

// Consecutive blocks of one level of a transform. Several fit in one chunk only from index 0.
struct Blocks {
  std::size_t prime;
  std::size_t first_index;
  std::size_t length;
  std::size_t count;
};

// Lengths in limbs at which one method overtakes another; thresholds.h has the values.
struct Thresholds {
  std::size_t karatsuba;
  std::size_t karatsuba_square;
  std::size_t transform;
  std::size_t transform_square;
  std::size_t newton_division;
  std::size_t newton_root;
};

struct Kernels {
  const char* name;
  // Doubles in a vector.
  std::size_t lanes;
  Thresholds thresholds;

  // These return the carry, borrow or remainder, and `out` may be an input.
  Limb (*add)(Limb* out, const Limb* a, const Limb* b, std::size_t size);
  Limb (*subtract)(Limb* out, const Limb* a, const Limb* b, std::size_t size);
  // `out` may also lie below a.
  Limb (*multiply_limb)(Limb* out, const Limb* a, std::size_t size, Limb factor, Limb carry);
  std::uint64_t (*divide_word)(Limb* out, const Limb* a, std::size_t size, std::uint64_t divisor,
                               std::uint64_t remainder);
  // Nine characters for each limb, the last limb first.
  void (*write_digits)(char* out, const Limb* a, std::size_t size);

  // Limbs [first, last) of a * b, without what the columns below `first` would carry into them.
  void (*multiply_columns)(Limb* out, const Limb* a, std::size_t a_size, const Limb* b, std::size_t b_size,
                           std::size_t first, std::size_t last);
  void (*square_columns)(Limb* out, const Limb* a, std::size_t size, std::size_t first, std::size_t last);
  // For ResidueTable. Writes, modulo B^size: the limbs of a below `split`, plus the two limbs of `quotient`
  // times the first rows, plus each limb of a from `split` on times the next row. Up to kMaxSchoolbookLimbs
  // rows lie `width` limbs apart. That is `size` rounded up to a multiple of kRowAlignment, and `out` has
  // room for as many.
  void (*combine_rows)(Limb* out, std::size_t size, const Limb* a, std::size_t split, std::size_t a_size,
                       const Limb* rows, std::size_t width, std::uint64_t quotient);
  // Writes a_size - b_size + 1 limbs of quotient, and b_size of remainder unless that is null.
  // Needs a_size >= b_size >= 2 and a top limb of b that is not zero. The remainder may overwrite a.
  void (*long_divide)(Limb* quotient, Limb* remainder, const Limb* a, std::size_t a_size, const Limb* b,
                      std::size_t b_size);

  // The levels of a transform that run across rows, on columns [first, last).
  void (*forward_columns)(const Grid& grid, const Limb* a, std::size_t size, std::size_t first,
                          std::size_t last);
  void (*inverse_columns)(const Grid& grid, std::size_t first, std::size_t last);
  // Two levels of one long block, on `count` places in each of its quarters.
  void (*forward_pass)(double* x, const Blocks& block, std::size_t count);
  void (*inverse_pass)(double* x, const Blocks& block, std::size_t count);
  // All the remaining levels of a chunk.
  void (*forward_chunk)(double* x, const Blocks& blocks);
  // Takes x through those levels, multiplies it by y, and takes it back. y is x for a square.
  void (*multiply_chunk)(double* x, double* y, bool y_is_transformed, const Blocks& blocks);
  // Turns residues modulo the three primes, each `gain` times too large, into `size` limbs and an overflow.
  void (*recombine)(Limb* out, std::size_t size, Limb* overflow, double* const* residues, std::size_t gain);
};

// The tables that this machine can run, from 0 for the fastest; null past the last.
const Kernels* supported_kernels(std::size_t rank);

// Null until first needed, because asking the processor is slow under a hypervisor. Tests set it.
inline std::atomic<const Kernels*> chosen_kernels{nullptr};

const Kernels& choose_kernels();

inline const Kernels& kernels() {
  const Kernels* chosen = chosen_kernels.load(std::memory_order_relaxed);
  return chosen != nullptr ? *chosen : choose_kernels();
}

}  // namespace bc
