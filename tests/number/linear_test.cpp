#include <cmath>

#include "tests/number/operands.h"

namespace bc::test {
namespace {

template <class Operation, class Second>
Mpz reference(Operation operation, const Natural& a, const Second& b) {
  Mpz result;
  operation(result, Mpz(a), b);
  return result;
}

TEST_CASE("digits are written and read back") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(1);
    for (std::size_t size = 1; size < 200; ++size) {
      const Natural a = operands.natural(size);
      std::string expected = std::to_string(a.limbs().back());
      for (std::size_t i = size - 1; i-- > 0;) expected += std::to_string(kLimbBase + a.limbs()[i]).substr(1);
      REQUIRE(digits_of(a) == expected);
      REQUIRE(a.digit_count() == expected.size());
      REQUIRE(a.trailing_zero_digits() == expected.size() - 1 - expected.find_last_not_of('0'));
      REQUIRE(Natural::from_digits("00" + expected) == a);
    }
  });
}

TEST_CASE("two words split into the right limbs, next to each multiple of 10^18") {
  Operands operands(9);
  const Natural pair_base = Natural::power_of_ten(18);
  for (int round = 0; round < 20000; ++round) {
    const std::uint64_t upper =
        round == 0
            ? kPairBase
            : (operands.between(0, kLimbBase) * kLimbBase + operands.between(1, kLimbBase)) >> round % 60;
    const std::uint64_t gap =
        operands.between(0, 1) == 0 ? operands.between(0, 2) : operands.between(0, kLimbBase) * 200'000'000;
    const Natural multiple = Natural(upper) * pair_base;
    REQUIRE(Natural(Uint128{upper} * kPairBase + gap) == multiple + Natural(gap));
    if (upper != 0) REQUIRE(Natural(Uint128{upper} * kPairBase - gap) == multiple - Natural(gap));
  }
}

TEST_CASE("words convert both ways") {
  CHECK(digits_of(Natural()) == "0");
  CHECK(digits_of(Natural(~Uint128{0})) == "340282366920938463463374607431768211455");
  CHECK(Natural(UINT64_MAX).to_uint64() == UINT64_MAX);
  CHECK_FALSE(Natural(Uint128{UINT64_MAX} + 1).to_uint64().has_value());
  for (std::size_t digits = 1; digits < 40; ++digits) {
    const Natural power = Natural::power_of_ten(digits);
    CHECK(power.digit_count() == digits + 1);
    CHECK((power - Natural(1)).digit_count() == digits);
    CHECK(std::abs(power.log10() - static_cast<double>(digits)) < 1e-13);
  }
}

TEST_CASE("a factor on either side of 2^20 gives GMP's product") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(20);
    for (int round = 0; round < 1200; ++round) {
      const unsigned long factor = (1 << 20) - 4 + round % 6;
      const Natural a = operands.natural(operands.between(1, 300));
      REQUIRE(same(a * Natural(factor), reference(mpz_mul_ui, a, factor)));
    }
  });
}

TEST_CASE("sums, differences and comparisons agree with GMP") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(2);
    for (int round = 0; round < 2000; ++round) {
      const std::size_t size = operands.between(0, 80);
      Natural a = operands.natural(size),
              b = operands.natural(round % 2 == 0 ? size : operands.between(0, 80));
      const Natural sum = a + b;
      REQUIRE(same(sum, reference(mpz_add, a, Mpz(b))));
      REQUIRE(sum - b == a);
      REQUIRE((a < b) == (mpz_cmp(Mpz(a), Mpz(b)) < 0));
      REQUIRE((a += b) == sum);
      REQUIRE((a -= b) + b == sum);
      REQUIRE(same(b += b, reference(mpz_mul_ui, sum - a, 2)));
    }
  });
}

TEST_CASE("products and quotients by a word agree with GMP") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(3);
    constexpr std::uint64_t kEdges[] = {1,
                                        2,
                                        3,
                                        (1 << 21) - 1,
                                        1 << 21,
                                        kLimbBase - 1,
                                        kLimbBase,
                                        kVectorDivisorLimit - 1,
                                        kVectorDivisorLimit,
                                        UINT64_MAX};
    for (std::size_t round = 0; round < 3000; ++round) {
      const std::uint64_t word =
          round % 4 == 0 ? kEdges[round % std::size(kEdges)] : operands.up_to(UINT64_MAX);
      const Natural a = operands.natural(operands.between(0, 80));
      Natural product = a, quotient = a;
      product.multiply_by(word);
      REQUIRE(same(product, reference(mpz_mul_ui, a, word)));
      REQUIRE(quotient.divide_by(word) == mpz_fdiv_ui(Mpz(a), word));
      REQUIRE(same(quotient, reference(mpz_fdiv_q_ui, a, word)));
      product += Natural(word - 1);
      REQUIRE(product.divide_by(word) == word - 1);
      REQUIRE(product == a);
      product.multiply_by(0);
      REQUIRE(product.is_zero());
    }
  });
}

// Each step then has the largest quotient, and the remainder next to the divisor or to zero.
TEST_CASE("division by the largest of the small words is right next to each tie") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(5);
    for (int round = 0; round < 2000; ++round) {
      const std::uint64_t word = (1 << 21) - operands.up_to(1 << 20), rest = round % 2 * (word - 1);
      Natural quotient = all_nines(operands.between(24, 60));
      quotient.data()[operands.between(0, 23)] -= operands.up_to(1000);
      Natural a = quotient * Natural(word) + Natural(rest);
      REQUIRE(a.divide_by(word) == rest);
      REQUIRE(a == quotient);
    }
  });
}

TEST_CASE("decimal shifts agree with GMP") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(4);
    for (int round = 0; round < 1000; ++round) {
      Natural a = operands.natural(operands.between(0, 60));
      const std::size_t digits = operands.between(0, 300);
      const Mpz power = Mpz::power_of_ten(digits);
      REQUIRE(same(shift_up(a, digits), reference(mpz_mul, a, power)));
      REQUIRE(same(low_digits(a, digits), reference(mpz_fdiv_r, a, power)));
      const Natural shifted = shift_down(a, digits);
      REQUIRE(same(shifted, reference(mpz_fdiv_q, a, power)));
      a.drop_digits(digits);
      REQUIRE(a == shifted);
    }
  });
}

}  // namespace
}  // namespace bc::test
