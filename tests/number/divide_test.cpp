#include "number/natural/prepared_divisor.h"
#include "tests/number/operands.h"

namespace bc::test {
namespace {

void check_division(const Natural& a, const Natural& b) {
  INFO(a.size(), " by ", b.size(), " limbs");
  Mpz quotient, remainder;
  mpz_fdiv_qr(quotient, remainder, Mpz(a), Mpz(b));
  const Division found = divide(a, b);
  REQUIRE(same(found.quotient, quotient));
  REQUIRE(same(found.remainder, remainder));
  REQUIRE(a / b == found.quotient);
}

// Dividends that are a multiple of b, and one unit to either side.
void check_near_exact(const Natural& quotient, const Natural& b) {
  INFO(quotient.size(), " limbs of quotient by ", b.size());
  const Natural one(1), exact = quotient * b;
  REQUIRE(exact / b == quotient);
  REQUIRE((exact % b).is_zero());
  REQUIRE((exact - one) / b == quotient - one);
  REQUIRE((exact - one) % b == b - one);
  REQUIRE(((exact + one) / b == quotient || b == one));
}

void check_root(const Natural& a) {
  INFO("root of ", a.size(), " limbs");
  Mpz root;
  mpz_sqrt(root, Mpz(a));
  REQUIRE(same(square_root(a), root));
}

void check_near_square(const Natural& root) {
  INFO("root with ", root.size(), " limbs");
  const Natural one(1), square = root * root;
  REQUIRE(square_root(square) == root);
  REQUIRE(square_root(square + one) == root);
  REQUIRE(square_root(square - one) == root - one);
  REQUIRE(square_root(square + root + root) == root);
}

TEST_CASE("short quotients of every size agree with GMP") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(20);
    for (std::size_t b_size = 1; b_size <= 60; ++b_size) {
      for (std::size_t size = 1; size <= 40; ++size) {
        const Natural b = operands.natural(b_size);
        check_division(operands.natural(b_size + size - 2), b);
        check_near_exact(operands.natural(size), b);
      }
    }
  });
}

TEST_CASE("quotients on both sides of each threshold agree with GMP") {
  with_every_kernel([](const Thresholds& at) {
    Operands operands(21);
    for (const std::size_t b_size : sizes_around({at.newton_division, at.transform, kMaxLongDivisionLimbs})) {
      for (const std::size_t size :
           {std::size_t{1}, operands.up_to(b_size), b_size, 3 * b_size + kMaxLongDivisionLimbs}) {
        check_division(operands.uniform(b_size + size - 1), operands.uniform(b_size));
        check_division(operands.natural(b_size + size - 1), operands.natural(b_size));
        check_near_exact(operands.natural(size), operands.natural(b_size));
      }
    }
  });
}

TEST_CASE("long division holds its largest columns") {
  // Every digit of the quotient is about half the base and of one sign, against the largest limbs.
  with_every_kernel([](const Thresholds&) {
    for (const std::size_t size : {15, 16, 17, 18, 19, 40, 90}) {
      for (const Limb digit : {kLimbBase / 2 - 1, kLimbBase / 2 + 1, kLimbBase - 1}) {
        const Natural quotient = Natural::from_limbs(std::vector<Limb>(60, digit));
        check_near_exact(quotient, all_nines(size));
        check_near_exact(quotient, all_nines(size - 1) + Natural::power_of_ten((size - 1) * kLimbDigits));
      }
    }
  });
}

TEST_CASE("a prepared divisor is right for dividends of any size") {
  with_every_kernel([](const Thresholds& at) {
    Operands operands(22);
    for (int round = 0; round < 20; ++round) {
      const Natural b = operands.natural(operands.between(2, 4 * at.transform + 100));
      const PreparedDivisor divisor(b.limbs(), b.size() + 1, 16);
      for (const std::size_t size :
           {b.size() - 1, b.size(), 2 * b.size(), operands.between(1, 4 * b.size())}) {
        const Natural a = operands.natural(size);
        const Division found = divisor.divide(a.limbs());
        REQUIRE(found.remainder < b);
        REQUIRE(found.quotient * b + found.remainder == a);
      }
    }
  });
}

TEST_CASE("long quotients and roots are right") {
  Operands operands(23);
  check_division(operands.uniform(70'000), operands.uniform(33'000));
  check_near_exact(operands.uniform(60'000), all_nines(66'000));
  check_near_exact(operands.uniform(1'100'000), Natural(999'999'937));
  check_root(operands.uniform(70'001));
  check_near_square(operands.uniform(66'000));
}

TEST_CASE("roots of every short size, and on both sides of the threshold, agree with GMP") {
  with_every_kernel([](const Thresholds& at) {
    Operands operands(24);
    CHECK(square_root(Natural()).is_zero());
    std::vector<std::size_t> sizes = sizes_around({at.newton_root, 2 * at.newton_root});
    for (std::size_t size = 0; size < 400; ++size) sizes.push_back(size / 4 + 1);
    for (const std::size_t size : sizes) {
      check_root(operands.natural(2 * size - 1));
      check_root(operands.natural(2 * size));
      check_near_square(operands.natural(size));
      const Natural a = operands.natural(operands.up_to(size));
      const std::size_t digits = operands.between(0, 3 * size * kLimbDigits);
      REQUIRE(square_root_shifted(a, digits) == square_root(shift_up(a, digits)));
    }
  });
}

}  // namespace
}  // namespace bc::test
