// The counting, modular and bit functions against GMP's.
#include <doctest/doctest.h>

#include <array>
#include <random>

#include "mathlib/discrete/bits.h"
#include "mathlib/discrete/integers.h"
#include "number/error.h"
#include "number/interrupt.h"
#include "number/value/arithmetic.h"
#include "tests/support/gmp.h"

namespace bc::test {
namespace {

using namespace mathlib;

Natural random_natural(std::mt19937_64& random, std::size_t most_digits) {
  std::string digits(1 + random() % most_digits, '0');
  for (char& digit : digits) digit = static_cast<char>('0' + random() % 10);
  return Natural::from_digits(digits);
}

TEST_CASE("factorials and Fibonacci numbers") {
  Mpz wanted;
  for (unsigned n = 0; n < 30000; n += 1 + n / 40 * (n / 40)) {
    CAPTURE(n);
    mpz_fac_ui(wanted, n);
    REQUIRE(digits_of(factorial(Natural(n))) == wanted.to_string());
    mpz_fib_ui(wanted, n);
    REQUIRE(digits_of(fibonacci(Natural(n))) == wanted.to_string());
  }
}

TEST_CASE("combinations and permutations, by sieve and by product") {
  std::mt19937_64 random(2);
  Mpz wanted;
  Mpz orders;
  for (int round = 0; round < 500; ++round) {
    const Natural n = random_natural(random, round % 10 == 0 ? 30 : 4);
    const unsigned k = random() % (round % 2 == 0 ? 8 : 400);
    CAPTURE(digits_of(n));
    CAPTURE(k);
    mpz_bin_ui(wanted, Mpz(n), k);
    REQUIRE(digits_of(combinations(n, Natural(k))) == wanted.to_string());
    mpz_fac_ui(orders, k);
    mpz_mul(wanted, wanted, orders);
    REQUIRE(digits_of(permutations(n, Natural(k))) == wanted.to_string());
  }
}

// Up to that many bits: uniform, or in long runs of ones and zeros, or next to a power of two or ten.
class Operands {
 public:
  explicit Operands(unsigned seed) : random_(seed) {
    gmp_randinit_default(state_);
    gmp_randseed_ui(state_, seed);
  }
  Operands(const Operands&) = delete;
  ~Operands() { gmp_randclear(state_); }

  unsigned below(unsigned limit) { return random_() % limit; }
  Mpz uniform(unsigned bits) {
    Mpz x;
    mpz_urandomb(x, state_, bits);
    return x;
  }
  Mpz of(unsigned bits) {
    Mpz x;
    const unsigned kind = below(6);
    if (kind > 2) return uniform(bits);
    if (kind == 2) {
      mpz_rrandomb(x, state_, bits);
      return x;
    }
    mpz_ui_pow_ui(x, kind == 0 ? 2 : 10, kind == 0 ? bits : bits * 3 / 10);
    mpz_add_ui(x, x, below(3));
    mpz_sub_ui(x, x, 1);
    return x;
  }
  // Often at the edge of a word.
  Mpz up_to(unsigned bits) {
    const unsigned length = below(bits + 1);
    return of(below(3) == 0 && length > 32 ? length / 32 * 32 - below(2) : length);
  }

 private:
  std::mt19937_64 random_;
  gmp_randstate_t state_;
};

Value value(const Mpz& x) {
  return Value(x.to_decimal(0));
}

Value value(const char* digits) {
  return Value(Decimal{Natural::from_digits(digits)});
}

// The same integer part, at times with a sign or a fraction.
Value disguised(const Mpz& x, Operands& operands, bool negative) {
  const unsigned scale = operands.below(4) == 0 ? operands.below(70) : 0;
  Mpz units = operands.uniform(3 * scale);
  mpz_addmul(units, x, Mpz::power_of_ten(scale));
  if (negative) mpz_neg(units, units);
  return Value(units.to_decimal(scale));
}

Value disguised(const Mpz& x, Operands& operands) {
  return disguised(x, operands, operands.below(4) == 0);
}

std::string text(const Value& x) {
  REQUIRE(x.scale() == 0);
  return Mpz(x.to_decimal()).to_string();
}

void check_gcd(const Mpz& a, const Mpz& b) {
  Mpz wanted;
  mpz_gcd(wanted, a, b);
  REQUIRE(text(greatest_common_divisor(value(a), value(b))) == wanted.to_string());
}

TEST_CASE("common divisors and multiples") {
  Operands operands(3);
  Mpz wanted;
  for (int round = 0; round < 6000; ++round) {
    CAPTURE(round);
    const unsigned bits = round % 100 == 0 ? 60000 : round % 4 == 0 ? 4000 : 130;
    const Mpz shared = operands.up_to(round % 3 == 0 ? bits : 8);
    Mpz a = operands.up_to(bits), b = operands.up_to(bits);
    if (round % 5 == 0) mpz_add(b, a, b);
    mpz_mul(a, a, shared);
    mpz_mul(b, b, shared);
    const Value x = disguised(a, operands), y = disguised(b, operands);
    mpz_gcd(wanted, a, b);
    REQUIRE(text(greatest_common_divisor(x, y)) == wanted.to_string());
    mpz_lcm(wanted, a, b);
    REQUIRE(text(least_common_multiple(x, y)) == wanted.to_string());
  }
}

TEST_CASE("common divisors of pairs built from their quotients, small and huge") {
  Operands operands(5);
  for (int round = 0; round < 400; ++round) {
    CAPTURE(round);
    const unsigned bits = round % 20 == 0 ? 80000 : 6000, rarity = 1U << operands.below(12);
    Mpz a = operands.up_to(round % 2 == 0 ? 40 : bits), b;
    mpz_add_ui(a, a, 1);
    for (const std::size_t last = mpz_sizeinbase(a, 2) + bits; mpz_sizeinbase(a, 2) < last; mpz_swap(a, b)) {
      mpz_add(b, b, a);
      if (operands.below(rarity) == 0) mpz_addmul(b, a, operands.up_to(bits >> operands.below(10)));
    }
    check_gcd(a, b);
  }
  check_gcd(operands.uniform(600000), operands.uniform(590000));
}

TEST_CASE("modular powers, with odd and even moduli on both sides of each change of method") {
  Operands operands(6);
  Mpz wanted;
  for (int round = 0; round < 12000; ++round) {
    CAPTURE(round);
    const unsigned bits = round % 500 == 0 ? 20000 : round % 10 == 0 ? 3000 : round % 2 == 0 ? 640 : 130;
    Mpz modulus = operands.up_to(bits);
    if (modulus.sign() == 0) mpz_set_ui(modulus, 1);
    if (round % 3 == 0) mpz_mul_2exp(modulus, modulus, operands.below(200));
    Mpz base = operands.up_to(round % 7 == 0 ? 3 * bits : bits);
    if (round % 11 == 0) mpz_sub_ui(base, modulus, operands.below(2));
    const Mpz exponent = operands.up_to(std::array{3, 8, 70, bits > 3000 ? 100 : 800}[operands.below(4)]);
    mpz_powm(wanted, base, exponent, modulus);
    if (operands.below(4) == 0) {
      mpz_neg(base, base);
      if (mpz_tstbit(exponent, 0) != 0) mpz_neg(wanted, wanted);
    }
    if (operands.below(8) == 0) mpz_neg(modulus, modulus);
    REQUIRE(text(modular_power(value(base), value(exponent), value(modulus))) == wanted.to_string());
  }
}

TEST_CASE("a power that the modulus divides is zero") {
  for (const unsigned count : {41, 100, 400, 2000}) {
    Mpz modulus;
    mpz_ui_pow_ui(modulus, 3, count);
    CHECK(text(modular_power(Value(3), Value(count), value(modulus))) == "0");
    mpz_mul_2exp(modulus, modulus, count);
    CHECK(text(modular_power(Value(6), Value(count), value(modulus))) == "0");
    mpz_divexact_ui(modulus, modulus, 6);
    const std::string below = modulus.to_string();
    mpz_mul_ui(modulus, modulus, 6);
    CHECK(text(modular_power(Value(6), Value(count - 1), value(modulus))) == below);
  }
}

TEST_CASE("bit operations on two numbers") {
  Operands operands(4);
  Mpz wanted;
  for (int round = 0; round < 6000; ++round) {
    CAPTURE(round);
    const unsigned bits = round % 20 == 0 ? 30000 : round % 2 == 0 ? 300 : 70;
    const Mpz a = operands.up_to(bits), b = operands.up_to(bits >> operands.below(4));
    const Value x = disguised(a, operands), y = disguised(b, operands);
    mpz_and(wanted, a, b);
    REQUIRE(text(bit_and(x, y)) == wanted.to_string());
    REQUIRE(text(bit_and(y, x)) == wanted.to_string());
    mpz_ior(wanted, a, b);
    REQUIRE(text(bit_or(x, y)) == wanted.to_string());
    mpz_xor(wanted, a, b);
    REQUIRE(text(bit_xor(x, y)) == wanted.to_string());
    const unsigned length = mpz_sizeinbase(a, 2);
    for (const unsigned count : {operands.below(bits), length - operands.below(length) / 4, length - 1}) {
      mpz_mul_2exp(wanted, a, count);
      REQUIRE(text(shift_bits_left(x, Value(count))) == wanted.to_string());
      mpz_tdiv_q_2exp(wanted, a, count);
      REQUIRE(text(shift_bits_right(x, Value(count))) == wanted.to_string());
    }
  }
}

TEST_CASE("bit operations within a width") {
  Operands operands(7);
  for (int round = 0; round < 4000; ++round) {
    CAPTURE(round);
    const Mpz a = operands.up_to(round % 10 == 0 ? 4000 : 140),
              count = operands.up_to(round % 4 == 0 ? 90 : 8);
    const unsigned width = 8 * operands.below(round % 20 == 0 ? 400 : 18);
    const Value x = disguised(a, operands), bytes(width / 8), turns = disguised(count, operands);
    const unsigned turn = width == 0 ? 0 : mpz_fdiv_ui(count, width);
    const auto from_bits = [&](const auto& bit_at) {
      Mpz wanted;
      for (unsigned i = 0; i < width; ++i) {
        if (bit_at(i) != 0) mpz_setbit(wanted, i);
      }
      return wanted.to_string();
    };
    const auto bit = [&](unsigned i) { return mpz_tstbit(a, i % width); };
    REQUIRE(text(low_bytes(x, bytes)) == from_bits(bit));
    REQUIRE(text(invert_bits(x, bytes)) == from_bits([&](unsigned i) { return 1 - bit(i); }));
    REQUIRE(text(reverse_bits(x, bytes)) == from_bits([&](unsigned i) { return bit(width - 1 - i); }));
    REQUIRE(text(rotate_right(x, turns, bytes)) == from_bits([&](unsigned i) { return bit(i + turn); }));
    REQUIRE(text(rotate_left(x, turns, bytes)) ==
            from_bits([&](unsigned i) { return bit(i + width - turn); }));
    Mpz negated;
    mpz_neg(negated, a);
    REQUIRE(text(twos_complement(disguised(a, operands, true), bytes)) ==
            from_bits([&](unsigned i) { return mpz_tstbit(negated, i); }));
    REQUIRE(text(twos_complement(disguised(a, operands, false), bytes)) == a.to_string());
  }
}

TEST_CASE("the bytes that hold a number, at each edge") {
  Operands operands(8);
  for (unsigned bytes = 1; bytes <= 4096; bytes *= 2) {
    const auto near = [&](unsigned bits, unsigned less, bool negative) {
      Mpz x;
      mpz_setbit(x, bits);
      mpz_add_ui(x, x, 1);
      mpz_sub_ui(x, x, less);
      return disguised(x, operands, negative);
    };
    const std::string enough = std::to_string(bytes), more = std::to_string(2 * bytes);
    CHECK(text(unsigned_bytes(near(8 * bytes, 2, true))) == enough);
    CHECK(text(unsigned_bytes(near(8 * bytes, 1, false))) == more);
    CHECK(text(signed_bytes(near(8 * bytes - 1, 2, false))) == enough);
    CHECK(text(signed_bytes(near(8 * bytes - 1, 1, false))) == more);
    CHECK(text(signed_bytes(near(8 * bytes - 1, 1, true))) == enough);
    CHECK(text(signed_bytes(near(8 * bytes - 1, 0, true))) == more);
  }
  CHECK(text(unsigned_bytes(Value(0))) == "1");
}

TEST_CASE("a vast width or count is refused only if the result is too large") {
  for (const char* digits : {"1000000000", "2305843009213693952", "1000000000000000000000000000000"}) {
    const Value vast = value(digits);
    Value bits;
    multiply(bits, vast, Value(8), 0);
    CHECK(text(rotate_left(Value(1), Value(1), vast)) == "2");
    CHECK(text(rotate_right(Value(12), Value(2), vast)) == "3");
    CHECK(text(rotate_left(Value(5), bits, vast)) == "5");
    CHECK(text(rotate_right(Value(5), bits, vast)) == "5");
    CHECK(text(reverse_bits(Value(0), vast)) == "0");
    CHECK(text(low_bytes(Value(5), vast)) == "5");
    CHECK(text(twos_complement(Value(5), vast)) == "5");
    CHECK(text(shift_bits_left(Value(0), bits)) == "0");
    CHECK(text(shift_bits_right(vast, bits)) == "0");
    CHECK_THROWS_AS(rotate_right(Value(1), Value(1), vast), MathError);
    CHECK_THROWS_AS(reverse_bits(Value(1), vast), MathError);
    CHECK_THROWS_AS(invert_bits(Value(1), vast), MathError);
    CHECK_THROWS_AS(twos_complement(Value(-1), vast), MathError);
    CHECK_THROWS_AS(shift_bits_left(Value(1), bits), MathError);
  }
}

TEST_CASE("long common divisors and modular powers can be interrupted") {
  Operands operands(9);
  const Value a = value(operands.uniform(300)), b = value(operands.uniform(300));
  interrupt_requested = true;
  CHECK_THROWS_AS(greatest_common_divisor(a, b), Interrupted);
  CHECK_THROWS_AS(modular_power(a, a, b), Interrupted);
  interrupt_requested = false;
}

}  // namespace
}  // namespace bc::test
