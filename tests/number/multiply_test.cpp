#include "number/natural/prepared_multiplier.h"
#include "tests/number/operands.h"

namespace bc::test {
namespace {

Mpz product_of(const Natural& a, const Natural& b) {
  Mpz product;
  mpz_mul(product, Mpz(a), Mpz(b));
  return product;
}

void check_product(const Natural& a, const Natural& b) {
  INFO(a.size(), " by ", b.size(), " limbs");
  REQUIRE(same(a * b, product_of(a, b)));
}

// For operands too long to convert for GMP quickly: a wrong product passes with a chance of 1 in 10^19.
void check_product_modulo_prime(const Natural& a, const Natural& b) {
  constexpr std::uint64_t kPrime = UINT64_MAX - 58;
  const auto residue = [](const Natural& x) {
    Uint128 rest = 0;
    for (std::size_t i = x.size(); i-- > 0;) rest = (rest * kLimbBase + x.limbs()[i]) % kPrime;
    return rest;
  };
  INFO(a.size(), " by ", b.size(), " limbs");
  const Natural product = a * b;
  REQUIRE(std::ranges::max(product.limbs()) < kLimbBase);
  REQUIRE((residue(product) == residue(a) * residue(b) % kPrime));
}

TEST_CASE("short products of every size agree with GMP") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(10);
    for (std::size_t a_size = 0; a_size <= 70; ++a_size) {
      const Natural a = operands.natural(a_size), nines = all_nines(a_size);
      check_product(a, a);
      check_product(nines, nines);
      for (std::size_t b_size = 0; b_size <= a_size; ++b_size) check_product(operands.natural(b_size), a);
    }
  });
}

TEST_CASE("products on both sides of each threshold agree with GMP") {
  with_every_kernel([](const Thresholds& at) {
    Operands operands(11);
    for (const std::size_t size :
         sizes_around({at.karatsuba, at.karatsuba_square, at.transform, at.transform_square})) {
      for (const Natural& a : {operands.uniform(size), operands.natural(size), all_nines(size)}) {
        check_product(a, a);
        check_product(a, all_nines(size));
        check_product(a, operands.natural(operands.between(size, 2 * size + 2)));
      }
      check_product(operands.uniform(size), operands.uniform(operands.between(7, 9) * size));
    }
  });
}

TEST_CASE("long multiplication holds its largest columns") {
  with_every_kernel([](const Thresholds&) {
    const Natural a = all_nines(3 * kMaxSchoolbookLimbs), b = all_nines(kMaxSchoolbookLimbs);
    Natural product;
    product.resize(a.size() + b.size());
    kernels().multiply_columns(product.data(), a.data(), a.size(), b.data(), b.size(), 0, product.size());
    CHECK(same(product, product_of(a, b)));
    product.resize(2 * b.size());
    kernels().square_columns(product.data(), b.data(), b.size(), 0, product.size());
    CHECK(same(product, product_of(b, b)));
  });
}

TEST_CASE("transforms with every number of rows are right, full and just overflowing") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(12);
    for (std::size_t size = 64; size < 20'000;) {
      size = TransformShape::holding(size).limbs();
      check_product_modulo_prime(operands.uniform(size / 2), operands.uniform(size / 2));
      const Natural nines = all_nines(size / 2);
      check_product_modulo_prime(nines, nines);
      const std::size_t part = operands.between(size / 8, size / 2);
      ++size;
      check_product_modulo_prime(operands.natural(part), operands.natural(size - part));
    }
  });
}

TEST_CASE("products long enough for threads, and lopsided ones, are right") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(13);
    check_product(operands.uniform(30'000), operands.uniform(25'000));
    const Natural nines = all_nines(140'000);
    check_product_modulo_prime(nines, nines);
    for (const std::size_t size : {1, 2, 40, 700, 9'000, 131'073}) {
      check_product_modulo_prime(operands.uniform(140'000), operands.uniform(size));
    }
  });
}

TEST_CASE("a product long enough for every tier of twiddles is right") {
  Operands operands(16);
  check_product_modulo_prime(operands.uniform(1'200'000), operands.uniform(1'000'000));
}

TEST_CASE("a product with its low digits dropped is the whole one truncated") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(14);
    for (int round = 0; round < 1500; ++round) {
      const Natural a = operands.natural(operands.between(0, 120)),
                    b = operands.natural(operands.between(0, 120));
      const Natural& second = round % 4 == 0 ? a : b;
      const std::size_t digits = operands.between(0, (a.size() + second.size() + 2) * kLimbDigits);
      REQUIRE(multiply_shifted_down(a, second, digits) == shift_down(a * second, digits));
    }
  });
}

TEST_CASE("a residual is found from its bound, whatever its sign and size") {
  with_every_kernel([](const Thresholds& at) {
    Operands operands(15);
    for (int round = 0; round < 150; ++round) {
      const Natural a = operands.natural(operands.between(1, 6 * at.transform + 300));
      const Natural b = operands.natural(operands.between(1, 6 * at.transform + 300));
      const Natural product = a * b;
      const std::size_t bound = operands.between(1, product.size());
      const Natural rest =
          round % 5 == 0 ? Natural() : operands.natural(round % 2 == 0 ? bound : operands.up_to(bound));
      const bool negative = rest <= product && operands.between(0, 1) == 0;
      PreparedMultiplier factor(a.limbs());
      if (round % 3 == 0) factor.prepare_residuals(b.size(), bound);
      const Residual found =
          factor.residual({(negative ? product - rest : product + rest).limbs()}, b.limbs(), bound);
      REQUIRE(found.magnitude == rest);
      REQUIRE((rest.is_zero() || found.negative == negative));
    }
  });
}

}  // namespace
}  // namespace bc::test
