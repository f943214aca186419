// Quotients and remainders of short values.
#include "number/value/short_form/mantissa.h"

namespace bc {
namespace {

using short_form::Aligned;
using short_form::pad_digits;
using short_form::try_set;
using wide::kPairDigits;
using wide::kPowersOfTen;
using wide::magnitude;

std::int64_t padding(const Value& a, const Value& b, std::size_t scale) {
  return dividend_padding(a.short_scale(), b.short_scale(), scale);
}

[[gnu::always_inline]] inline std::optional<Uint128> divide_padded(Int128 x, std::int64_t digits,
                                                                   Uint128 divisor) {
  if (digits <= 0) {
    const Uint128 dividend = magnitude(wide::drop_digits(x, static_cast<unsigned>(-digits)));
    return divisor == 1 ? dividend : wide::divide({0, dividend}, divisor);
  }
  // Dividing at scale 20 by a number of that scale can need 40 digits of padding: pad in two steps.
  const std::int64_t second = std::min<std::int64_t>(digits, kPairDigits);
  if (!pad_digits(x, static_cast<std::size_t>(digits - second))) return std::nullopt;
  return wide::divide(wide::multiply(magnitude(x), kPowersOfTen[second]), divisor);
}

[[gnu::noinline]] void divide_wide(Value& out, const Value& a, const Value& b, std::size_t scale) {
  const Int128 x = a.short_mantissa(), y = b.short_mantissa();
  if (y != 0 && try_set(out, divide_padded(x, padding(a, b, scale), magnitude(y)), (x ^ y) < 0, scale))
    return;
  long_form::divide(out, a, b, scale);
}

// For a positive word b, and a dividend that takes that many digits of padding.
[[gnu::noinline]] void divide_by_word(Value& out, const Value& a, const Value& b, std::size_t scale,
                                      std::size_t digits) {
  const Int128 x = a.short_mantissa();
  Uint128 size = magnitude(x);
  // Ten is below 2^(10/3), so the padded size is then below 2^127.
  if (digits == 0 || 3 * wide::bit_count(size) + 10 * digits <= 3 * 127) {
    size *= kPowersOfTen[digits];
    const Uint128 quotient = wide::divide(size, static_cast<std::uint64_t>(b.word()));
    if (out.try_set_short(wide::with_sign(quotient, x < 0), scale)) return;
  }
  divide_wide(out, a, b, scale);
}

[[gnu::noinline]] void modulo_wide(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (!b.is_zero() && scale <= Value::kMaxShortScale) {
    // At the result's scale, it is the remainder of a by b / 10^scale.
    Aligned<Int128> both{a.short_mantissa(), b.short_mantissa()};
    if (both.set(a.short_scale(), static_cast<unsigned>(scale) + b.short_scale()) &&
        try_set(out, wide::remainder(magnitude(both.a), magnitude(both.b)), both.a < 0, both.scale)) {
      return;
    }
  }
  long_form::modulo(out, a, b, scale);
}

}  // namespace

void any_form::divide(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (!are_short(a, b) || scale > Value::kMaxShortScale) return long_form::divide(out, a, b, scale);
  if (are_words(a, b) && b.word() > 0) {
    const std::int64_t digits = padding(a, b, scale);
    std::int64_t dividend = a.word();
    if (digits >= 0 && pad_digits(dividend, static_cast<std::size_t>(digits))) {
      return out.set_word(dividend / b.word(), scale);
    }
    if (digits < 0 && -digits <= wide::kWordDigits) {
      dividend = wide::drop_word_digits(dividend, static_cast<unsigned>(-digits));
      return out.set_word(b.word() == 1 ? dividend : dividend / b.word(), scale);
    }
  }
  if (b.is_word() && b.word() > 0 && padding(a, b, scale) >= 0) {
    return divide_by_word(out, a, b, scale, static_cast<std::size_t>(padding(a, b, scale)));
  }
  divide_wide(out, a, b, scale);
}

void any_form::modulo(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (!are_short(a, b)) return long_form::modulo(out, a, b, scale);
  if (scale == 0 && a.short_scale() == 0 && b.is_integer_word() && b.word() > 0) {
    const Int128 x = a.short_mantissa();
    const auto rest =
        static_cast<std::int64_t>(wide::remainder(magnitude(x), static_cast<std::uint64_t>(b.word())));
    return out.set_word(x < 0 ? -rest : rest);
  }
  modulo_wide(out, a, b, scale);
}

}  // namespace bc
