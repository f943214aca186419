// Small functions on Decimals for every layer: results such as 0 and 1, and the rough size of an argument.
#pragma once

#include <cstddef>
#include <cstdint>

#include "number/error.h"
#include "number/value/decimal.h"

namespace bc::mathlib {

inline Decimal zero_at(std::size_t scale) {
  return {Natural(), scale, false};
}

inline Decimal one_at(std::size_t scale) {
  require_digits_fit(static_cast<double>(scale) + 1);
  return {Natural::power_of_ten(scale), scale, false};
}

inline Decimal just_below_one(std::size_t scale) {
  return {Natural::power_of_ten(scale) - Natural(1), scale, false};
}

inline Decimal magnitude_of(const Decimal& x) {
  return {x.magnitude, x.scale, false};
}

inline Decimal with_sign(Decimal magnitude, bool negative) {
  magnitude.negative = negative && !magnitude.is_zero();
  return magnitude;
}

// An estimate of log10 |x|; minus infinity for zero.
inline double log10_of(const Decimal& x) {
  return x.magnitude.log10() - static_cast<double>(x.scale);
}

// The digits before the point, or minus the zeros after it: 10^(digits - 1) <= |x| < 10^digits, unless x is
// zero.
inline std::int64_t whole_digits(const Decimal& x) {
  return static_cast<std::int64_t>(x.magnitude.digit_count()) - static_cast<std::int64_t>(x.scale);
}

// These two ignore the sign.
inline bool is_below_one(const Decimal& x) {
  return whole_digits(x) <= 0;
}

inline bool is_one(const Decimal& x) {
  return whole_digits(x) == 1 && x.is_whole() && x.whole_part() == Natural(1);
}

}  // namespace bc::mathlib
