#include "number/natural/short_division.h"

#include "number/natural/residue_table.h"

namespace bc {
namespace {

// Where the divisor ends in zeros, the dividend's limbs go through as they are.
[[gnu::noinline]] void remainder_above_zeros(Limb* out, LimbSpan a, LimbSpan b) {
  const std::size_t zeros = count_low_zeros(b);
  copy_limbs(out, a.first(zeros));
  a = a.subspan(zeros);
  b = b.subspan(zeros);
  if (b.size() > kWordDivisorLimbs) return short_remainder(out + zeros, a, b);
  const std::uint64_t divisor = limb_pair(b, 0);
  Limb quotient[kMaxShortDividendLimbs];
  store_pair(out + zeros, divides_limb_base(divisor) ? a[0] % divisor : divide_word(quotient, a, divisor));
}

[[gnu::noinline]] void subtract_multiple(Limb* out, LimbSpan a, LimbSpan b, Limb quotient) {
  if (quotient == 0) return copy_limbs(out, a.first(b.size()));
  multiply_limb(out, b, quotient);
  subtract_limbs(out, a.first(b.size()), {out, b.size()});
}

}  // namespace

void short_remainder(Limb* out, LimbSpan a, LimbSpan b) {
  if (b[0] == 0) return remainder_above_zeros(out, a, b);
  if (const std::optional<Limb> quotient = one_limb_quotient(a, b))
    return subtract_multiple(out, a, b, *quotient);
  if (const ResidueTable* table = ResidueTable::find(b, a.size())) return table->reduce(out, a);
  Limb quotient[kMaxShortDividendLimbs];
  kernels().long_divide(quotient, out, a.data(), a.size(), b.data(), b.size());
}

}  // namespace bc
