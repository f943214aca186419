#include "mathlib/discrete/rounding.h"

namespace bc::mathlib {

Decimal round_half_away(const Decimal& x, std::size_t places) {
  if (places >= x.scale) return with_scale(x, places);
  const Decimal half{Natural(5), places + 1, x.negative};
  return with_scale(add(x, half), places);
}

Decimal round_away(const Decimal& x, std::size_t places) {
  Decimal cut = with_scale(x, places);
  if (compare(cut, x) != 0) add_in_place(cut, {Natural(1), places, x.negative});
  return cut;
}

}  // namespace bc::mathlib
