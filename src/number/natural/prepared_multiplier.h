// The parts of a product that Newton's iterations need, each cheaper than the whole. B is the limb base.
#pragma once

#include "number/natural/natural.h"
#include "number/transform/transform.h"

namespace bc {

// limbs * B^zeros, without storing the zeros.
struct Shifted {
  LimbSpan limbs;
  std::size_t zeros = 0;

  std::size_t size() const { return limbs.size() + zeros; }
  // floor(*this / B^count).
  Shifted above(std::size_t count) const {
    return count <= zeros ? Shifted{limbs, zeros - count} : Shifted{limbs_above(limbs, count - zeros), 0};
  }
};

struct Residual {
  Natural magnitude;
  // May be set for zero.
  bool negative = false;
};

// A number that others are multiplied by, and its transform once that is prepared. It refers to its limbs,
// which must outlive it.
class PreparedMultiplier {
 public:
  explicit PreparedMultiplier(LimbSpan limbs) : limbs_(limbs) {}

  // These keep this factor's transform, if one would be used, which saves a third of each later call with
  // operands of up to these sizes.
  void prepare_products(std::size_t other_size);
  void prepare_residuals(std::size_t other_size, std::size_t bound);

  Natural product(LimbSpan other) const;

  // floor(*this * other / B^dropped), or one less.
  Natural high_product(LimbSpan other, std::size_t dropped) const;

  // target - *this * other, which the caller knows to be below B^bound in size.
  Residual residual(Shifted target, LimbSpan other, std::size_t bound) const;

 private:
  Residual wrapped_residual(Shifted target, LimbSpan other, std::size_t bound, std::size_t period) const;

  LimbSpan limbs_;
  Spectrum spectrum_;
  // If the spectrum is for products modulo B^period - 1, that period.
  std::size_t period_ = 0;
};

// A guard limb is an extra limb at the low end of an estimate. If the estimate is out by at most this, the
// other limbs are right unless the guard is within as much of 0 or B.
inline constexpr Limb kMaxGuardError = 4;

// Drops the guard limb, and tells whether the rest is certainly right.
bool drop_guard_limb(Natural& estimate);

}  // namespace bc
