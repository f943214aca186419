// Whole numbers as strings of bits. A function with a width in bytes first drops the bits above it.
#pragma once

#include <cstdint>
#include <vector>

#include "number/decimal.h"

namespace bc::mathlib {

Natural bit_and(const Natural& a, const Natural& b);
Natural bit_or(const Natural& a, const Natural& b);
Natural bit_xor(const Natural& a, const Natural& b);
Natural shift_bits_left(const Natural& x, const Natural& count);
Natural shift_bits_right(const Natural& x, const Natural& count);

Natural low_bytes(const Natural& x, std::uint64_t bytes);
Natural invert_bits(const Natural& x, std::uint64_t bytes);
Natural reverse_bits(const Natural& x, std::uint64_t bytes);
Natural rotate_left(const Natural& x, const Natural& count, std::uint64_t bytes);
Natural rotate_right(const Natural& x, const Natural& count, std::uint64_t bytes);

// The least power-of-two count of bytes that holds x, or its integer part.
std::uint64_t unsigned_bytes(const Natural& x);
std::uint64_t signed_bytes(const Decimal& x);
// The integer part of x, modulo 256^bytes if it is negative.
Natural twos_complement(const Decimal& x, std::uint64_t bytes);
// The bytes of x, most significant first. Throws MathError unless x is whole and fits.
std::vector<std::uint8_t> stored_bytes(const Decimal& x, bool is_signed, std::uint64_t bytes);

}  // namespace bc::mathlib
