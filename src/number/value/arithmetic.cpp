// Each operation tries words, then pairs of words, and hands what is left to Decimal.
#include "number/value/arithmetic.h"

#include <algorithm>

#include "number/interrupt.h"
#include "number/value/wide.h"

namespace bc {
namespace {

using wide::kPairDigits;
using wide::kPowersOfTen;
using wide::magnitude;

// The largest power of ten in a signed word.
constexpr std::size_t kSignedWordDigits = 18;

std::int64_t word_power_of_ten(std::size_t exponent) {
  return static_cast<std::int64_t>(kPowersOfTen[exponent]);
}

// Multiplies by 10^count unless the result would pass 2^126, below which two can be added safely.
bool pad_digits(Int128& mantissa, std::size_t count) {
  if (count == 0) return true;
  if (count > kPairDigits) return false;
  const wide::Quad padded = wide::multiply(magnitude(mantissa), kPowersOfTen[count]);
  if (padded.high != 0 || padded.low >> 126 != 0) return false;
  mantissa = mantissa < 0 ? -static_cast<Int128>(padded.low) : static_cast<Int128>(padded.low);
  return true;
}

// Two short values brought to the larger of their scales.
struct Aligned {
  Int128 a = 0;
  Int128 b = 0;
  unsigned scale = 0;

  [[gnu::always_inline]] bool set(const Value& first, const Value& second) {
    if (!are_short(first, second)) return false;
    a = first.short_mantissa();
    b = second.short_mantissa();
    scale = std::max(first.short_scale(), second.short_scale());
    return pad_digits(a, scale - first.short_scale()) && pad_digits(b, scale - second.short_scale());
  }
};

bool try_set(Value& out, std::optional<Uint128> size, bool negative, std::size_t scale) {
  if (!size || *size >> Value::kWideBits != 0) return false;
  return out.try_set_short(negative ? -static_cast<Int128>(*size) : static_cast<Int128>(*size), scale);
}

// Applies a Decimal operation, in place when `out` is its left operand and nothing shares that.
template <auto kFresh, auto kInPlace, typename... Scale>
[[gnu::noinline]] void update(Value& out, const Value& a, const Value& b, Scale... scale) {
  poll_interrupt();
  out.set(kFresh(*DecimalView(a), *DecimalView(b), scale...));
}

using Sum = Decimal (*)(const Decimal&, const Decimal&);
using Scaled = Decimal (*)(const Decimal&, const Decimal&, std::size_t);

[[gnu::noinline]] void apply(Scaled operation, Value& out, const Value& a, const Value& b,
                             std::size_t scale) {
  poll_interrupt();
  out.set(operation(*DecimalView(a), *DecimalView(b), scale));
}

bool multiply_short(Value& out, const Value& a, const Value& b, std::size_t scale) {
  const std::size_t full = a.short_scale() + b.short_scale();
  const std::size_t kept = std::min(full, std::max<std::size_t>({scale, a.short_scale(), b.short_scale()}));
  const std::size_t dropped = full - kept;
  if (kept > Value::kMaxShortScale || dropped > kPairDigits) return false;
  std::int64_t product = 0;
  if (are_words(a, b) && dropped <= kSignedWordDigits &&
      !__builtin_mul_overflow(a.word(), b.word(), &product)) {
    out.set_word(dropped == 0 ? product : product / word_power_of_ten(dropped), kept);
    return true;
  }
  const Int128 x = a.short_mantissa();
  const Int128 y = b.short_mantissa();
  const wide::Quad exact = wide::multiply(magnitude(x), magnitude(y));
  if (dropped == 0) return exact.high == 0 && try_set(out, exact.low, (x ^ y) < 0, kept);
  return try_set(out, wide::drop_digits(exact, dropped), (x ^ y) < 0, kept);
}

bool divide_short(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (b.is_zero() || scale > Value::kMaxShortScale) return false;
  // The mantissa of the quotient is a * 10^padding / b.
  const int padding = static_cast<int>(scale + b.short_scale()) - static_cast<int>(a.short_scale());
  std::int64_t dividend = 0;
  if (are_words(a, b) && b.word() > 0 && static_cast<std::size_t>(padding) <= kSignedWordDigits &&
      !__builtin_mul_overflow(a.word(), word_power_of_ten(padding), &dividend)) {
    out.set_word(dividend / b.word(), scale);
    return true;
  }
  const Int128 x = a.short_mantissa();
  const Int128 y = b.short_mantissa();
  if (padding < 0) return out.try_set_short(wide::drop_digits(x, -padding) / y, scale);
  // Dividing at scale 20 by a number of that scale can need 40 digits of padding: pad in two steps.
  const unsigned second = std::min<unsigned>(padding, kPairDigits);
  Int128 padded = x;
  if (!pad_digits(padded, padding - second)) return false;
  const wide::Quad numerator = wide::multiply(magnitude(padded), kPowersOfTen[second]);
  return try_set(out, wide::divide(numerator, magnitude(y)), (x ^ y) < 0, scale);
}

bool modulo_short(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (b.is_zero()) return false;
  // At the result's scale, it is the remainder of a by b / 10^scale.
  const std::size_t divisor_scale = scale + b.short_scale();
  const std::size_t kept = std::max<std::size_t>(divisor_scale, a.short_scale());
  Int128 x = a.short_mantissa();
  Int128 y = b.short_mantissa();
  return pad_digits(x, kept - a.short_scale()) && pad_digits(y, kept - divisor_scale) &&
         out.try_set_short(x % y, kept);
}

bool power_of_word(Value& out, std::int64_t base, std::int64_t exponent) {
  std::int64_t result = 1;
  for (; exponent > 0; exponent >>= 1) {
    if ((exponent & 1) != 0 && __builtin_mul_overflow(result, base, &result)) return false;
    if (exponent > 1 && __builtin_mul_overflow(base, base, &base)) return false;
  }
  out.set_word(result);
  return true;
}

}  // namespace

void any_form::add(Value& out, const Value& a, const Value& b) {
  if (Aligned both; both.set(a, b) && out.try_set_short(both.a + both.b, both.scale)) return;
  const bool swap = &out == &b;
  update<Sum{bc::add}, add_in_place>(out, swap ? b : a, swap ? a : b);
}

void any_form::subtract(Value& out, const Value& a, const Value& b) {
  if (Aligned both; both.set(a, b) && out.try_set_short(both.a - both.b, both.scale)) return;
  update<Sum{bc::subtract}, subtract_in_place>(out, a, b);
}

void any_form::multiply(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (are_short(a, b) && multiply_short(out, a, b, scale)) return;
  const bool swap = &out == &b;
  update<Scaled{bc::multiply}, multiply_in_place>(out, swap ? b : a, swap ? a : b, scale);
}

void any_form::divide(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (!are_short(a, b) || !divide_short(out, a, b, scale)) apply(bc::divide, out, a, b, scale);
}

void any_form::modulo(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (!are_short(a, b) || !modulo_short(out, a, b, scale)) apply(bc::modulo, out, a, b, scale);
}

int any_form::compare(const Value& a, const Value& b) {
  if (Aligned both; both.set(a, b)) return both.a < both.b ? -1 : static_cast<int>(both.a > both.b);
  return bc::compare(*DecimalView(a), *DecimalView(b));
}

void negate(Value& out, const Value& a) {
  if (!a.is_long() && out.try_set_short(-a.short_mantissa(), a.short_scale())) return;
  out.set(negate(a.to_decimal()));
}

void power(Value& out, const Value& base, std::int64_t exponent, std::size_t scale) {
  // x^2 and x*x have the same scale.
  if (exponent == 2) return multiply(out, base, base, scale);
  if (base.is_integer_word() && exponent >= 0 && power_of_word(out, base.word(), exponent)) return;
  poll_interrupt();
  out.set(power(*DecimalView(base), exponent, scale));
}

void square_root(Value& out, const Value& a, std::size_t scale) {
  poll_interrupt();
  out.set(square_root(*DecimalView(a), scale));
}

void with_scale(Value& out, const Value& a, std::size_t places) {
  if (!a.is_long() && places <= a.short_scale()) {
    out.try_set_short(wide::drop_digits(a.short_mantissa(), a.short_scale() - places), places);
    return;
  }
  out.set(with_scale(*DecimalView(a), places));
}

void move_point(Value& out, const Value& a, std::int64_t places) {
  out.set(move_point(*DecimalView(a), places));
}

}  // namespace bc
