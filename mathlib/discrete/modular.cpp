// Modular powers: chooses among words, plain operators, Montgomery's reduction and a prepared divisor.
#include <bit>

#include "mathlib/discrete/integers.h"
#include "mathlib/discrete/montgomery.h"
#include "mathlib/discrete/whole.h"
#include "mathlib/discrete/windowed_power.h"
#include "number/error.h"
#include "number/natural/prepared_divisor.h"
#include "number/value/arithmetic.h"
#include "number/value/wide.h"

namespace bc::mathlib {
namespace {

// Up to this many products, converting to binary or finding a reciprocal costs more than it saves.
constexpr int kMaxPlainProducts = 2;

// The squarings do not wait for the other products, so the two overlap. The exponent is not zero.
Word word_power(Word base, Word exponent, Word modulus) {
  const auto times = [modulus](Word a, Word b) {
    const Uint128 product = Uint128{a} * b;
    Word remainder = wide::high(product);
    wide::divide_step(remainder, wide::low(product), modulus);
    return remainder;
  };
  if (base >= modulus) base %= modulus;
  for (; exponent % 2 == 0; exponent /= 2) base = times(base, base);
  Word result = base;
  while ((exponent /= 2) != 0) {
    base = times(base, base);
    if (exponent % 2 != 0) result = times(result, base);
  }
  return result;
}

bool suits_plain_power(Word exponent) {
  return static_cast<int>(std::bit_width(exponent)) + std::popcount(exponent) - 2 <= kMaxPlainProducts;
}

Value plain_power(const Value& base, Word exponent, const Value& modulus) {
  Value result;
  if (exponent < 2) {
    modulo(result, exponent == 0 ? Value(1) : base, modulus, 0);
    return result;
  }
  // A base much longer than the modulus is reduced first. A short modulus has at most four limbs.
  if (base.is_long() &&
      base.long_limbs().size() > (modulus.is_long() ? modulus.long_limbs().size() : 4) + 1) {
    return plain_power(plain_power(base, 1, modulus), exponent, modulus);
  }
  Value product;
  const auto set_product = [&](const Value& a, const Value& b) {
    multiply(product, a, b, 0);
    modulo(result, product, modulus, 0);
  };
  const Value* partial = &base;
  for (int bit = static_cast<int>(std::bit_width(exponent)) - 2; bit >= 0; --bit, partial = &result) {
    set_product(*partial, *partial);
    if ((exponent >> bit & 1) != 0) set_product(result, base);
  }
  return result;
}

// The change to binary and back costs several products, and each product then saves less the longer the
// modulus is: measured, it pays from about 10 bits of exponent at 36 limbs, and 40 at 72.
bool suits_montgomery(std::size_t limbs, std::uint64_t exponent_bits) {
  return limbs <= kMaxMontgomeryLimbs && exponent_bits > limbs * limbs / 128;
}

Natural long_power(const Natural& base, std::span<const Word> exponent, const Natural& modulus) {
  const std::uint64_t bits = bit_length(exponent);
  if (suits_montgomery(modulus.size(), bits)) return montgomery_power(base, exponent, modulus);
  // More uses than this would not change how the divisor is prepared.
  constexpr std::uint64_t kManyUses = 64;
  const PreparedDivisor divisor(modulus.limbs(), modulus.size() + 1,
                                static_cast<std::size_t>(std::min(bits, kManyUses)));
  Natural x = base % modulus;
  raise_to(x, exponent, [&](Natural& out, const Natural& a, const Natural& b) {
    out = divisor.divide((a * b).limbs()).remainder;
  });
  return x;
}

Value without_point(const Value& x) {
  if (!x.is_whole()) throw MathError("modexp needs whole numbers");
  Value whole;
  with_scale(whole, x, 0);
  return whole;
}

[[gnu::noinline]] Value any_power(const Value& base, const Value& exponent, const Value& modulus) {
  if (base.scale() != 0 || exponent.scale() != 0 || modulus.scale() != 0) {
    return modular_power(without_point(base), without_point(exponent), without_point(modulus));
  }
  if (exponent.is_negative()) throw MathError("modexp needs an exponent of 0 or more");
  if (modulus.is_zero()) throw MathError("Modulo by zero");
  if (exponent.is_integer_word() && suits_plain_power(exponent.word())) {
    return plain_power(base, exponent.word(), modulus);
  }
  const auto word = whole_word(exponent);
  const std::vector<Word> storage = word ? std::vector<Word>() : to_words(whole_part(exponent));
  const std::span<const Word> words = word ? std::span(&*word, 1) : storage;
  Value result = to_value(long_power(whole_part(base), words, whole_part(modulus)));
  if (base.is_negative() && words[0] % 2 != 0) negate(result, result);
  return result;
}

}  // namespace

Value modular_power(const Value& base, const Value& exponent, const Value& modulus) {
  if (!are_integer_words(base, modulus) || !exponent.is_integer_word() || exponent.word() <= 0 ||
      modulus.word() <= 0) {
    return any_power(base, exponent, modulus);
  }
  const auto size =
      static_cast<std::int64_t>(word_power(word_magnitude(base.word()), exponent.word(), modulus.word()));
  return Value(base.word() < 0 && exponent.word() % 2 != 0 ? -size : size);
}

}  // namespace bc::mathlib
