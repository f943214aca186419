// Sums and differences. add_any takes any two numbers; long_form::add first picks out the pairs of forms that
// need no padding.
#include <array>

#include "number/interrupt.h"
#include "number/value/long_form/long_form.h"
#include "number/value/long_form/result.h"

namespace bc {
namespace {

// The limbs to set aside for larger + smaller, or larger - smaller. A carry is allowed for only if the top
// limbs could give one, so that a number that fills its box can stay there. Neither is empty.
template <bool kSubtracts>
std::size_t size_of_sum(LimbSpan larger, LimbSpan smaller) {
  return larger.size() + (!kSubtracts && larger.back() + smaller.back() >= kLimbBase - 1 ? 1 : 0);
}

template <bool kSubtracts>
[[gnu::always_inline]] inline void add_in_box(Value& out, Box* box, LimbSpan larger, LimbSpan smaller,
                                              ScaleAndSign label) {
  Limb* const limbs = box->limbs;
  std::size_t size = larger.size();
  const bool carries = add_or_subtract_limbs<kSubtracts>(limbs, larger, smaller) != 0;
  if (!kSubtracts && carries) {
    limbs[size++] = 1;
  } else if (!kSubtracts && limbs == larger.data() && size >= kWideLimbs) {
    // A running total that has grown in place keeps its length and its form.
    return out.relabel(label);
  }
  finish(out, box, size, label);
}

template <bool kSubtracts>
[[gnu::noinline]] void add_any_magnitudes(Value& out, LimbSpan larger, LimbSpan smaller, ScaleAndSign label) {
  Box* const box = box_for(out, size_of_sum<kSubtracts>(larger, smaller));
  add_in_box<kSubtracts>(out, box, larger, smaller, label);
}

// A box for the sum, if one is at hand and the sum is so short that it calls neither a kernel nor memmove.
template <bool kSubtracts>
[[gnu::always_inline]] inline Box* box_for_short_sum(Value& out, LimbSpan larger, LimbSpan smaller) {
  if (larger.size() >= kMemmoveLimbs || smaller.size() >= kVectorLimbs) return nullptr;
  return box_at_hand(out, size_of_sum<kSubtracts>(larger, smaller));
}

// Sets `out` to larger + smaller, or larger - smaller. `smaller` is not empty, has no more limbs, and is not
// the greater if it is subtracted.
template <bool kSubtracts>
[[gnu::noinline]] void add_magnitudes(Value& out, LimbSpan larger, LimbSpan smaller, ScaleAndSign label) {
  Box* const box = box_for_short_sum<kSubtracts>(out, larger, smaller);
  if (box == nullptr) return add_any_magnitudes<kSubtracts>(out, larger, smaller, label);
  add_in_box<kSubtracts>(out, box, larger, smaller, label);
}

// For operands of one scale.
[[gnu::always_inline]] inline void add_aligned(Value& out, LimbSpan a, ScaleAndSign a_label, LimbSpan b,
                                               ScaleAndSign b_label) {
  if (b.empty()) return set_limbs(out, a, a_label);
  if (a.empty()) return set_limbs(out, b, b_label);
  if (a_label == b_label) {
    return a.size() >= b.size() ? add_magnitudes<false>(out, a, b, a_label)
                                : add_magnitudes<false>(out, b, a, a_label);
  }
  compare_trimmed(a, b) >= 0 ? add_magnitudes<true>(out, a, b, a_label)
                             : add_magnitudes<true>(out, b, a, b_label);
}

[[gnu::noinline]] void add_any(Value& out, const Value& a, const Value& b, bool subtracts) {
  ShortLimbs a_room, b_room;
  Operand x = operand(a, a_room), y = operand(b, b_room);
  y.label = y.label.negated_if(subtracts);
  if (x.scale() < y.scale()) std::swap(x, y);
  Scratch padded;
  if (const std::int64_t zeros = scale_gap(x.scale(), y.scale()); zeros != 0) {
    require_shift_fits(y.limbs, zeros);
    y = {padded.shift(y.limbs, zeros), {x.scale(), y.negative()}};
  }
  add_aligned(out, x.limbs, x.label, y.limbs, y.label);
}

// add_magnitudes for a short number, as a fixed count of limbs, leading zeros and all. The sum then has no
// loop, and the limbs stay in registers.
template <bool kSubtracts, std::size_t kCount>
[[gnu::always_inline]] inline void add_fixed(Value& out, LimbSpan larger,
                                             const std::array<Limb, kCount>& limbs, ScaleAndSign label) {
  Box* const box = larger.size() > kCount ? box_for_short_sum<kSubtracts>(out, larger, limbs) : nullptr;
  if (box != nullptr) return add_in_box<kSubtracts>(out, box, larger, limbs, label);
  // Passing a copy keeps the original out of memory on the way above.
  add_any_magnitudes<kSubtracts>(out, larger, std::array(limbs), label);
}

// For an `a` that outweighs `b`. The label is the result's.
template <bool kSubtracts>
[[gnu::noinline]] void add_short_magnitude(Value& out, LimbSpan a, const Value& b, ScaleAndSign label) {
  const Int128 mantissa = b.short_mantissa();
  auto size = static_cast<Uint128>(mantissa);
  if (mantissa < 0) [[unlikely]] {
    size = -size;
  }
  if (size < kPairBase) {
    std::array<Limb, 2> limbs;
    store_pair(limbs.data(), wide::low(size));
    return add_fixed<kSubtracts>(out, a, limbs, label);
  }
  std::array<Limb, 4> limbs;
  split_into_four_limbs(limbs.data(), size);
  add_fixed<kSubtracts>(out, a, limbs, label);
}

// Sets `out` to a + b or a - b, for an `a` that outweighs `b` and has that label.
[[gnu::always_inline]] inline void add_short(Value& out, LimbSpan a, ScaleAndSign label, const Value& b,
                                             bool subtracts) {
  if ((label.negative() != b.short_is_negative()) != subtracts)
    return add_short_magnitude<true>(out, a, b, label);
  add_short_magnitude<false>(out, a, b, label);
}

}  // namespace

template <bool kSubtracts>
void long_form::add(Value& out, const Value& a, const Value& b) {
  poll_interrupt();
  if (are_long_of_one_scale(a, b)) {
    return add_aligned(out, a.long_limbs(), a.long_label(), b.long_limbs(),
                       b.long_label().negated_if(kSubtracts));
  }
  if (outweighs(a, b)) return add_short(out, a.long_limbs(), a.long_label(), b, kSubtracts);
  if (outweighs(b, a)) return add_short(out, b.long_limbs(), b.long_label().negated_if(kSubtracts), a, false);
  add_any(out, a, b, kSubtracts);
}

template void long_form::add<false>(Value& out, const Value& a, const Value& b);
template void long_form::add<true>(Value& out, const Value& a, const Value& b);

}  // namespace bc
