// The counting, modular and bit functions against GMP's.
#include <doctest/doctest.h>

#include <random>

#include "mathlib/discrete/bits.h"
#include "mathlib/discrete/integers.h"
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
    REQUIRE(factorial(Natural(n)).to_string() == wanted.to_string());
    mpz_fib_ui(wanted, n);
    REQUIRE(fibonacci(Natural(n)).to_string() == wanted.to_string());
  }
}

TEST_CASE("combinations and permutations, by sieve and by product") {
  std::mt19937_64 random(2);
  Mpz wanted;
  Mpz orders;
  for (int round = 0; round < 500; ++round) {
    const Natural n = random_natural(random, round % 10 == 0 ? 30 : 4);
    const unsigned k = random() % (round % 2 == 0 ? 8 : 400);
    CAPTURE(n.to_string());
    CAPTURE(k);
    mpz_bin_ui(wanted, Mpz(n), k);
    REQUIRE(combinations(n, Natural(k)).to_string() == wanted.to_string());
    mpz_fac_ui(orders, k);
    mpz_mul(wanted, wanted, orders);
    REQUIRE(permutations(n, Natural(k)).to_string() == wanted.to_string());
  }
}

TEST_CASE("common divisors and modular powers") {
  std::mt19937_64 random(3);
  Mpz wanted;
  for (int round = 0; round < 400; ++round) {
    const std::size_t digits = round % 4 == 0 ? 300 : 30;
    const Natural shared = random_natural(random, digits) + Natural(1);
    const Natural a = random_natural(random, digits) * shared;
    const Natural b = random_natural(random, digits) * shared;
    CAPTURE(a.to_string());
    CAPTURE(b.to_string());
    mpz_gcd(wanted, Mpz(a), Mpz(b));
    REQUIRE(greatest_common_divisor(a, b).to_string() == wanted.to_string());
    mpz_lcm(wanted, Mpz(a), Mpz(b));
    REQUIRE(least_common_multiple(a, b).to_string() == wanted.to_string());
    const Natural base = a + Natural(round);
    const Natural exponent = random_natural(random, 30);
    mpz_powm(wanted, Mpz(base), Mpz(exponent), Mpz(shared));
    REQUIRE(modular_power({base}, {exponent}, {shared}).magnitude.to_string() == wanted.to_string());
  }
}

TEST_CASE("bit operations") {
  std::mt19937_64 random(4);
  Mpz wanted;
  for (int round = 0; round < 1000; ++round) {
    const Natural a = random_natural(random, 60);
    const Natural b = random_natural(random, 60);
    const unsigned count = random() % 250;
    const unsigned bytes = 1 + random() % 30;
    CAPTURE(a.to_string());
    const auto matches = [&](const Natural& got) { return got.to_string() == wanted.to_string(); };
    mpz_and(wanted, Mpz(a), Mpz(b));
    REQUIRE(matches(bit_and(a, b)));
    mpz_ior(wanted, Mpz(a), Mpz(b));
    REQUIRE(matches(bit_or(a, b)));
    mpz_xor(wanted, Mpz(a), Mpz(b));
    REQUIRE(matches(bit_xor(a, b)));
    mpz_mul_2exp(wanted, Mpz(a), count);
    REQUIRE(matches(shift_bits_left(a, Natural(count))));
    mpz_tdiv_q_2exp(wanted, Mpz(a), count);
    REQUIRE(matches(shift_bits_right(a, Natural(count))));

    const unsigned width = 8 * bytes;
    const Mpz bits(a);
    const auto expect_bits = [&](const auto& bit_at) {
      wanted = Mpz();
      for (unsigned i = 0; i < width; ++i) {
        if (bit_at(i)) mpz_setbit(wanted, i);
      }
    };
    expect_bits([&](unsigned i) { return mpz_tstbit(bits, i) == 0; });
    REQUIRE(matches(invert_bits(a, bytes)));
    expect_bits([&](unsigned i) { return mpz_tstbit(bits, width - 1 - i) != 0; });
    REQUIRE(matches(reverse_bits(a, bytes)));
    expect_bits([&](unsigned i) { return mpz_tstbit(bits, (i + count) % width) != 0; });
    REQUIRE(matches(rotate_right(a, Natural(count), bytes)));
    REQUIRE(rotate_left(wanted.magnitude(), Natural(count), bytes) == low_bytes(a, bytes));
  }
}

}  // namespace
}  // namespace bc::test
