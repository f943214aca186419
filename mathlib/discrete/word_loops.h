// The inner loops of arithmetic on spans of binary words.
#pragma once

#include <span>
#include <utility>

#include "mathlib/discrete/binary.h"
#include "number/value/wide.h"

namespace bc::mathlib {

// A sum of products of words, in three words.
class Column {
 public:
  void add_product(Word a, Word b) { add(Uint128{a} * b); }
  void add_twice(const Column& other) {
    add(other.low_ << 1);
    high_ += other.high_ << 1 | wide::high(other.low_) >> 63;
  }
  Word lowest() const { return wide::low(low_); }
  // Returns the lowest word, and keeps the others as the carry into the next column.
  Word shift() {
    const Word word = lowest();
    low_ = wide::pair(std::exchange(high_, 0), wide::high(low_));
    return word;
  }

 private:
  void add(Uint128 term) { high_ += add_carries(low_, term) ? 1 : 0; }

  Uint128 low_ = 0;
  Word high_ = 0;
};

// These change a.size() words of x by a * factor, and return the carry or the borrow.
inline Word add_multiple(Word* x, std::span<const Word> a, Word factor) {
  Word carry = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Uint128 sum = Uint128{a[i]} * factor + x[i] + carry;
    x[i] = wide::low(sum);
    carry = wide::high(sum);
  }
  return carry;
}

inline Word subtract_multiple(Word* x, std::span<const Word> a, Word factor) {
  Word borrow = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Uint128 term = Uint128{a[i]} * factor + borrow;
    borrow = wide::high(term) + (x[i] < wide::low(term) ? 1 : 0);
    x[i] -= wide::low(term);
  }
  return borrow;
}

// Leaves the remainder in the low words of x, whose last word is zero. The divisor has its top bit set, so a
// quotient estimated from the top words is at most 2 too large.
inline void take_remainder(std::span<Word> x, std::span<const Word> divisor) {
  for (std::size_t top = x.size(); top-- > divisor.size();) {
    Word rest = x[top];
    const Word quotient =
        rest < divisor.back() ? wide::divide_step(rest, x[top - 1], divisor.back()) : ~Word{0};
    Word* window = &x[top - divisor.size()];
    x[top] -= subtract_multiple(window, divisor, quotient);
    while (x[top] != 0) x[top] += add_multiple(window, divisor, 1);
  }
}

}  // namespace bc::mathlib
