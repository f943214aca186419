#include "number/limbs.h"

namespace bc {
namespace {

// The kernel first finds powers of the base modulo the divisor, which takes as long as dividing this many
// limbs.
constexpr std::size_t kVectorDivisionLimbs = 24;

}  // namespace

std::uint64_t divide_word(Limb* out, LimbSpan a, std::uint64_t divisor, std::uint64_t remainder) {
  std::size_t size = a.size();
  if (size >= kVectorDivisionLimbs && divisor < kVectorDivisorLimit) {
    return kernels().divide_word(out, a.data(), size, divisor, remainder);
  }
  const auto step = [&](std::uint64_t base, std::uint64_t digit) {
    const Uint128 value = Uint128{remainder} * base + digit;
    const auto quotient = value >> 64 == 0 ? static_cast<std::uint64_t>(value) / divisor
                                           : static_cast<std::uint64_t>(value / divisor);
    remainder = static_cast<std::uint64_t>(value) - quotient * divisor;
    return quotient;
  };
  for (; size >= 2; size -= 2) {
    const std::uint64_t pair =
        step(std::uint64_t{kLimbBase} * kLimbBase, std::uint64_t{a[size - 1]} * kLimbBase + a[size - 2]);
    out[size - 1] = static_cast<Limb>(pair / kLimbBase);
    out[size - 2] = static_cast<Limb>(pair % kLimbBase);
  }
  if (size != 0) out[0] = static_cast<Limb>(step(kLimbBase, a[0]));
  return remainder;
}

// Multiplies by the rest of the base, and drops a limb.
void shift_limbs_down(Limb* out, LimbSpan a, std::size_t digits) {
  if (digits == 0 || a.empty()) return copy_limbs(out, a);
  const Limb factor = kLimbPowersOfTen[kLimbDigits - digits];
  const auto carry = static_cast<Limb>(std::uint64_t{a[0]} * factor / kLimbBase);
  out[a.size() - 1] = multiply_limb(out, a.subspan(1), factor, carry);
}

}  // namespace bc
