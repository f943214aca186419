// What the operators on short values share: bringing mantissas to a scale, and storing a result.
//
// Each operator in this folder tries words, then pairs of words, and hands what is left to long_form. Its
// paths are separate functions, joined by tail calls, so that a quick one saves no registers for the others.
#pragma once

#include <algorithm>
#include <optional>

#include "number/value/arithmetic.h"
#include "number/value/long_form/long_form.h"
#include "number/value/wide.h"

namespace bc::short_form {

// The largest power of ten in a signed word.
inline constexpr std::size_t kSignedWordDigits = 18;

// Multiplies by 10^count, unless the result would not fit.
[[gnu::always_inline]] inline bool pad_digits(std::int64_t& mantissa, std::size_t count) {
  return count <= kSignedWordDigits &&
         !__builtin_mul_overflow(mantissa, static_cast<std::int64_t>(wide::kPowersOfTen[count]), &mantissa);
}

// The same, unless the result could pass 2^126, below which two can be added safely.
[[gnu::always_inline]] inline bool pad_digits(Int128& mantissa, std::size_t count) {
  if (count == 0) return true;
  // The operand with fewer places is most often a small constant. 2^31 10^28 is below 2^125.
  if (const auto small = static_cast<std::int32_t>(mantissa); small == mantissa && count <= 28) {
    mantissa = small * static_cast<Int128>(wide::kPowersOfTen[count]);
    return true;
  }
  if (count >= wide::kPairDigits) return mantissa == 0;
  if (wide::magnitude(mantissa) >> (126 - count - wide::kReciprocalsOfFives[count].bits) != 0) return false;
  mantissa *= static_cast<Int128>(wide::kPowersOfTen[count]);
  return true;
}

// Two mantissas, which set() brings to the larger of their scales.
template <typename Mantissa>
struct Aligned {
  Mantissa a;
  Mantissa b;
  unsigned scale = 0;

  [[gnu::always_inline]] bool set(unsigned a_scale, unsigned b_scale) {
    scale = std::max(a_scale, b_scale);
    return a_scale < b_scale ? pad_digits(a, b_scale - a_scale) : pad_digits(b, a_scale - b_scale);
  }
  int compare() const { return static_cast<int>(a > b) - static_cast<int>(a < b); }
};

// Does nothing and returns false if `size`, the absolute value, is missing or no short form holds it.
[[gnu::always_inline]] inline bool try_set(Value& out, std::optional<Uint128> size, bool negative,
                                           std::size_t scale) {
  return size && *size >> Value::kWideBits == 0 && out.try_set_short(wide::with_sign(*size, negative), scale);
}

}  // namespace bc::short_form
