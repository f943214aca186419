// Division by a number of two or more limbs. B is the limb base.
#pragma once

#include "number/natural/prepared_multiplier.h"

namespace bc {

// Whether `total` limbs of quotients by a divisor of that size are quickest by long_divide.
bool suits_long_division(std::size_t divisor_size, std::size_t total);

// As PreparedDivisor::divide, for a divisor of at most kMaxLongDivisionLimbs that is no longer than a.
void long_divide(LimbSpan a, LimbSpan b, Natural& quotient, Natural* remainder);

// A divisor with what is worth computing once for it: for long ones, a reciprocal by Newton's iteration.
// It refers to its limbs, which must outlive it. Several threads may divide by it at once.
class PreparedDivisor {
 public:
  // Suited to `uses` quotients of about that many limbs each, and right for any.
  PreparedDivisor(LimbSpan limbs, std::size_t quotient_size, std::size_t uses = 1);
  PreparedDivisor(const PreparedDivisor&) = delete;
  PreparedDivisor& operator=(const PreparedDivisor&) = delete;

  Division divide(LimbSpan a) const;
  // The same into results that start as zero, since a short Natural is slow to move just after it was
  // written. The remainder may be null.
  void divide(LimbSpan a, Natural& quotient, Natural* remainder) const;

 private:
  void divide_in_blocks(LimbSpan a, Natural& quotient, Natural* remainder) const;

  LimbSpan limbs_;
  // The limbs of quotient that one multiplication by the reciprocal gives; zero for long division.
  std::size_t block_size_ = 0;
  Natural reciprocal_;
  PreparedMultiplier by_reciprocal_;
  PreparedMultiplier by_divisor_;
};

// Makes an estimate of a / b exact, and returns the remainder. The estimate is at most a few units out.
Natural correct_quotient(Natural& estimate, LimbSpan a, LimbSpan b, const PreparedMultiplier& by_b);

}  // namespace bc
