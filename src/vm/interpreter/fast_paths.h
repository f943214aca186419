// The special forms of the arithmetic instructions. Each guards first, and falls back on the general form.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include "number/value/arithmetic.h"

namespace bc::vm {

// Each returns whether it overflowed.
inline constexpr auto kSum = [](std::int64_t a, std::int64_t b, std::int64_t& out) {
  return __builtin_add_overflow(a, b, &out);
};
inline constexpr auto kDifference = [](std::int64_t a, std::int64_t b, std::int64_t& out) {
  return __builtin_sub_overflow(a, b, &out);
};
inline constexpr auto kProduct = [](std::int64_t a, std::int64_t b, std::int64_t& out) {
  return __builtin_mul_overflow(a, b, &out);
};

// The value without its fraction, or the nearest that a word holds.
inline std::int64_t saturate(const Value& value) {
  constexpr std::int64_t kLargest = std::numeric_limits<std::int64_t>::max();
  if (value.is_integer_word()) return value.word();
  return value.to_integer().value_or(value.is_negative() ? -kLargest : kLargest);
}

// x/1 is how bc drops digits.
[[gnu::always_inline]] inline void divide_by_one(Value& out, const Value& a, std::size_t scale) {
  if (a.is_word_of_scale(scale)) return out.set_word(a.word(), a.word_scale());
  with_scale(out, a, scale);
}

// For a whole d > 1, M = ceil(2^64 / d), held as the bits of an integer word; otherwise 0. With
// e = M d - 2^64 < d, any 0 <= n < M has n e < 2^64, so that floor(n M / 2^64) = floor(n / d).
inline Value reciprocal_of(const Value& divisor) {
  if (!divisor.is_integer_word() || divisor.word() < 2) return {};
  return Value(static_cast<std::int64_t>(~std::uint64_t{0} / static_cast<std::uint64_t>(divisor.word()) + 1));
}

// A constant's register is followed by that of its reciprocal.
inline void set_constant(Value* registers, const Value& value) {
  registers[0] = value;
  registers[1] = reciprocal_of(value);
}

// For a word n. M <= 2^63, so this also refuses a negative one.
[[gnu::always_inline]] inline bool reciprocal_serves(const Value& n, const Value& reciprocal) {
  return usually(static_cast<std::uint64_t>(n.word()) < static_cast<std::uint64_t>(reciprocal.word()));
}

[[gnu::always_inline]] inline std::int64_t quotient_by(const Value& n, const Value& reciprocal) {
  const Uint128 product =
      Uint128{static_cast<std::uint64_t>(n.word())} * static_cast<std::uint64_t>(reciprocal.word());
  return static_cast<std::int64_t>(static_cast<std::uint64_t>(product >> 64));
}

}  // namespace bc::vm
