// Powers and square roots of Values. Natural finds the digits of those that are long.
#include <bit>
#include <cmath>

#include "number/interrupt.h"
#include "number/value/arithmetic.h"
#include "number/value/long_form/result.h"
#include "number/value/wide.h"

namespace bc {
namespace {

// Up to this many digits, the exact power is quicker than finding only the digits that are kept.
constexpr std::size_t kExactDigits = 800;

bool power_of_word(Value& out, std::int64_t base, std::int64_t exponent) {
  std::int64_t result = 1;
  for (; exponent > 0; exponent >>= 1) {
    if ((exponent & 1) != 0 && __builtin_mul_overflow(result, base, &result)) return false;
    if (exponent > 1 && __builtin_mul_overflow(base, base, &base)) return false;
  }
  out.set_word(result);
  return true;
}

// 10^digits units of that scale, which is zero for a negative count.
void set_power_of_ten(Value& out, std::int64_t digits, std::size_t scale) {
  static constexpr Limb kOne[] = {1};
  if (digits <= wide::kPairDigits &&
      out.try_set_short(static_cast<Int128>(digits < 0 ? Uint128{0} : wide::kPowersOfTen[digits]), scale)) {
    return;
  }
  set_shifted(out, kOne, std::max<std::int64_t>(digits, -1), {scale, false});
}

// Sets `out` to the exact power of a word, if its length in bits makes sure that a short form holds that.
bool try_short_power(Value& out, const Value& base, std::uint64_t count) {
  const std::uint64_t size = wide::low(wide::magnitude(base.word()));
  if (count * std::bit_width(size) >= Value::kWideBits) return false;
  Uint128 result = 1, square = size;
  for (std::uint64_t bits = count; bits != 0; bits /= 2, square *= square) {
    if (bits % 2 != 0) result *= square;
  }
  return out.try_set_short(wide::with_sign(result, base.word() < 0 && count % 2 != 0),
                           count * base.word_scale());
}

// For a count of at least 1, and at most kExactDigits in the result.
void exact_power(Value& out, const Value& base, std::uint64_t count) {
  if (base.is_word() && try_short_power(out, base, count)) return;
  if (count == 1) {
    out = base;
    return;
  }
  exact_power(out, base, count / 2);
  multiply(out, out, out, kExactDigits);
  if (count % 2 != 0) multiply(out, out, base, kExactDigits);
}

[[gnu::noinline]] void any_power(Value& out, const Value& base, std::int64_t exponent, std::size_t scale) {
  const std::uint64_t count = exponent < 0 ? -static_cast<std::uint64_t>(exponent) : exponent;
  poll_interrupt();
  const std::size_t places = base.scale();
  if (count == 0) return out.set_word(1);
  const std::size_t kept =
      exponent < 0
          ? scale
          : static_cast<std::size_t>(std::min<Uint128>(Uint128{places} * count, std::max(scale, places)));
  if (base.is_zero()) {
    if (exponent < 0) throw MathError("divide by zero: 0 has no negative power");
    return with_scale(out, base, kept);
  }
  if (count > kExactDigits || count * base.length() > kExactDigits) {
    return set_natural(out, truncated_power(DecimalView(base)->magnitude, places, exponent, kept),
                       {kept, base.is_negative() && count % 2 != 0});
  }
  Value exact;
  exact_power(exact, base, count);
  if (exponent < 0) return divide(out, Value(1), exact, kept);
  with_scale(out, exact, kept);
}

// The root of mantissa * 10^padding, which is not zero and has at most kMaxRadicandDigits. A double's root is
// out by under 2^-50 of itself, so the remainder fits two words, and the radicand's upper words are not
// needed.
constexpr std::size_t kMaxRadicandDigits = 52;
Int128 padded_root(Int128 mantissa, std::size_t padding) {
  const Uint128 first = wide::kPowersOfTen[padding / 2], second = wide::kPowersOfTen[padding - padding / 2];
  const Uint128 square = first * second * static_cast<Uint128>(mantissa);
  const auto remainder = [square](Int128 root) {
    return static_cast<Int128>(square - static_cast<Uint128>(root) * static_cast<Uint128>(root));
  };
  const double rough = std::sqrt(wide::to_double(static_cast<Int128>(first)) *
                                 wide::to_double(static_cast<Int128>(second)) * wide::to_double(mantissa));
  Int128 root =
      rough < 0x1p62 ? static_cast<std::int64_t>(rough) : static_cast<std::int64_t>(rough * 0x1p-24);
  if (rough >= 0x1p62) root <<= 24;
  // One of Newton's steps, of under 2^37. The offset makes the conversion round down.
  constexpr std::int64_t kOffset = std::int64_t{1} << 38;
  root += static_cast<std::int64_t>(wide::to_double(remainder(root)) * (0.5 / rough) + kOffset) - kOffset;
  while (remainder(root) < 0) --root;
  while (remainder(root) > 2 * root) ++root;
  return root;
}

bool root_of_short(Value& out, const Value& a, std::size_t kept) {
  if (a.is_long() || a.short_mantissa() <= 0 || kept > kMaxRadicandDigits) return false;
  const std::size_t padding = 2 * kept - a.short_scale();
  return wide::digit_count(static_cast<Uint128>(a.short_mantissa())) + padding <= kMaxRadicandDigits &&
         out.try_set_short(padded_root(a.short_mantissa(), padding), kept);
}

}  // namespace

void any_form::power(Value& out, const Value& base, std::int64_t exponent, std::size_t scale) {
  // (-1)^n, the sign of a term in many a series.
  if (base.is_integer_word() && base.word() == -1 && exponent >= 0) return out.set_word(1 - exponent % 2 * 2);
  // x^2 and x*x have the same scale.
  if (exponent == 2) return bc::multiply(out, base, base, scale);
  if (base.is_integer_word()) {
    if (base.word() == 10) {
      const std::size_t kept = exponent < 0 ? scale : 0;
      return set_power_of_ten(out, exponent + static_cast<std::int64_t>(kept), kept);
    }
    if (exponent >= 0 && power_of_word(out, base.word(), exponent)) return;
  }
  any_power(out, base, exponent, scale);
}

void square_root(Value& out, const Value& a, std::size_t scale) {
  const std::size_t kept = std::max(scale, a.scale());
  if (root_of_short(out, a, kept)) return;
  poll_interrupt();
  const DecimalView x(a);
  if (x->negative) throw MathError("Square root of a negative number");
  const std::size_t padding = 2 * kept - x->scale;
  if (!x->is_zero()) {
    require_digits_fit((static_cast<double>(x->magnitude.digit_count()) + static_cast<double>(padding)) / 2);
  }
  set_natural(out, square_root_shifted(x->magnitude, padding), {kept, false});
}

}  // namespace bc
