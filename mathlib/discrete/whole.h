// Conversions between Values and their integer parts without sign, on which the functions here work.
#pragma once

#include <cstdint>
#include <optional>

#include "number/value/value.h"

namespace bc::mathlib {

// For a long integer the result borrows x's limbs, so it is only to be read, and x must not change meanwhile.
Natural whole_part(const Value& x);

inline std::uint64_t word_magnitude(std::int64_t x) {
  return x < 0 ? -static_cast<std::uint64_t>(x) : static_cast<std::uint64_t>(x);
}

// An integer part modulo 2^64, and whether that is all of it.
struct LowWord {
  std::uint64_t word;
  bool is_all;
};

LowWord low_word_of_any(const Value& x);

inline LowWord low_word_of(const Value& x) {
  if (x.is_integer_word()) [[likely]] {
    return {word_magnitude(x.word()), true};
  }
  return low_word_of_any(x);
}

// The integer part, if it fits.
inline std::optional<std::uint64_t> whole_word(const Value& x) {
  const LowWord low = low_word_of(x);
  return low.is_all ? std::optional(low.word) : std::nullopt;
}

Value to_value(Natural&& x);

inline Value to_value(Uint128 x) {
  Value value;
  if (x >> Value::kWideBits == 0 && value.try_set_short(static_cast<Int128>(x), 0)) return value;
  return to_value(Natural(x));
}

}  // namespace bc::mathlib
