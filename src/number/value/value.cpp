#include "number/value/value.h"

#include <algorithm>
#include <limits>

#include "number/error.h"
#include "number/value/wide.h"

namespace bc {

void Value::release(Box* box) noexcept {
  if (--box->references == 0) Box::destroy(box);
}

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

bool Value::try_set_short(std::span<const Limb> limbs, std::size_t scale, bool negative) {
  // Four limbs are below 2^120, so they cannot overflow here; five are too many for any short form.
  if (limbs.size() > 4) return false;
  Int128 mantissa = 0;
  for (std::size_t i = limbs.size(); i-- > 0;) mantissa = mantissa * kLimbBase + limbs[i];
  return try_set_short(negative ? -mantissa : mantissa, scale);
}

void Value::set(Decimal&& decimal) {
  if (try_set_short(decimal.magnitude.limbs(), decimal.scale, decimal.negative)) return;
  set_long(Box::make(std::move(decimal.magnitude)), decimal.scale, decimal.negative);
}

Decimal Value::to_decimal() const {
  if (is_long()) return {Natural::from_limbs(long_limbs()), long_scale(), long_is_negative()};
  const Int128 mantissa = short_mantissa();
  return {Natural(wide::magnitude(mantissa)), short_scale(), mantissa < 0};
}

bool Value::is_whole() const {
  return is_integer_word() || DecimalView(*this)->is_whole();
}

std::size_t Value::length() const {
  if (is_string()) return text().size();
  const std::size_t digits = is_long() ? DecimalView(*this)->magnitude.digit_count()
                                       : wide::digit_count(wide::magnitude(short_mantissa()));
  return std::max({digits, scale(), std::size_t{1}});
}

std::optional<std::int64_t> Value::to_integer() const {
  constexpr auto kLargest = std::numeric_limits<std::int64_t>::max();
  if (is_integer_word()) return word();
  if (!is_long()) {
    const Int128 whole = wide::drop_digits(short_mantissa(), short_scale());
    if (wide::magnitude(whole) > kLargest) return std::nullopt;
    return static_cast<std::int64_t>(whole);
  }
  const DecimalView view(*this);
  const Decimal& decimal = *view;
  if (decimal.magnitude.digit_count() > decimal.scale + wide::kWordDigits) return std::nullopt;
  const auto whole = decimal.whole_part().to_uint64();
  if (!whole || *whole > kLargest) return std::nullopt;
  return decimal.negative ? -static_cast<std::int64_t>(*whole) : static_cast<std::int64_t>(*whole);
}

}  // namespace bc
