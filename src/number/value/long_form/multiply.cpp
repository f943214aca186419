// Products. Each private function sets `out` to a * b units, less `dropped` digits if it takes that count.
#include "number/natural/multiply.h"
#include "number/interrupt.h"
#include "number/natural/short_product.h"
#include "number/value/long_form/long_form.h"
#include "number/value/long_form/result.h"

namespace bc {
namespace {

// With longer factors, Natural's allocation is nothing beside the product, and it can skip the dropped
// digits.
constexpr std::size_t kMaxFactorLimbs = 48;

[[gnu::noinline]] void multiply_as_naturals(Value& out, LimbSpan a, LimbSpan b, std::size_t dropped,
                                            ScaleAndSign label) {
  const Natural x = Natural::borrowing(a), y = Natural::borrowing(b);
  if (a.size() + b.size() > kSafeLimbs)
    require_digits_fit(x.log10() + y.log10() - static_cast<double>(dropped));
  set_natural(out, dropped == 0 ? x * y : multiply_shifted_down(x, y, dropped), label);
}

[[gnu::noinline]] void multiply_in_new_box(Value& out, LimbSpan a, LimbSpan b, ScaleAndSign label) {
  const std::size_t size = a.size() + b.size();
  // multiply_limbs may throw, so the box needs an owner meanwhile.
  Value product;
  product.set_long(Box::make(size), label);
  Box* const box = product.unshared_box();
  multiply_limbs(box->limbs, a, b);
  finish(product, box, size, label);
  out.swap(product);
}

[[gnu::noinline]] void multiply_by_any_limb(Value& out, LimbSpan a, Limb b, ScaleAndSign label) {
  Box* const box = box_for(out, a.size() + 1);
  box->limbs[a.size()] = multiply_limb(box->limbs, a, b);
  finish(out, box, a.size() + 1, label);
}

// As in x * 1.05. Fewer digits are dropped than `a` has room for.
[[gnu::noinline]] void multiply_by_limb_and_drop(Value& out, LimbSpan a, Limb b, std::size_t dropped,
                                                 ScaleAndSign label) {
  if (a.size() < kWideLimbs) {
    // The product is likely to be short, and to need no box.
    Limb limbs[kWideLimbs];
    return set_limbs(out, {limbs, multiply_limb_shifted_down(limbs, a, b, dropped)}, label);
  }
  Box* const box = box_for(out, a.size() + 1);
  finish(out, box, multiply_limb_shifted_down(box->limbs, a, b, dropped), label);
}

// A short product into a box that is at hand makes no call, as in Euclid's algorithm.
[[gnu::noinline]] void multiply_by_limb(Value& out, LimbSpan a, Limb b, ScaleAndSign label) {
  Box* const box = a.size() < kVectorLimbs ? box_at_hand(out, a.size() + 1) : nullptr;
  if (box == nullptr) return multiply_by_any_limb(out, a, b, label);
  Limb* const limbs = box->limbs;
  const Limb top = limbs[a.size()] = multiply_limb(limbs, a, b);
  finish(out, box, a.size() + (top != 0 ? 1 : 0), label);
}

// b is not the longer.
[[gnu::noinline]] void multiply_then_drop(Value& out, LimbSpan a, LimbSpan b, std::size_t dropped,
                                          ScaleAndSign label) {
  const std::size_t size = a.size() + b.size();
  Scratch scratch;
  Limb* const product = scratch.reserve(size);
  multiply_limbs(product, a, b);
  set_shifted(out, without_leading_zeros({product, size}), -static_cast<std::int64_t>(dropped), label);
}

// A short number at a large scale ends in zeros. Whole limbs of them go in place of digits to be dropped.
[[gnu::always_inline]] inline void cancel_zeros(LimbSpan& factor, std::size_t& dropped) {
  if (factor.empty() || factor[0] != 0) return;
  // The top limb is not zero, so the count stops there.
  std::size_t zeros = 1;
  while (factor[zeros] == 0) ++zeros;
  if (zeros * kLimbDigits > dropped) zeros = dropped / kLimbDigits;
  factor = factor.subspan(zeros);
  dropped -= zeros * kLimbDigits;
}

[[gnu::always_inline]] inline void multiply_and_drop(Value& out, LimbSpan a, LimbSpan b, std::size_t dropped,
                                                     ScaleAndSign label) {
  cancel_zeros(a, dropped);
  cancel_zeros(b, dropped);
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() > kMaxFactorLimbs || a.size() > kMaxUnpolledLimbs)
    return multiply_as_naturals(out, a, b, dropped, label);
  if (b.size() == 1 && dropped < a.size() * kLimbDigits)
    return multiply_by_limb_and_drop(out, a, b[0], dropped, label);
  multiply_then_drop(out, a, b, dropped, label);
}

[[gnu::noinline]] void multiply_exactly(Value& out, LimbSpan a, LimbSpan b, ScaleAndSign label) {
  if (a.size() < b.size()) std::swap(a, b);
  const std::size_t size = a.size() + b.size();
  if (suits_short_product(a.size(), b.size())) {
    Box* const box = box_for(out, size);
    multiply_short(box->limbs, a, b);
    return finish(out, box, size, label);
  }
  if (b.size() > kMaxFactorLimbs || size > kMaxUnpolledLimbs)
    return multiply_as_naturals(out, a, b, 0, label);
  if (b.size() == 1) return multiply_by_limb(out, a, b[0], label);
  multiply_in_new_box(out, a, b, label);
}

[[gnu::noinline]] void multiply_any(Value& out, const Value& a, const Value& b, std::size_t scale) {
  ShortLimbs a_room, b_room;
  const Operand x = operand(a, a_room), y = operand(b, b_room);
  const std::size_t kept = product_scale(x.scale(), y.scale(), scale), dropped = x.scale() + y.scale() - kept;
  const ScaleAndSign label(kept, x.negative() != y.negative());
  if (dropped == 0) return multiply_exactly(out, x.limbs, y.limbs, label);
  multiply_and_drop(out, x.limbs, y.limbs, dropped, label);
}

// Whether `a` is long and `b` a whole number of one limb.
[[gnu::always_inline]] inline bool suits_one_limb(const Value& a, const Value& b) {
  return b.is_integer_word() && b.word() < kLimbBase && b.word() > -std::int64_t{kLimbBase} && a.is_long() &&
         a.long_limbs().size() < kMaxUnpolledLimbs;
}

[[gnu::always_inline]] inline void multiply_by_word(Value& out, Operand x, std::int64_t factor) {
  multiply_by_limb(out, x.limbs, static_cast<Limb>(std::abs(factor)), x.label.negated_if(factor < 0));
}

}  // namespace

void long_form::multiply(Value& out, const Value& a, const Value& b, std::size_t scale) {
  poll_interrupt();
  // A product by a whole number has the other factor's scale.
  if (a.is_long() && b.is_long() && b.long_scale() == 0) {
    return multiply_exactly(out, a.long_limbs(), b.long_limbs(),
                            a.long_label().negated_if(b.long_is_negative()));
  }
  if (suits_one_limb(a, b)) return multiply_by_word(out, long_operand(a), b.word());
  if (suits_one_limb(b, a)) return multiply_by_word(out, long_operand(b), a.word());
  multiply_any(out, a, b, scale);
}

}  // namespace bc
