// Quotients and remainders.
#include "number/interrupt.h"
#include "number/natural/residue_table.h"
#include "number/natural/short_division.h"
#include "number/value/long_form.h"
#include "number/value/operand.h"

namespace bc {
namespace {

// The digits by which a is padded, or cut if that is negative, to make the dividend.
std::int64_t padding(const Operand& a, const Operand& b, std::size_t scale) {
  return static_cast<std::int64_t>(scale) + static_cast<std::int64_t>(b.scale) -
         static_cast<std::int64_t>(a.scale);
}

[[gnu::always_inline]] inline void set_limbs(Value& out, LimbSpan limbs, std::size_t scale, bool negative) {
  if (limbs.size() < kPairLimbs && out.try_set_short(limbs, scale, negative)) return;
  Result result(out, limbs.size());
  copy_limbs(result.limbs(), limbs);
  result.finish(scale, negative);
}

// Whether operands of these sizes are divided here, and not by Decimal.
bool is_direct(std::size_t size, std::size_t divisor_size) {
  return divisor_size != 0 && size <= (divisor_size <= 2 ? kMaxLinearLimbs : kMaxShortDividendLimbs);
}

void divide_by_word(Value& out, LimbSpan a, std::int64_t digits, std::uint64_t divisor, std::size_t scale,
                    bool negative) {
  if (divisor == 1) return set_shifted(out, a, digits, scale, negative);
  const std::size_t size = shifted_size(a.size(), digits);
  Result quotient = digits > 0 ? Result(out, size, Result::Apart{}) : Result(out, size);
  if (digits != 0) {
    shift_limbs(quotient.limbs(), a, digits);
    a = {quotient.limbs(), size};
  }
  divide_word(quotient.limbs(), a, divisor);
  quotient.finish(scale, negative);
}

// `a` is not empty.
std::uint64_t remainder_by_word(LimbSpan a, std::uint64_t divisor) {
  if (divides_limb_base(divisor)) return a[0] % static_cast<Limb>(divisor);
  Scratch quotient;
  return divide_word(quotient.reserve(a.size()), a, divisor);
}

// Writes as many limbs as b has. `a` has no fewer, and `out` has room for ResidueTable::kMaxWidth.
void find_remainder(Limb* out, LimbSpan a, LimbSpan b) {
  if (b.size() <= 2) {
    const std::uint64_t rest = remainder_by_word(a, limb_pair(b, 0));
    out[0] = static_cast<Limb>(rest % kLimbBase);
    out[1] = static_cast<Limb>(rest / kLimbBase);
  } else if (const ResidueTable* table = ResidueTable::find(b, a.size())) {
    table->reduce(out, a);
  } else {
    Scratch quotient;
    short_divide(quotient.reserve(a.size()), out, a, b);
  }
}

[[gnu::noinline]] void divide_any(Value& out, const Value& a, const Value& b, std::size_t scale) {
  const Operand x(a), y(b);
  const bool negative = x.negative != y.negative;
  const std::size_t zeros = count_low_zeros(y.limbs);
  const LimbSpan divisor = y.limbs.subspan(zeros);
  const std::int64_t digits = padding(x, y, scale) - static_cast<std::int64_t>(zeros * kLimbDigits);
  if (!is_direct(shifted_size(x.limbs.size(), digits), divisor.size())) {
    return out.set(bc::divide(*DecimalView(a), *DecimalView(b), scale));
  }
  if (divisor.size() <= 2)
    return divide_by_word(out, x.limbs, digits, limb_pair(divisor, 0), scale, negative);
  Scratch padded;
  const LimbSpan dividend = padded.shift(x.limbs, digits);
  if (dividend.size() < divisor.size()) return set_shifted(out, {}, 0, scale, false);
  Limb limbs[kMaxShortDividendLimbs];
  short_divide(limbs, nullptr, dividend, divisor);
  const LimbSpan quotient(limbs, dividend.size() - divisor.size() + 1);
  set_limbs(out, quotient, scale, negative);
}

[[gnu::noinline]] void modulo_any(Value& out, const Value& a, const Value& b, std::size_t scale) {
  const Operand x(a), y(b);
  // At the result's scale, it is the remainder of a by b / 10^scale. One of the two is padded to that scale.
  const std::int64_t digits = padding(x, y, scale);
  const std::int64_t a_digits = std::max<std::int64_t>(digits, 0), b_digits = a_digits - digits;
  const std::size_t kept = x.scale + static_cast<std::size_t>(a_digits);
  const std::size_t divisor_size = shifted_size(y.limbs.size(), b_digits);
  if (kept > kMaxLinearLimbs || divisor_size > kMaxShortDividendLimbs ||
      !is_direct(shifted_size(x.limbs.size(), a_digits), divisor_size)) {
    return out.set(bc::modulo(*DecimalView(a), *DecimalView(b), scale));
  }
  Scratch padded;
  const LimbSpan dividend = padded.shift(x.limbs, a_digits), divisor = padded.shift(y.limbs, b_digits);
  if (dividend.size() < divisor.size()) return set_shifted(out, dividend, 0, kept, x.negative);
  // Where the divisor ends in zeros, the dividend's limbs go through as they are.
  const std::size_t zeros = count_low_zeros(divisor);
  Limb limbs[kMaxShortDividendLimbs + ResidueTable::kMaxWidth];
  copy_limbs(limbs, dividend.first(zeros));
  find_remainder(limbs + zeros, dividend.subspan(zeros), divisor.subspan(zeros));
  const LimbSpan remainder(limbs, divisor.size());
  set_limbs(out, remainder, kept, x.negative);
}

// As in a series, or in taking a number apart: a long dividend that needs no padding, and a whole divisor.
bool suits_word(const Value& a, const Value& b, std::size_t scale) {
  return b.is_integer_word() && static_cast<std::uint64_t>(b.word()) - 1 < kPairBase - 1 && a.is_long() &&
         a.long_scale() == scale && a.long_limbs().size() - 1 < kMaxLinearLimbs;
}

[[gnu::noinline]] void modulo_by_word(Value& out, const Value& a, std::uint64_t divisor) {
  const auto rest = static_cast<std::int64_t>(remainder_by_word(a.long_limbs(), divisor));
  out.set_word(a.long_is_negative() ? -rest : rest);
}

}  // namespace

void long_form::divide(Value& out, const Value& a, const Value& b, std::size_t scale) {
  poll_interrupt();
  if (!suits_word(a, b, scale)) return divide_any(out, a, b, scale);
  divide_by_word(out, a.long_limbs(), 0, b.word(), scale, a.long_is_negative());
}

void long_form::modulo(Value& out, const Value& a, const Value& b, std::size_t scale) {
  poll_interrupt();
  if (scale == 0 && suits_word(a, b, scale)) return modulo_by_word(out, a, b.word());
  modulo_any(out, a, b, scale);
}

}  // namespace bc
