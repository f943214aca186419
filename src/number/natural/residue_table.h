// Remainders by a divisor that is used again and again. B is the limb base.
#pragma once

#include "number/limb_span.h"
#include "number/memory.h"

namespace bc {

// A number is congruent to the sum of its limbs, each times the remainder of its power of B. With those in a
// table, a remainder takes one product and one pass of carries, and no digit waits for the one before.
class ResidueTable {
 public:
  // A word does for fewer limbs, and more would need a table that is too large for the nearest caches.
  static constexpr std::size_t kMinLimbs = 3;
  static constexpr std::size_t kMaxLimbs = 127;
  // The room that reduce() needs.
  static constexpr std::size_t kMaxWidth = (kMaxLimbs / kRowAlignment + 1) * kRowAlignment;

  // The modulus has no leading zero.
  explicit ResidueTable(LimbSpan modulus);

  // The table for a modulus that has come up often enough to pay for one, if it takes a dividend of that
  // size. It is good until the next call. This is for one thread at a time.
  static const ResidueTable* find(LimbSpan modulus, std::size_t dividend_size);

  // Writes as many limbs as the modulus has. `a` has no fewer, and at most kSurplusLimbs more than twice as
  // many.
  void reduce(Limb* out, LimbSpan a) const;

 private:
  // Enough for a product of two remainders and a short factor.
  static constexpr std::size_t kSurplusLimbs = 2;

  LimbSpan modulus() const { return {rows_.get(), size_}; }
  Limb* row(std::size_t index) const { return rows_.get() + (index + 1) * width_; }

  std::size_t size_;
  std::size_t width_;
  // The modulus m, and then the rows: -m and -m B, modulo B^(size + 1), and B^i mod m from i = size - 2.
  Buffer<Limb> rows_;
  // Each of those remainders over m, in units of 2^-64 and rounded down.
  Buffer<std::uint64_t> fractions_;
};

}  // namespace bc
