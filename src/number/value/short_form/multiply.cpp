// Products of short values.
#include "number/value/short_form/mantissa.h"

namespace bc {
namespace {

using short_form::try_set;
using wide::kPairDigits;
using wide::kPowersOfTen;
using wide::magnitude;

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
  if (wide::has_short_high_word(x) && wide::has_short_high_word(y)) {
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
  if (wide::has_short_high_word(x) && wide::try_drop_digits(size, wide::square(x), kUsualScale) &&
      out.try_set_short(static_cast<Int128>(size), kUsualScale)) {
    return;
  }
  multiply_by_dividing(out, a, a, kUsualScale);
}

// For a whole word b. The product keeps a's scale.
[[gnu::noinline]] void multiply_by_integer(Value& out, const Value& a, const Value& b) {
  const wide::SignedPair x = a.short_halves();
  // The check keeps the high word's product below 2^54, so the sum of the two products cannot overflow.
  std::int64_t upper = 0;
  if (!__builtin_mul_overflow(x.high, b.word(), &upper) && wide::has_short_high_word({upper >> 24, 0}) &&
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

// For words whose product has more places than `kept`, and is a word again once they are dropped. That is
// usual at scales from 12 to 18.
[[gnu::noinline]] void multiply_and_divide_words(Value& out, const Value& a, const Value& b, unsigned kept) {
  const unsigned dropped = a.word_scale() + b.word_scale() - kept;
  const Int128 product = Int128{a.word()} * b.word();
  const Uint128 size = magnitude(product);
  std::uint64_t top = wide::high(size);
  // With twice the top word below the divisor, the quotient is below 2^63.
  if (dropped > wide::kWordDigits || top >= wide::low(kPowersOfTen[dropped]) / 2)
    return multiply_short(out, a, b, kept);
  const auto quotient =
      static_cast<std::int64_t>(wide::divide_step(top, wide::low(size), wide::low(kPowersOfTen[dropped])));
  out.set_word(product < 0 ? -quotient : quotient, kept);
}

// The same with no division, for a product only a little longer than a word, as at scale 10.
[[gnu::noinline]] void multiply_large_words(Value& out, const Value& a, const Value& b, unsigned kept) {
  std::int64_t product = 0;
  if (wide::try_drop_to_word(product, Int128{a.word()} * b.word(), a.word_scale() + b.word_scale() - kept)) {
    return out.set_word(product, kept);
  }
  multiply_and_divide_words(out, a, b, kept);
}

// This is product_scale() written as branches. The processor predicts those, where the next operation would
// have to wait for a computed scale.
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

}  // namespace

void any_form::multiply(Value& out, const Value& a, const Value& b, std::size_t scale) {
  if (a.is_short_of_scale(kUsualScale) && b.is_short_of_scale(kUsualScale) && scale <= kUsualScale) {
    return &a == &b ? square_at_usual_scale(out, a) : multiply_at_usual_scale(out, a, b);
  }
  if (are_words(a, b)) return multiply_words(out, a, b, scale);
  if (!are_short(a, b)) return long_form::multiply(out, a, b, scale);
  multiply_short(out, a, b, scale);
}

}  // namespace bc
