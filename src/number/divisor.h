// Division by a number of two or more limbs. B is the limb base.
#pragma once

#include "number/factor.h"

namespace bc {

// A divisor with what is worth computing once for it: for long ones, a reciprocal by Newton's iteration.
// It refers to its limbs, which must outlive it. Several threads may divide by it at once.
class Divisor {
 public:
  // Suited to `uses` quotients of about that many limbs each, and right for any.
  Divisor(LimbSpan limbs, std::size_t quotient_size, std::size_t uses = 1);
  Divisor(const Divisor&) = delete;
  Divisor& operator=(const Divisor&) = delete;

  Division divide(LimbSpan a) const { return divide(a, true); }
  Natural quotient(LimbSpan a) const { return divide(a, false).quotient; }

 private:
  Division divide(LimbSpan a, bool wants_remainder) const;
  Division divide_in_blocks(LimbSpan a, bool wants_remainder) const;

  LimbSpan limbs_;
  // The limbs of quotient that one multiplication by the reciprocal gives; zero for long division.
  std::size_t block_size_ = 0;
  Natural reciprocal_;
  Factor by_reciprocal_;
  Factor by_divisor_;
};

// a / b and its remainder, from an estimate of the quotient that is at most a few units out.
Division correct_quotient(Natural estimate, Shifted a, LimbSpan b, const Factor& by_b);

}  // namespace bc
