// Rounding to a number of places, which is then the result's scale.
#pragma once

#include "number/decimal.h"

namespace bc::mathlib {

Decimal round_half_away(const Decimal& x, std::size_t places);
// Away from zero unless nothing is cut off.
Decimal round_away(const Decimal& x, std::size_t places);

}  // namespace bc::mathlib
