// Counting functions and number theory. A result past the size limit is refused before the work.
#pragma once

#include "number/decimal.h"

namespace bc::mathlib {

Natural factorial(const Natural& n);
// Both are 0 for k > n.
Natural permutations(const Natural& n, const Natural& k);
Natural combinations(const Natural& n, const Natural& k);
Natural fibonacci(const Natural& n);

Natural greatest_common_divisor(const Natural& a, const Natural& b);
std::uint64_t greatest_common_divisor(std::uint64_t a, std::uint64_t b);
Natural least_common_multiple(const Natural& a, const Natural& b);
// base^exponent % modulus at scale 0, so with the sign of the power. All three must be whole.
Decimal modular_power(const Decimal& base, const Decimal& exponent, const Decimal& modulus);
// The modulus is not zero.
std::uint64_t modular_power(std::uint64_t base, std::uint64_t exponent, std::uint64_t modulus);

}  // namespace bc::mathlib
