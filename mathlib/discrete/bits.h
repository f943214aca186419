// Whole numbers as strings of bits. An argument stands for its integer part, without its sign unless that is
// mentioned. A function with a width in bytes first drops the bits above it.
#pragma once

#include <cstdint>
#include <vector>

#include "number/value/value.h"

namespace bc::mathlib {

Value bit_and(const Value& a, const Value& b);
Value bit_or(const Value& a, const Value& b);
Value bit_xor(const Value& a, const Value& b);
Value shift_bits_left(const Value& x, const Value& count);
Value shift_bits_right(const Value& x, const Value& count);

Value low_bytes(const Value& x, const Value& bytes);
Value invert_bits(const Value& x, const Value& bytes);
Value reverse_bits(const Value& x, const Value& bytes);
Value rotate_left(const Value& x, const Value& count, const Value& bytes);
Value rotate_right(const Value& x, const Value& count, const Value& bytes);

// The least power-of-two count of bytes that holds x, without its sign or with it.
Value unsigned_bytes(const Value& x);
Value signed_bytes(const Value& x);
// x, modulo 256^bytes if it is negative.
Value twos_complement(const Value& x, const Value& bytes);
// The bytes of x, most significant first. Throws MathError unless x is whole and fits.
std::vector<std::uint8_t> stored_bytes(const Decimal& x, bool is_signed, std::uint64_t bytes);

}  // namespace bc::mathlib
