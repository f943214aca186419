// Exact products by a number-theoretic transform modulo three primes. bounds.h has the guarantees.
#pragma once

#include <array>

#include "number/limb_span.h"
#include "number/memory.h"
#include "number/transform/primes.h"

namespace bc {

// How a transform's coefficients are laid out.
struct TransformShape {
  // The smallest that holds that many limbs. Throws std::bad_alloc if none does.
  static TransformShape holding(std::size_t limbs);

  std::size_t limbs() const;
  bool operator==(const TransformShape&) const = default;

  std::size_t rows = 0;
  std::size_t row_length = 0;
};

// A grid of coefficients for each prime.
using Residues = std::array<Buffer<double>, kPrimeCount>;

// The transform of a factor that is used more than once.
class Spectrum {
 public:
  Spectrum() = default;
  Spectrum(LimbSpan a, TransformShape shape);

  TransformShape shape() const { return shape_; }
  std::size_t factor_limbs() const { return factor_limbs_; }
  const Residues& residues() const { return residues_; }

 private:
  TransformShape shape_;
  std::size_t factor_limbs_ = 0;
  Residues residues_;
};

// These write the first `size` limbs of a * b modulo B^n - 1, where n is shape.limbs(). Each factor has at
// most n limbs. Either the product fits `size` limbs, or `size` is n and a power of two; then zero may come
// out as B^n - 1. It is a square if a and b are the same limbs.
void transform_multiply(Limb* out, std::size_t size, LimbSpan a, LimbSpan b, TransformShape shape);
void transform_multiply(Limb* out, std::size_t size, LimbSpan a, const Spectrum& b);

}  // namespace bc
