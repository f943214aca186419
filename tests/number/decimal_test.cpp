#include "number/error.h"
#include "tests/number/operands.h"

namespace bc::test {
namespace {

// a * 10^to / 10^from, truncated toward zero.
Mpz rescaled(Mpz a, std::size_t from, std::size_t to) {
  mpz_mul(a, a, Mpz::power_of_ten(to));
  mpz_tdiv_q(a, a, Mpz::power_of_ten(from));
  return a;
}

Mpz at_scale(const Decimal& a, std::size_t scale) {
  return rescaled(Mpz(a), a.scale, scale);
}

bool same(const Decimal& a, const Mpz& units, std::size_t scale) {
  return a.scale == scale && a.negative == (units.sign() < 0) && a.magnitude == units.magnitude();
}

Decimal decimal(std::string_view digits, std::size_t scale) {
  return {Natural::from_digits(digits), scale};
}

void check_power(const Decimal& base, std::int64_t exponent, std::size_t scale) {
  INFO(digits_of(base.magnitude), " at scale ", base.scale, " to the ", exponent, " at scale ", scale);
  const std::size_t count = std::abs(exponent), full = base.scale * count;
  const std::size_t kept = exponent < 0 ? scale : std::min(full, std::max(scale, base.scale));
  Mpz expected;
  mpz_pow_ui(expected, Mpz(base), count);
  if (exponent < 0) mpz_tdiv_q(expected, Mpz::power_of_ten(full + scale), expected);
  REQUIRE(same(power(base, exponent, scale), exponent < 0 ? expected : rescaled(expected, full, kept), kept));
}

TEST_CASE("sums and comparisons keep the larger scale") {
  Operands operands(30);
  for (int round = 0; round < 5000; ++round) {
    const Decimal a = operands.decimal(400, 100);
    const Decimal b = round % 8 == 0 ? with_scale(a, operands.between(0, 100)) : operands.decimal(400, 100);
    const std::size_t scale = std::max(a.scale, b.scale);
    Mpz sum, difference;
    mpz_add(sum, at_scale(a, scale), at_scale(b, scale));
    mpz_sub(difference, at_scale(a, scale), at_scale(b, scale));
    REQUIRE(same(add(a, b), sum, scale));
    REQUIRE(same(subtract(a, b), difference, scale));
    REQUIRE(compare(a, b) == difference.sign());
  }
}

TEST_CASE("products and quotients follow bc's rules for scale") {
  Operands operands(31);
  for (int round = 0; round < 5000; ++round) {
    const Decimal a = operands.decimal(700, 500), b = operands.decimal(700, 500);
    const std::size_t scale = operands.up_to(500) - 1;
    const std::size_t product_scale = std::min(a.scale + b.scale, std::max({scale, a.scale, b.scale}));
    Mpz expected;
    mpz_mul(expected, Mpz(a), Mpz(b));
    expected = rescaled(expected, a.scale + b.scale, product_scale);
    REQUIRE(same(multiply(a, b, scale), expected, product_scale));
    if (b.is_zero()) continue;
    mpz_tdiv_q(expected, at_scale(a, scale + b.scale), Mpz(b));
    REQUIRE(same(divide(a, b, scale), expected, scale));
  }
}

TEST_CASE("the point moves without loss") {
  CHECK(same(move_point(decimal("125", 2), 1), Mpz(Natural(125)), 1));
  CHECK(same(move_point(decimal("125", 2), 4), Mpz(Natural(12500)), 0));
  CHECK(same(move_point(decimal("125", 2), -3), Mpz(Natural(125)), 5));
  CHECK(decimal("1200", 2).is_whole());
  CHECK_FALSE(decimal("1210", 2).is_whole());
}

TEST_CASE("a power is the exact one truncated") {
  Operands operands(32);
  for (int round = 0; round < 2000; ++round) {
    const Decimal base = operands.decimal(30, 30);
    const auto count = static_cast<std::int64_t>(operands.up_to(400) - 1);
    check_power(base, round % 2 == 0 || base.is_zero() ? count : -count, operands.up_to(600) - 1);
  }
}

TEST_CASE("powers on or next to a digit boundary are settled") {
  for (const std::int64_t exponent : {2, 5, 37, 1000, -1, -2, -37, -1000}) {
    for (const std::size_t scale : {0, 20, 199, 200, 201, 400, 3000}) {
      for (const Decimal& base : {decimal("5", 1), decimal("2", 0), decimal("1024", 3), decimal("9765625", 7),
                                  decimal("100", 3), Decimal{Natural::power_of_ten(200) + Natural(1), 200},
                                  Decimal{Natural::power_of_ten(200) - Natural(1), 200}}) {
        check_power(base, exponent, scale);
      }
    }
  }
}

TEST_CASE("huge exponents with short results need no long power") {
  constexpr std::int64_t kHuge = 1'000'000'000'000'000'000;
  CHECK(same(power(decimal("1", 0), kHuge, 20), Mpz(Natural(1)), 0));
  CHECK(same(power(decimal("10", 1), kHuge, 20), Mpz::power_of_ten(20), 20));
  CHECK(same(power(decimal("10", 1), INT64_MIN, 5), Mpz::power_of_ten(5), 5));
  CHECK(power(Decimal::from_integer(-1), kHuge + 1, 0).negative);
  CHECK(same(power(Decimal{Natural(5), 1, true}, kHuge + 1, 20), Mpz(), 20));
  CHECK(same(power(decimal("2", 0), -kHuge, 20), Mpz(), 20));
  // (1 + 1/n)^n is e - e / (2 n) + ...
  CHECK(digits_of(power(decimal("1000000000000000001", 18), kHuge, 20).magnitude) == "271828182845904523400");
}

TEST_CASE("operations without a result are refused") {
  const Decimal zero, two = Decimal::from_integer(2), tiny = decimal("1", kMaxDigits);
  CHECK_THROWS_WITH_AS(divide(two, zero, 0), "Divide by zero", MathError);
  CHECK_THROWS_WITH_AS(power(zero, -1, 0), "divide by zero: 0 has no negative power", MathError);
  CHECK_THROWS_AS(power(two, std::int64_t{1} << 40, 0), MathError);
  CHECK_THROWS_AS(power(decimal("10", 0), kMaxDigits, 0), MathError);
  CHECK_THROWS_AS(power(decimal("5", 1), INT64_MIN, 0), MathError);
  CHECK_THROWS_AS(power(decimal("1000000001", 9), INT64_MAX, 0), MathError);
  CHECK_THROWS_AS(power(Natural(10), kMaxDigits), MathError);
  CHECK_THROWS_AS(divide(two, tiny, 20), MathError);
  CHECK_THROWS_AS(divide(two, two, kMaxDigits), MathError);
  CHECK_THROWS_AS(add(two, tiny), MathError);
  CHECK_THROWS_AS(with_scale(two, kMaxDigits), MathError);
  CHECK_THROWS_AS(move_point(two, INT64_MAX), MathError);
  CHECK_THROWS_AS(move_point(two, INT64_MIN), MathError);
  CHECK(compare(tiny, two) < 0);
  CHECK(multiply(tiny, tiny, 0).is_zero());
}

}  // namespace
}  // namespace bc::test
