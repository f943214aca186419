#include "number/value/value.h"

#include <algorithm>
#include <limits>

#include "number/value/wide.h"

namespace bc {

void Value::release(Box* box) noexcept {
  if (--box->references == 0) delete box;
}

bool Value::try_set_short(const Decimal& decimal) {
  // Four limbs are below 2^120, so they cannot overflow here; five are too many for any short form.
  const auto limbs = decimal.magnitude.limbs();
  if (limbs.size() > 4) return false;
  Int128 mantissa = 0;
  for (std::size_t i = limbs.size(); i-- > 0;) mantissa = mantissa * kLimbBase + limbs[i];
  return try_set_short(decimal.negative ? -mantissa : mantissa, decimal.scale);
}

void Value::set(Decimal&& decimal) {
  if (try_set_short(decimal)) return;
  if (Decimal* own = unshared_decimal()) {
    *own = std::move(decimal);
    return;
  }
  replace(reinterpret_cast<std::uint64_t>(new Box{1, std::move(decimal)}), kLong);
}

void Value::shorten() {
  try_set_short(long_decimal());
}

Decimal Value::to_decimal() const {
  if (is_long()) return long_decimal();
  const Int128 mantissa = short_mantissa();
  return {Natural(wide::magnitude(mantissa)), short_scale(), mantissa < 0};
}

bool Value::is_whole() const {
  return is_integer_word() || DecimalView(*this)->is_whole();
}

std::size_t Value::length() const {
  const std::size_t digits = is_long() ? long_decimal().magnitude.digit_count()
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
  const Decimal& decimal = long_decimal();
  if (decimal.magnitude.digit_count() > decimal.scale + wide::kWordDigits) return std::nullopt;
  const auto whole = decimal.whole_part().to_uint64();
  if (!whole || *whole > kLargest) return std::nullopt;
  return decimal.negative ? -static_cast<std::int64_t>(*whole) : static_cast<std::int64_t>(*whole);
}

}  // namespace bc
