#include "number/value/value.h"

#include <algorithm>

#include "number/error.h"
#include "number/limb_span.h"
#include "number/value/arithmetic.h"
#include "number/value/wide.h"

namespace bc {

void Value::throw_not_a_number() {
  throw MathError("A string cannot be used as a number");
}

Value Value::from_text(std::string_view text) {
  if (text.size() > kMaxDigits) throw MathError("A string can have at most 2147483647 bytes");
  Box* box = Box::make(text.size() / sizeof(Limb) + 1);
  box->size = static_cast<std::uint32_t>(text.size());
  std::ranges::copy(text, reinterpret_cast<char*>(box->limbs));
  Value value;
  value.replace(reinterpret_cast<std::uintptr_t>(box), kLong | kString);
  return value;
}

bool Value::try_set_short(std::span<const Limb> limbs, ScaleAndSign label) {
  if (limbs.size() >= kWideLimbs || label.scale() > kMaxShortScale) return false;
  if (limbs.size() <= 2) {
    const auto size = static_cast<std::int64_t>(limb_pair(limbs, 0));
    set_word(label.negative() ? -size : size, static_cast<unsigned>(label.scale()));
    return true;
  }
  // Four limbs are below 2^120, so they cannot overflow here.
  const Uint128 size = Uint128{limb_pair(limbs, 2)} * kPairBase + limb_pair(limbs, 0);
  return try_set_short(wide::with_sign(size, label.negative()), label.scale());
}

void Value::set(Decimal&& decimal) {
  const ScaleAndSign label(decimal.scale, decimal.negative);
  if (!try_set_short(decimal.magnitude.limbs(), label))
    set_long(Box::make(std::move(decimal.magnitude)), label);
}

Decimal Value::to_decimal() const {
  if (is_long()) return {Natural::from_limbs(long_limbs()), long_scale(), long_is_negative()};
  const Int128 mantissa = short_mantissa();
  return {Natural(wide::magnitude(mantissa)), short_scale(), mantissa < 0};
}

bool Value::has_fraction() const {
  if (is_long()) return !DecimalView(*this)->is_whole();
  const Int128 whole = wide::drop_digits(short_mantissa(), short_scale());
  if (whole == 0) return !is_zero();
  return whole * static_cast<Int128>(wide::kPowersOfTen[short_scale()]) != short_mantissa();
}

std::size_t Value::length() const {
  if (is_string()) return text().size();
  const std::size_t digits =
      is_long() ? count_digits(long_limbs()) : wide::digit_count(wide::magnitude(short_mantissa()));
  return std::max({digits, scale(), std::size_t{1}});
}

bool Value::find_whole_part(std::int64_t& whole) const {
  // A long number with this many whole digits cannot fit, and need not be cut.
  if (is_long() && count_digits(long_limbs()) > long_scale() + wide::kWordDigits) return false;
  Value cut;
  with_scale(cut, *this, 0);
  whole = cut.word();
  return cut.is_integer_word();
}

}  // namespace bc
