// Between Values and the integer parts, without their signs, that the functions here work on.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "number/value/value.h"

namespace bc::mathlib {

// Refers to the limbs of a long integer, which must stay as it is meanwhile. It is only to be read.
inline Natural whole_part(const Value& x) {
  if (x.is_long() && x.scale() == 0) return Natural::borrowing(x.long_limbs());
  return DecimalView(x)->whole_part();
}

inline std::uint64_t word_magnitude(std::int64_t x) {
  return x < 0 ? -static_cast<std::uint64_t>(x) : static_cast<std::uint64_t>(x);
}

// The integer part, if it fits.
inline std::optional<std::uint64_t> whole_word(const Value& x) {
  if (x.is_integer_word()) [[likely]] {
    return word_magnitude(x.word());
  }
  if (x.is_long() || x.short_scale() != 0 || x.is_negative()) return whole_part(x).to_uint64();
  const auto mantissa = static_cast<Uint128>(x.short_mantissa());
  if (mantissa >> 64 != 0) return std::nullopt;
  return static_cast<std::uint64_t>(mantissa);
}

inline Value to_value(Natural&& x) {
  return Value(Decimal{std::move(x)});
}

inline Value to_value(Uint128 x) {
  if (x >> 63 == 0) return Value(static_cast<std::int64_t>(x));
  if (x >> Value::kWideBits != 0) return to_value(Natural(x));
  Value value;
  value.try_set_short(static_cast<Int128>(x), 0);
  return value;
}

}  // namespace bc::mathlib
