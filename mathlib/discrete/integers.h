// Counting functions and number theory. A result past the size limit is refused before the work.
#pragma once

#include "number/value/value.h"

namespace bc::mathlib {

Natural factorial(const Natural& n);
// Both are 0 for k > n.
Natural permutations(const Natural& n, const Natural& k);
Natural combinations(const Natural& n, const Natural& k);
Natural fibonacci(const Natural& n);

// Of the integer parts, without their signs.
Value greatest_common_divisor(const Value& a, const Value& b);
Value least_common_multiple(const Value& a, const Value& b);
// base^exponent % modulus at scale 0, so with the sign of the power. All three must be whole.
Value modular_power(const Value& base, const Value& exponent, const Value& modulus);

}  // namespace bc::mathlib
