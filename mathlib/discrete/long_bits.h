// Bit operations on numbers of any length. Each reads only the digits that its result depends on, and is
// refused only if that result is too large, whatever the counts and widths.
#pragma once

#include <compare>
#include <cstdint>

#include "number/natural/natural.h"

namespace bc::mathlib::long_bits {

std::strong_ordering compare_with_power_of_two(const Natural& x, std::uint64_t bits);

Natural bitwise_and(const Natural& a, const Natural& b);
Natural shift_left(const Natural& x, const Natural& count);
Natural shift_right(const Natural& x, const Natural& count);

// These work on the low `width` bits of x; truncate() gives just those.
Natural truncate(const Natural& x, const Natural& width);
Natural invert(const Natural& x, const Natural& width);
Natural reverse(const Natural& x, const Natural& width);
Natural rotate_left(const Natural& x, const Natural& count, const Natural& width);
Natural rotate_right(const Natural& x, const Natural& count, const Natural& width);

}  // namespace bc::mathlib::long_bits
