#include "number/limb_span.h"

namespace bc {
namespace {

// The kernel first finds powers of the base modulo the divisor, which takes as long as dividing this many
// limbs.
constexpr std::size_t kVectorDivisionLimbs = 24;

// a / (B / factor): multiplies by the factor, and drops a limb. Returns that limb. `out` may also lie below
// a.
Limb multiply_dropping_limb(Limb* out, LimbSpan a, Limb factor) {
  const std::uint64_t lowest = std::uint64_t{a[0]} * factor;
  out[a.size() - 1] = multiply_limb(out, a.subspan(1), factor, static_cast<Limb>(lowest / kLimbBase));
  return static_cast<Limb>(lowest % kLimbBase);
}

}  // namespace

std::uint64_t divide_word(Limb* out, LimbSpan a, std::uint64_t divisor, std::uint64_t remainder) {
  std::size_t size = a.size();
  if (size != 0 && remainder == 0 && divisor != 1 && divides_limb_base(divisor)) {
    const Limb lowest = multiply_dropping_limb(out, a, kLimbBase / static_cast<Limb>(divisor));
    return lowest * divisor / kLimbBase;
  }
  if (size >= kVectorDivisionLimbs && divisor < kVectorDivisorLimit) {
    return kernels().divide_word(out, a.data(), size, divisor, remainder);
  }
  const auto step = [&](std::uint64_t base, std::uint64_t digit) {
    const Uint128 value = Uint128{remainder} * base + digit;
    remainder = wide::high(value);
    return wide::divide_step(remainder, wide::low(value), divisor);
  };
  for (; size >= 2; size -= 2) {
    const std::uint64_t pair = step(kPairBase, std::uint64_t{a[size - 1]} * kLimbBase + a[size - 2]);
    out[size - 1] = static_cast<Limb>(pair / kLimbBase);
    out[size - 2] = static_cast<Limb>(pair % kLimbBase);
  }
  if (size != 0) out[0] = static_cast<Limb>(step(kLimbBase, a[0]));
  return remainder;
}

void shift_limbs(Limb* out, LimbSpan a, std::int64_t digits) {
  const auto count = static_cast<std::uint64_t>(digits < 0 ? -digits : digits);
  const std::size_t whole = count / kLimbDigits, rest = count % kLimbDigits;
  if (digits < 0) a = limbs_above(a, whole);
  if (a.empty()) return;
  if (digits > 0) out = write_zeros(out, whole);
  if (rest == 0) {
    copy_limbs(out, a);
  } else if (digits < 0) {
    multiply_dropping_limb(out, a, kLimbPowersOfTen[kLimbDigits - rest]);
  } else {
    out[a.size()] = multiply_limb(out, a, kLimbPowersOfTen[rest]);
  }
}

}  // namespace bc
