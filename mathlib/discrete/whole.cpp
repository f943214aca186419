#include "mathlib/discrete/whole.h"

#include <algorithm>
#include <utility>

#include "number/limb_span.h"
#include "number/value/wide.h"

namespace bc::mathlib {

Natural whole_part(const Value& x) {
  if (x.is_long() && x.scale() == 0) return Natural::borrowing(x.long_limbs());
  return DecimalView(x)->whole_part();
}

LowWord low_word_of_any(const Value& x) {
  if (!x.is_long()) {
    const Int128 mantissa = x.short_mantissa();
    const Uint128 whole =
        wide::magnitude(x.short_scale() == 0 ? mantissa : wide::drop_digits(mantissa, x.short_scale()));
    return {wide::low(whole), wide::high(whole) == 0};
  }
  const LimbSpan limbs = limbs_above(x.long_limbs(), x.scale() / kLimbDigits);
  if (limbs.empty()) return {0, true};
  // 2^64 divides 10^64, so higher limbs add nothing. The point may stand inside the lowest.
  constexpr std::size_t kLimbsThatMatter = 64 / kLimbDigits + 2;
  constexpr std::size_t kMaxLimbsInWord = 4;
  std::uint64_t above = 0;
  for (std::size_t i = std::min(limbs.size(), kLimbsThatMatter); --i > 0;)
    above = above * kLimbBase + limbs[i];
  const std::size_t places = x.scale() % kLimbDigits;
  return {above * kLimbPowersOfTen[kLimbDigits - places] + limbs[0] / kLimbPowersOfTen[places],
          limbs.size() <= kMaxLimbsInWord && whole_part(x).to_uint64().has_value()};
}

Value to_value(Natural&& x) {
  return Value(Decimal{std::move(x)});
}

}  // namespace bc::mathlib
