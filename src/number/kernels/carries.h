// Carry propagation, a vector at a time. B is the limb base.
#pragma once

#include "number/kernels/vectors.h"

namespace bc::BC_ISA {

// Moves small carries, which may be negative, one lane up, through vector after vector.
class CarryChain {
 public:
  explicit CarryChain(Limb carry = 0) : below_(all_limbs(carry)) {}

  [[gnu::always_inline]] Limbs next(Limbs kept, Limbs carries) {
    const Limbs sum = kept + shift_in(below_, carries);
    below_ = carries;
    // A carry causes another only at a limb next to 0 or B, which is rare outside runs of zeros and nines.
    return settled(sum, any_at_least(sum, kLimbBase));
  }

  // The same where nothing is negative, which is quicker to test.
  [[gnu::always_inline]] Limbs next_unsigned(Limbs kept, Limbs carries) {
    const Limbs sum = kept + shift_in(below_, carries);
    below_ = carries;
    return settled(sum, any_negative(kLimbBase - 1 - sum));
  }

  // For lanes in [0, 2B).
  [[gnu::always_inline]] Limbs next_sum(Limbs sum) {
    const Limbs reduced = sum - kLimbBase;
    return next_unsigned(reduced < sum ? reduced : sum, (kLimbBase - 1 - sum) >> 31);
  }

  // For lanes in (-B, B).
  [[gnu::always_inline]] Limbs next_difference(Limbs difference) {
    const Limbs raised = difference + kLimbBase, borrows = Limbs(SignedLimbs(difference) >> 31);
    const Limbs sum = (raised < difference ? raised : difference) + shift_in(below_, borrows);
    below_ = borrows;
    return settled(sum, any_negative(sum));
  }

  // For lanes in [-B, B].
  [[gnu::always_inline]] Limbs next_signed(Limbs digits) {
    const Limbs raised = digits + kLimbBase;
    return next(raised < digits ? raised : digits, Limbs(SignedLimbs(digits) >> 31));
  }

 private:
  static constexpr std::int32_t kBase = kLimbBase;

  // Brings signed lanes from [-B, 2B - 1) into [0, B). One more step of carrying mends a lane that was next
  // to 0 or B by chance, and a run of zeros or nines is quicker lane by lane.
  [[gnu::always_inline]] Limbs settled(Limbs sum, bool is_out_of_range) {
    if (!is_out_of_range) [[likely]] {
      return sum;
    }
    // A comparison of vectors gives -1 where it holds.
    const auto carries = Limbs((SignedLimbs(sum) < 0) - (SignedLimbs(sum) >= kBase));
    sum += shift_in(Limbs{}, carries) - carries * kLimbBase;
    below_ += carries;
    return any_at_least(sum, kLimbBase) ? rippled(sum) : sum;
  }

  [[gnu::always_inline]] Limbs rippled(Limbs sum) {
    std::int32_t lanes[kLimbLanes], carry = 0;
    store(lanes, sum);
#pragma GCC unroll 1
    for (std::int32_t& lane : lanes) {
      lane += carry;
      carry = (lane >= kBase) - (lane < 0);
      lane -= carry * kBase;
    }
    below_ += all_limbs(carry);
    return load<Limbs>(lanes);
  }

  // The carries out of the vector below. Only the top lane's is still to be added.
  Limbs below_;
};

// Sums of limb products, one column of a long multiplication in each lane. They may pass 2^64.
struct Columns {
  // The sum modulo 2^64.
  Words low{};
  // The sum / 2^32, too small by less than the number of parts added.
  Words high{};

  void add(Words part) {
    low += part;
    high += part >> 32;
  }
};

// Turns columns into limbs, through vector after vector.
class ColumnChain {
 public:
  // Each column is at most kMaxSchoolbookLimbs * B^2, and its `high` is short by at most 96.
  [[gnu::always_inline]] Limbs next(const Columns& even, const Columns& odd) {
    const Split even_parts = split_roughly(even), odd_parts = split_roughly(odd);
    const Split even_limbs = split_exactly(even_parts.kept + shift_in(below_, odd_parts.carry));
    const Split odd_limbs = split_exactly(odd_parts.kept + even_parts.carry);
    below_ = odd_parts.carry;
    return chain_.next(join_limbs(even_limbs.kept, odd_limbs.kept),
                       join_limbs(even_limbs.carry, odd_limbs.carry));
  }

  [[gnu::always_inline]] Limbs next(Words even, Words odd) {
    return next(Columns{even, even >> 32}, Columns{odd, odd >> 32});
  }

 private:
  // kept + carry * B.
  struct Split {
    Words kept;
    Words carry;
  };

  // Just under 2^61 / B, by less than 1/4.
  static constexpr std::uint64_t kInverse = (std::uint64_t{1} << 61) / kLimbBase;
  static_assert((std::uint64_t{1} << 61) % kLimbBase < kLimbBase / 4);

  static constexpr double kMaxCarry = double{kMaxSchoolbookLimbs} * kLimbBase;
  static_assert(kMaxCarry / 128 < 0x1p32 && kMaxCarry * kLimbBase / 0x1p37 < 0x1p32);
  // The estimate loses (96 + 32) * 2^32 in `high`, and 1/2 + 1 steps of 128 B in the product and the shift.
  static constexpr double kMaxKept = 128 * 0x1p32 + 1.5 * 128 * kLimbBase;

  static Split split_roughly(const Columns& columns) {
    const Words steps = multiply_halves(columns.high >> 5, all_words(kInverse)) >> 31;
    return {columns.low - (multiply_halves(steps, all_words(kLimbBase)) << 7), steps << 7};
  }

  // With d = B / 2^9, (x * ceil(2^52 / d)) >> 52 is x / d while x * (ceil(2^52 / d) * d - 2^52) < 2^52.
  static constexpr double kRoundingExcess = (kInverse + 1) * (kLimbBase >> 9) - (std::uint64_t{1} << 52);
  static_assert((kMaxKept + kMaxCarry) / 512 < 0x1p32 &&
                (kMaxKept + kMaxCarry) / 512 * kRoundingExcess < 0x1p52);

  static Split split_exactly(Words sum) {
    const Words carry = multiply_halves(sum >> 9, all_words(kInverse + 1)) >> 52;
    return {sum - multiply_halves(carry, all_words(kLimbBase)), carry};
  }

  Words below_{};
  CarryChain chain_;
};

}  // namespace bc::BC_ISA
