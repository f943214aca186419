// Finds on which side of a digit boundary a power lies, where more precision would be a slow way to tell.
#pragma once

#include "number/value/decimal.h"

namespace bc::mathlib {

// The sign of base^exponent - target, at the cost of two whole powers as long as the arguments. Zero if that
// cannot tell, as when the exponent is near no simple ratio. The base and the target are positive.
int compare_power(const Decimal& base, const Decimal& exponent, const Decimal& target);

}  // namespace bc::mathlib
