#include "number/limb_span.h"

namespace bc {
namespace {

// The kernel's set-up, finding powers of B modulo the divisor, takes as long as dividing this many limbs.
constexpr std::size_t kVectorDivisionLimbs = 24;

// a / (B / factor), as a * factor less its lowest limb, which is returned. `out` may also lie below a.
[[gnu::always_inline]] inline Limb multiply_dropping_limb(Limb* out, LimbSpan a, Limb factor) {
  const std::uint64_t lowest = std::uint64_t{a[0]} * factor;
  const std::uint64_t carry = divide_by_base(lowest);
  out[a.size() - 1] = multiply_limb(out, a.subspan(1), factor, static_cast<Limb>(carry));
  return static_cast<Limb>(lowest - carry * kLimbBase);
}

}  // namespace

std::size_t multiply_limb_shifted_down(Limb* out, LimbSpan a, Limb factor, std::size_t digits) {
  const std::size_t whole = digits / kLimbDigits, size = a.size() + 1 - whole;
  if (a.size() >= 2 * kVectorLimbs) {
    out[a.size()] = multiply_limb(out, a, factor);
    shift_limbs(out, {out, a.size() + 1}, -static_cast<std::int64_t>(digits));
    return size;
  }
  // One pass does both. The factor is padded to two limbs, so that only whole limbs are left to drop.
  const std::uint64_t padded = std::uint64_t{factor} * kLimbPowersOfTen[kLimbDigits - digits % kLimbDigits];
  const std::uint64_t high = divide_by_base(padded), low = padded - high * kLimbBase;
  std::uint64_t above = 0;
  const auto next = [&](std::uint64_t limb) {
    const std::uint64_t column = limb * low + above, carry = divide_by_base(column);
    above = carry + limb * high;
    return static_cast<Limb>(column - carry * kLimbBase);
  };
  std::size_t i = 0;
  for (; i <= whole; ++i) next(a[i]);
  for (; i < a.size(); i += 2, out += 2) {
    const Limb first = next(a[i]);
    store_packed(out, pack(first, next(i + 1 < a.size() ? a[i + 1] : 0)));
  }
  if (i == a.size()) {
    store_pair(out, above);
  } else {
    *out = static_cast<Limb>(above);
  }
  return size;
}

std::uint64_t divide_word(Limb* out, LimbSpan a, std::uint64_t divisor, std::uint64_t remainder) {
  std::size_t size = a.size();
  if (size >= kVectorLimbs && remainder == 0 && divisor != 1 && divides_limb_base(divisor)) {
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
  if (size % 2 != 0) {
    --size;
    out[size] = static_cast<Limb>(step(kLimbBase, a[size]));
  }
  for (; size != 0; size -= 2) {
    store_pair(out + size - 2, step(kPairBase, std::uint64_t{a[size - 1]} * kLimbBase + a[size - 2]));
  }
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
