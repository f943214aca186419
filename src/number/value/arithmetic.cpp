// Each operation tries words, then pairs of words, and hands what is left to long_form.
//
// The paths are separate functions, joined by tail calls, so that a quick one pays for no other's registers.
#include "number/value/arithmetic.h"

#include <algorithm>

#include "number/value/long_form.h"
#include "number/value/wide.h"

namespace bc {
namespace {

using wide::kPairDigits;
using wide::kPowersOfTen;
using wide::magnitude;

// The largest power of ten in a signed word.
constexpr std::size_t kSignedWordDigits = 18;

// Multiplies by 10^count, unless the result would not fit.
[[gnu::always_inline]] inline bool pad_digits(std::int64_t& mantissa, std::size_t count) {
  return count <= kSignedWordDigits &&
         !__builtin_mul_overflow(mantissa, static_cast<std::int64_t>(kPowersOfTen[count]), &mantissa);
}

// The same, unless the result could pass 2^126, below which two can be added safely.
[[gnu::always_inline]] inline bool pad_digits(Int128& mantissa, std::size_t count) {
  if (count == 0) return true;
  // The operand with fewer places is most often a small constant. 2^31 10^28 is below 2^125.
  if (const auto small = static_cast<std::int32_t>(mantissa); small == mantissa && count <= 28) {
    mantissa = small * static_cast<Int128>(kPowersOfTen[count]);
    return true;
  }
  if (count >= kPairDigits) return mantissa == 0;
  if (magnitude(mantissa) >> (126 - count - wide::kReciprocalsOfFives[count].bits) != 0) return false;
  mantissa *= static_cast<Int128>(kPowersOfTen[count]);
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

[[gnu::always_inline]] inline bool try_set(Value& out, std::optional<Uint128> size, bool negative,
                                           std::size_t scale) {
  return size && *size >> Value::kWideBits == 0 && out.try_set_short(wide::with_sign(*size, negative), scale);
}

template <bool kSubtracts>
[[gnu::noinline]] void add_wide(Value& out, const Value& a, const Value& b) {
  Aligned<Int128> both{a.short_mantissa(), b.short_mantissa()};
  if (both.set(a.short_scale(), b.short_scale()) &&
      out.try_set_short(kSubtracts ? both.a - both.b : both.a + both.b, both.scale)) {
    return;
  }
  long_form::add<kSubtracts>(out, a, b);
}

template <bool kSubtracts>
[[gnu::noinline]] void add_unaligned(Value& out, const Value& a, const Value& b) {
  Aligned<std::int64_t> both{a.word(), b.word()};
  std::int64_t sum = 0;
  if (are_words(a, b) && both.set(a.word_scale(), b.word_scale()) &&
      !(kSubtracts ? __builtin_sub_overflow(both.a, both.b, &sum)
                   : __builtin_add_overflow(both.a, both.b, &sum))) {
    return out.set_word(sum, both.scale);
  }
  add_wide<kSubtracts>(out, a, b);
}

template <bool kSubtracts>
[[gnu::always_inline]] inline void add_any(Value& out, const Value& a, const Value& b) {
  if (!are_short(a, b)) return long_form::add<kSubtracts>(out, a, b);
  if (a.short_scale() != b.short_scale()) return add_unaligned<kSubtracts>(out, a, b);
  if (!out.try_set_short_sum<kSubtracts>(a, b)) long_form::add<kSubtracts>(out, a, b);
}

// The exact product of two short values, and what is to be kept of it.
struct Product {
  [[gnu::always_inline]] Product(const Value& a, const Value& b, std::size_t scale)
      : kept(product_scale(a.short_scale(), b.short_scale(), scale)),
        dropped(static_cast<unsigned>(a.short_scale() + b.short_scale() - kept)),
        negative((a.short_mantissa() ^ b.short_mantissa()) < 0),
        size(wide::multiply(magnitude(a.short_mantissa()), magnitude(b.short_mantissa()))) {}

  std::size_t kept;
  unsigned dropped;
  bool negative;
  wide::Quad size;
};

[[gnu::noinline]] void multiply_by_dividing(Value& out, const Value& a, const Value& b, std::size_t scale) {
  const Product product(a, b, scale);
  if (product.dropped != 0 && product.dropped <= kPairDigits &&
      try_set(out, wide::divide(product.size, kPowersOfTen[product.dropped]), product.negative,
              product.kept)) {
    return;
  }
  long_form::multiply(out, a, b, scale);
}

[[gnu::noinline]] void multiply_wide(Value& out, const Value& a, const Value& b, std::size_t scale) {
  const Product product(a, b, scale);
  Uint128 size = product.size.low;
  const bool fits = product.dropped == 0 ? product.size.high == 0 && size >> 127 == 0
                                         : product.dropped <= wide::kMaxWordFives &&
                                               wide::try_drop_digits(size, product.size, product.dropped);
  if (fits && out.try_set_short(wide::with_sign(size, product.negative), product.kept)) return;
  multiply_by_dividing(out, a, b, scale);
}

// The scale of -l, and so of most fractions. With it as a constant, each shift is one instruction.
constexpr unsigned kUsualScale = 20;

// For operands of the usual scale, and a result that keeps it.
[[gnu::noinline]] void multiply_at_usual_scale(Value& out, const Value& a, const Value& b) {
  const wide::SignedPair x = a.short_halves(), y = b.short_halves();
  if (wide::is_modest(x) && wide::is_modest(y)) {
    const wide::SignedQuad product = wide::multiply(x, y);
    Uint128 size = 0;
    if (wide::try_drop_digits(size, product.size, kUsualScale) &&
        out.try_set_short(wide::with_sign(size, product.negative), kUsualScale)) {
      return;
    }
  }
  multiply_by_dividing(out, a, b, kUsualScale);
}

// The same for x * x or x^2, which has no sign to follow.
[[gnu::noinline]] void square_at_usual_scale(Value& out, const Value& a) {
  const wide::SignedPair x = a.short_halves();
  Uint128 size = 0;
  if (wide::is_modest(x) && wide::try_drop_digits(size, wide::square(x), kUsualScale) &&
      out.try_set_short(static_cast<Int128>(size), kUsualScale)) {
    return;
  }
  multiply_by_dividing(out, a, a, kUsualScale);
}

// For a whole word b. The product keeps a's scale.
[[gnu::noinline]] void multiply_by_integer(Value& out, const Value& a, const Value& b) {
  const wide::SignedPair x = a.short_halves();
  // Each part is at most 2^126 in size.
  std::int64_t upper = 0;
  if (!__builtin_mul_overflow(x.high, b.word(), &upper) && wide::is_modest({upper >> 24, 0}) &&
      out.try_set_short(Int128{x.low} * b.word() + wide::join({upper, 0}), a.short_scale())) {
    return;
  }
  multiply_wide(out, a, b, 0);
}

[[gnu::always_inline]] inline void multiply_short(Value& out, const Value& a, const Value& b,
                                                  std::size_t scale) {
  if (b.is_integer_word()) return multiply_by_integer(out, a, b);
  if (a.is_integer_word()) return multiply_by_integer(out, b, a);
  multiply_wide(out, a, b, scale);
}

// For words whose product has more places than `kept`. At scales from 10 to 18 it often needs two words.
[[gnu::noinline]] void multiply_large_words(Value& out, const Value& a, const Value& b, unsigned kept) {
  std::int64_t product = 0;
  if (wide::try_drop_to_word(product, Int128{a.word()} * b.word(), a.word_scale() + b.word_scale() - kept)) {
    return out.set_word(product, kept);
  }
  multiply_short(out, a, b, kept);
}

// Branches choose the product's scale. Were it computed, the next operation would have to wait for it.
[[gnu::always_inline]] inline void multiply_words(Value& out, const Value& a, const Value& b,
                                                  std::size_t scale) {
  const unsigned exact = a.word_scale() + b.word_scale();
  std::int64_t product = 0;
  if (exact <= scale || a.is_integer_word() || b.is_integer_word()) {
    if (exact > Value::kMaxShortScale || __builtin_mul_overflow(a.word(), b.word(), &product)) {
      return multiply_short(out, a, b, scale);
    }
    return out.set_word(product, exact);
  }
  if (scale > Value::kMaxShortScale) return multiply_wide(out, a, b, scale);
  const auto kept = static_cast<unsigned>(scale);
  if (a.word_scale() > kept || b.word_scale() > kept) {
    return multiply_large_words(out, a, b, std::max(a.word_scale(), b.word_scale()));
  }
  if (exact - kept > wide::kWordDigits || __builtin_mul_overflow(a.word(), b.word(), &product)) {
    return multiply_large_words(out, a, b, kept);
  }
  out.set_word(wide::drop_word_digits(product, exact - kept), kept);
}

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

[[gnu::noinline]] int compare_wide(const Value& a, const Value& b) {
  Aligned<Int128> both{a.short_mantissa(), b.short_mantissa()};
  return both.set(a.short_scale(), b.short_scale()) ? both.compare() : long_form::compare(a, b);
}

}  // namespace

void any_form::add(Value& out, const Value& a, const Value& b) {
  add_any<false>(out, a, b);
}

void any_form::subtract(Value& out, const Value& a, const Value& b) {
  add_any<true>(out, a, b);
}

void any_form::multiply(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (a.is_short_of_scale(kUsualScale) && b.is_short_of_scale(kUsualScale) && scale <= kUsualScale) {
    return &a == &b ? square_at_usual_scale(out, a) : multiply_at_usual_scale(out, a, b);
  }
  if (are_words(a, b)) return multiply_words(out, a, b, scale);
  if (!are_short(a, b)) return long_form::multiply(out, a, b, scale);
  multiply_short(out, a, b, scale);
}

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

int any_form::compare(const Value& a, const Value& b) {
  if (!are_short(a, b)) return long_form::compare(a, b);
  // The high words are in the order of the numbers, and the scale of a zero does not matter.
  if (const wide::SignedPair x = a.short_halves(), y = b.short_halves();
      a.short_scale() == b.short_scale() || (x.high | x.low) == 0 || (y.high | y.low) == 0) {
    return (x.high != y.high ? Aligned<std::int64_t>{x.high, y.high} : Aligned<std::int64_t>{x.low, y.low})
        .compare();
  }
  Aligned<std::int64_t> both{a.word(), b.word()};
  return are_words(a, b) && both.set(a.word_scale(), b.word_scale()) ? both.compare() : compare_wide(a, b);
}

void negate(Value& out, const Value& a) {
  if (a.is_long() || !out.try_set_short(-a.short_mantissa(), a.short_scale())) long_form::negate(out, a);
}

namespace {

[[gnu::noinline]] void with_any_scale(Value& out, const Value& a, std::size_t places) {
  if (!a.is_long()) {
    Int128 mantissa = a.short_mantissa();
    if (places < a.short_scale()) mantissa = wide::drop_digits(mantissa, a.short_scale() - places);
    if ((places <= a.short_scale() || pad_digits(mantissa, places - a.short_scale())) &&
        out.try_set_short(mantissa, places)) {
      return;
    }
  }
  long_form::with_scale(out, a, places);
}

}  // namespace

void with_scale(Value& out, const Value& a, std::size_t places) {
  std::int64_t kept = 0;
  if (!a.is_long() && places < a.short_scale() &&
      wide::try_drop_to_word(kept, a.short_mantissa(), a.short_scale() - static_cast<unsigned>(places))) {
    return out.set_word(kept, static_cast<unsigned>(places));
  }
  with_any_scale(out, a, places);
}

void move_point(Value& out, const Value& a, std::int64_t places) {
  constexpr std::int64_t kReach = Value::kMaxShortScale;
  if (!a.is_long() && places >= -kReach && places <= kReach) {
    Int128 mantissa = a.short_mantissa();
    const std::int64_t scale = a.short_scale() - places;
    if (scale >= 0
            ? out.try_set_short(mantissa, static_cast<std::size_t>(scale))
            : pad_digits(mantissa, static_cast<std::size_t>(-scale)) && out.try_set_short(mantissa, 0)) {
      return;
    }
  }
  long_form::move_point(out, a, places);
}

}  // namespace bc
