#include "number/natural/short_division.h"

#include <optional>

namespace bc {
namespace {

// a / B^from, for three or four limbs from there.
double leading_value(LimbSpan a, std::size_t from) {
  const auto pair = [a](std::size_t index) {
    return static_cast<double>(static_cast<std::int64_t>(limb_pair(a, index)));
  };
  return pair(from + 2) * static_cast<double>(kPairBase) + pair(from);
}

// The quotient, if it is one limb and the leading limbs settle it, as they do for most steps of Euclid's.
std::optional<Limb> one_limb_quotient(LimbSpan a, LimbSpan b) {
  if (a.size() > b.size() + 1) return std::nullopt;
  const double estimate = leading_value(a, b.size() - 3) / leading_value(b, b.size() - 3);
  if (estimate >= kLimbBase) return std::nullopt;
  // The limbs left out and the roundings come to under 2^-50 of the estimate, or 2^-20.
  constexpr double kDoubt = 0x1p-18;
  const auto quotient = static_cast<Limb>(estimate + kDoubt);
  if (estimate - quotient < kDoubt) return std::nullopt;
  return quotient;
}

}  // namespace

void short_divide(Limb* quotient, Limb* remainder, LimbSpan a, LimbSpan b) {
  if (const std::optional<Limb> limb = one_limb_quotient(a, b)) {
    quotient[a.size() - b.size()] = 0;
    quotient[0] = *limb;
    if (remainder == nullptr) return;
    multiply_limb(remainder, b, *limb);
    subtract_limbs(remainder, a.first(b.size()), {remainder, b.size()});
    return;
  }
  kernels().long_divide(quotient, remainder, a.data(), a.size(), b.data(), b.size());
}

}  // namespace bc
