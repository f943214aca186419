// Quotients and remainders.
#include "number/interrupt.h"
#include "number/natural/short_division.h"
#include "number/value/long_form/long_form.h"
#include "number/value/long_form/result.h"

namespace bc {
namespace {

// Whether operands of these sizes are divided here. Longer ones are left to Natural, which has the quicker
// methods for them and polls for interrupts.
bool is_short_division(std::size_t size, std::size_t divisor_size) {
  return size <= (divisor_size <= kWordDivisorLimbs ? kMaxUnpolledLimbs : kMaxShortDividendLimbs);
}

[[gnu::noinline]] void divide_by_word(Value& out, LimbSpan a, std::uint64_t divisor, ScaleAndSign label) {
  Box* const box = box_for(out, a.size());
  divide_word(box->limbs, a, divisor);
  finish(out, box, a.size(), label);
}

// As in 1 / 7. The dividend is padded where the quotient will be, which halves the memory.
void divide_padded_by_word(Value& out, LimbSpan a, std::int64_t padding, std::uint64_t divisor,
                           ScaleAndSign label) {
  const std::size_t size = shifted_size(a.size(), padding);
  Box* const box = Box::make(size);
  shift_limbs(box->limbs, a, padding);
  divide_word(box->limbs, {box->limbs, size}, divisor);
  finish(out, box, size, label);
}

// `a` is not empty.
[[gnu::noinline]] void modulo_by_word(Value& out, LimbSpan a, std::uint64_t divisor, ScaleAndSign label) {
  Scratch quotient;
  const auto rest = static_cast<std::int64_t>(divides_limb_base(divisor)
                                                  ? a[0] % static_cast<Limb>(divisor)
                                                  : divide_word(quotient.reserve(a.size()), a, divisor));
  if (label.scale() <= Value::kMaxShortScale) {
    return out.set_word(label.negative() ? -rest : rest, static_cast<unsigned>(label.scale()));
  }
  Limb limbs[kWordDivisorLimbs];
  store_pair(limbs, rest);
  set_limbs(out, limbs, label);
}

[[gnu::noinline]] void divide_as_naturals(Value& out, LimbSpan a, LimbSpan b, ScaleAndSign label) {
  set_natural(out, Natural::borrowing(a) / Natural::borrowing(b), label);
}

[[gnu::noinline]] void modulo_as_naturals(Value& out, LimbSpan a, LimbSpan b, ScaleAndSign label) {
  set_natural(out, Natural::borrowing(a) % Natural::borrowing(b), label);
}

[[gnu::noinline]] void divide_by_limbs(Value& out, LimbSpan a, LimbSpan b, ScaleAndSign label) {
  Limb quotient[kMaxShortDividendLimbs];
  short_quotient(quotient, a, b);
  set_limbs(out, {quotient, a.size() - b.size() + 1}, label);
}

[[gnu::noinline]] void modulo_by_limbs(Value& out, LimbSpan a, LimbSpan b, ScaleAndSign label) {
  Limb remainder[kShortRemainderRoom];
  short_remainder(remainder, a, b);
  set_limbs(out, {remainder, b.size()}, label);
}

// These two set `out` to a / b or a % b units. b is not zero.
void divide_magnitudes(Value& out, LimbSpan a, LimbSpan b, ScaleAndSign label) {
  if (a.size() < b.size()) return set_limbs(out, {}, label);
  if (!is_short_division(a.size(), b.size())) return divide_as_naturals(out, a, b, label);
  if (b.size() <= kWordDivisorLimbs) return divide_by_word(out, a, limb_pair(b, 0), label);
  const std::optional<Limb> limb = label.scale() == 0 ? one_limb_quotient(a, b) : std::nullopt;
  if (!limb) return divide_by_limbs(out, a, b, label);
  out.set_word(label.negative() ? -std::int64_t{*limb} : std::int64_t{*limb});
}

[[gnu::always_inline]] inline void modulo_magnitudes(Value& out, LimbSpan a, LimbSpan b, ScaleAndSign label) {
  if (a.size() < b.size()) return set_limbs(out, a, label);
  if (!is_short_division(a.size(), b.size())) return modulo_as_naturals(out, a, b, label);
  if (b.size() <= kWordDivisorLimbs) return modulo_by_word(out, a, limb_pair(b, 0), label);
  modulo_by_limbs(out, a, b, label);
}

[[gnu::noinline]] void divide_any(Value& out, const Value& a, const Value& b, std::size_t scale) {
  ShortLimbs a_room, b_room;
  const Operand x = operand(a, a_room), y = operand(b, b_room);
  if (y.limbs.empty()) throw MathError("Divide by zero");
  const ScaleAndSign label(scale, x.negative() != y.negative());
  // Limbs of zeros at the divisor's end cancel as many of the padding.
  const std::size_t zeros = count_low_zeros(y.limbs);
  const LimbSpan divisor = y.limbs.subspan(zeros);
  const std::int64_t padding =
      dividend_padding(x.scale(), y.scale(), scale) - static_cast<std::int64_t>(zeros * kLimbDigits);
  if (divisor.size() == 1 && divisor[0] == 1) return set_shifted(out, x.limbs, padding, label);
  // The quotient has as many digits as this shift would give, or one more.
  if (padding > 0) require_shift_fits(x.limbs, padding - static_cast<std::int64_t>(count_digits(divisor)));
  if (divisor.size() <= kWordDivisorLimbs && padding > 0 &&
      shifted_size(x.limbs.size(), padding) <= kMaxUnpolledLimbs) {
    return divide_padded_by_word(out, x.limbs, padding, limb_pair(divisor, 0), label);
  }
  Scratch padded;
  divide_magnitudes(out, padded.shift(x.limbs, padding), divisor, label);
}

// a - (a / b) * b is the remainder of a by b / 10^scale, so the coarser of those two is padded to the other.
[[gnu::noinline]] void modulo_any(Value& out, const Value& a, const Value& b, std::size_t scale) {
  ShortLimbs a_room, b_room;
  const Operand x = operand(a, a_room), y = operand(b, b_room);
  if (y.limbs.empty()) throw MathError("Modulo by zero");
  const std::int64_t padding = dividend_padding(x.scale(), y.scale(), scale);
  Scratch padded;
  if (padding > 0) {
    require_digits_fit(static_cast<double>(scale + y.scale()));
    require_shift_fits(x.limbs, padding);
    return modulo_magnitudes(out, padded.shift(x.limbs, padding), y.limbs, {scale + y.scale(), x.negative()});
  }
  // A divisor that would be far longer than the dividend is not written out.
  if (shifted_size(y.limbs.size(), -padding) > x.limbs.size() + 1) return set_limbs(out, x.limbs, x.label);
  modulo_magnitudes(out, x.limbs, padded.shift(y.limbs, -padding), x.label);
}

// The commonest divisions need no padding: a long dividend at the quotient's scale, and a whole divisor.
[[gnu::always_inline]] inline bool needs_no_padding(const Value& a, std::size_t scale) {
  return a.is_long() && a.long_scale() == scale && a.long_limbs().size() - 1 < kMaxUnpolledLimbs;
}

[[gnu::always_inline]] inline bool is_word_divisor(const Value& b) {
  return b.is_integer_word() && b.word() > 1 && b.word() < static_cast<std::int64_t>(kPairBase);
}

// A long whole number is not zero.
[[gnu::always_inline]] inline bool is_long_divisor(const Value& b) {
  return b.is_long() && b.long_scale() == 0 && b.long_limbs()[0] != 0;
}

}  // namespace

void long_form::divide(Value& out, const Value& a, const Value& b, std::size_t scale) {
  poll_interrupt();
  if (needs_no_padding(a, scale)) {
    const Operand x = long_operand(a);
    if (is_word_divisor(b)) return divide_by_word(out, x.limbs, b.word(), x.label);
    if (is_long_divisor(b)) {
      return divide_magnitudes(out, x.limbs, b.long_limbs(), x.label.negated_if(b.long_is_negative()));
    }
  }
  divide_any(out, a, b, scale);
}

void long_form::modulo(Value& out, const Value& a, const Value& b, std::size_t scale) {
  poll_interrupt();
  if (needs_no_padding(a, scale)) {
    const Operand x = long_operand(a);
    if (is_word_divisor(b)) return modulo_by_word(out, x.limbs, b.word(), x.label);
    if (is_long_divisor(b)) return modulo_magnitudes(out, x.limbs, b.long_limbs(), x.label);
  }
  modulo_any(out, a, b, scale);
}

}  // namespace bc
