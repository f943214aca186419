// Sums, comparison, and changes of sign and scale.
#include <array>

#include "number/interrupt.h"
#include "number/value/long_form.h"
#include "number/value/result.h"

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
[[gnu::always_inline]] inline void add_aligned(Value& out, Operand x, Operand y) {
  const bool same_sign = x.label == y.label;
  if (same_sign ? x.limbs.size() < y.limbs.size() : compare_trimmed(x.limbs, y.limbs) < 0) std::swap(x, y);
  if (y.limbs.empty()) return set_limbs(out, x.limbs, x.label);
  if (same_sign) return add_magnitudes<false>(out, x.limbs, y.limbs, x.label);
  add_magnitudes<true>(out, x.limbs, y.limbs, x.label);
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
  add_aligned(out, x, y);
}

// Whether the two have one scale, and `a` has more limbs than `b`, which is short, can have.
[[gnu::always_inline]] inline bool outweighs(const Value& a, const Value& b) {
  return a.is_long() && b.is_short_of_scale(a.long_scale()) && a.long_limbs().size() >= kWideLimbs;
}

// add_magnitudes for a short number, as a fixed count of limbs, leading zeros and all. The sum then has no
// loop, and the limbs stay in registers.
template <bool kSubtracts, std::size_t kCount>
[[gnu::always_inline]] inline void add_fixed(Value& out, LimbSpan larger,
                                             const std::array<Limb, kCount>& limbs, ScaleAndSign label) {
  Box* const box = larger.size() > kCount ? box_for_short_sum<kSubtracts>(out, larger, limbs) : nullptr;
  if (box != nullptr) return add_in_box<kSubtracts>(out, box, larger, limbs, label);
  add_any_magnitudes<kSubtracts>(out, larger, std::array(limbs), label);
}

// For an `a` that outweighs `b`. The label is the result's.
template <bool kSubtracts>
[[gnu::noinline]] void add_short_magnitude(Value& out, LimbSpan a, const Value& b, ScaleAndSign label) {
  const Int128 mantissa = b.short_mantissa();
  auto size = static_cast<Uint128>(mantissa);
  if (mantissa < 0) [[unlikely]]
    size = -size;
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

[[gnu::always_inline]] inline Operand negated_if(bool negates, Operand x) {
  return {x.limbs, x.label.negated_if(negates)};
}

// For two numbers that are not zero.
[[gnu::noinline]] std::strong_ordering compare_unaligned(LimbSpan a, LimbSpan b, std::int64_t gap) {
  const std::int64_t lengths = scale_gap(count_digits(a), count_digits(b));
  if (lengths != gap) return lengths <=> gap;
  Scratch padded;
  return gap < 0 ? compare_trimmed(padded.shift(a, -gap), b) : compare_trimmed(a, padded.shift(b, gap));
}

[[gnu::always_inline]] inline int compare_operands(Operand x, Operand y, std::int64_t gap) {
  if (x.negative() != y.negative()) return x.negative() ? -1 : 1;
  const std::strong_ordering sizes = gap == 0 || x.limbs.empty() || y.limbs.empty()
                                         ? compare_trimmed(x.limbs, y.limbs)
                                         : compare_unaligned(x.limbs, y.limbs, gap);
  return sizes == 0 ? 0 : (sizes < 0) == x.negative() ? 1 : -1;
}

[[gnu::noinline]] int compare_any(const Value& a, const Value& b) {
  ShortLimbs a_room, b_room;
  const Operand x = operand(a, a_room), y = operand(b, b_room);
  return compare_operands(x, y, scale_gap(x.scale(), y.scale()));
}

// Gives `out` the limbs of `a` with another scale and sign.
void relabel(Value& out, const Value& a, LimbSpan limbs, ScaleAndSign label) {
  // With so few limbs the number may change form. Otherwise it shares a's box.
  if (limbs.size() < kWideLimbs) return set_limbs(out, limbs, label);
  out = a;
  out.relabel(label);
}

}  // namespace

template <bool kSubtracts>
void long_form::add(Value& out, const Value& a, const Value& b) {
  poll_interrupt();
  if (are_long_of_one_scale(a, b))
    return add_aligned(out, long_operand(a), negated_if(kSubtracts, long_operand(b)));
  if (outweighs(a, b)) return add_short(out, a.long_limbs(), a.long_label(), b, kSubtracts);
  if (outweighs(b, a)) return add_short(out, b.long_limbs(), b.long_label().negated_if(kSubtracts), a, false);
  add_any(out, a, b, kSubtracts);
}

template void long_form::add<false>(Value& out, const Value& a, const Value& b);
template void long_form::add<true>(Value& out, const Value& a, const Value& b);

int long_form::compare(const Value& a, const Value& b) {
  if (are_long_of_one_scale(a, b)) return compare_operands(long_operand(a), long_operand(b), 0);
  // A loop most often tests against zero or another short number.
  if (a.is_long() && (outweighs(a, b) || (b.is_word() && b.word() == 0 && !a.is_zero()))) {
    return a.long_is_negative() ? -1 : 1;
  }
  return compare_any(a, b);
}

void long_form::negate(Value& out, const Value& a) {
  ShortLimbs room;
  const Operand x = operand(a, room);
  relabel(out, a, x.limbs, x.label.negated_if(true));
}

void long_form::with_scale(Value& out, const Value& a, std::size_t places) {
  ShortLimbs room;
  const Operand x = operand(a, room);
  if (places == x.scale()) return relabel(out, a, x.limbs, x.label);
  set_shifted(out, x.limbs, scale_gap(places, x.scale()), {places, x.negative()});
}

void long_form::move_point(Value& out, const Value& a, std::int64_t places) {
  ShortLimbs room;
  const Operand x = operand(a, room);
  // Any move past this is refused alike, and the difference below cannot overflow.
  constexpr std::int64_t kFarthest = std::int64_t{4} * kMaxDigits;
  const std::int64_t scale = static_cast<std::int64_t>(x.scale()) - std::clamp(places, -kFarthest, kFarthest);
  if (scale < 0) return set_shifted(out, x.limbs, -scale, {0, x.negative()});
  require_digits_fit(static_cast<double>(scale));
  relabel(out, a, x.limbs, {static_cast<std::size_t>(scale), x.negative()});
}

}  // namespace bc
