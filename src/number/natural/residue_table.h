// Remainders by a divisor that is used again and again. B is the limb base.
#pragma once

#include "number/limb_span.h"
#include "number/memory.h"

namespace bc {

// A number is congruent to the sum of its limbs, each times the remainder of its power of B. With those in a
// table, a remainder takes one product and one pass of carries, and no digit waits for the one before.
class ResidueTable {
 public:
  // A longer modulus would need a table that is too large for the nearest caches.
  static constexpr std::size_t kMaxLimbs = 127;

  // For dividends of up to that many limbs, which is at most kMaxSchoolbookLimbs. The modulus has from three
  // to kMaxLimbs limbs, and no leading zero.
  ResidueTable(LimbSpan modulus, std::size_t dividend_size);

  // The table for such a modulus and dividend, if they have come up often enough to pay for one. It is good
  // until the next call. This is for one thread at a time.
  static const ResidueTable* find(LimbSpan modulus, std::size_t dividend_size);

  // Writes the remainder of `a`, in as many limbs as the modulus has. `out` needs room for kRowAlignment
  // more, and `a` must have at least as many limbs as the modulus.
  void reduce(Limb* out, LimbSpan a) const;

 private:
  LimbSpan modulus() const { return {rows_.get(), size_}; }
  Limb* row(std::size_t index) const { return rows_.get() + (index + 1) * width_; }

  std::size_t size_;
  std::size_t dividend_size_;
  std::size_t width_;
  // The modulus m, and then the rows: B^size - m, that times B, and B^i mod m from i = size - 1.
  Buffer<Limb> rows_;
  // For each i from size - 2, (B^i mod m) / m in units of 2^-64, rounded down.
  Buffer<std::uint64_t> fractions_;
};

}  // namespace bc
