// Too slow for every run; docs/arithmetic.md has the command.
#include "number/natural/radix.h"
#include "tests/number/operands.h"

namespace bc::test {
namespace {

TEST_CASE("operands of 10^8 digits agree with GMP" * doctest::skip()) {
  constexpr std::size_t kSize = 100'000'000 / kLimbDigits + 1;
  Operands operands(70);
  const Natural a = operands.uniform(kSize), b = operands.uniform(kSize), one(1), product = a * b;
  const Mpz reference_a(a);
  Mpz reference;
  mpz_mul(reference, reference_a, Mpz(b));
  CHECK(same(product, reference));

  // The product is now known to be right, so these need no more of GMP.
  CHECK(product / b == a);
  const Division below = divide(product - one, b);
  CHECK((below.quotient == a - one && below.remainder == b - one));
  const Natural nines = all_nines(kSize), square = nines * nines;
  CHECK(square + nines == shift_up(nines, kSize * kLimbDigits));
  CHECK(square_root(square) == nines);
  CHECK(square_root(square - one) == nines - one);

  mpz_sqrt(reference, reference);
  CHECK(same(square_root(product), reference));

  const std::vector<std::uint32_t> digits = to_radix(a, std::uint64_t{1} << 32);
  mpz_import(reference, digits.size(), 1, sizeof digits[0], 0, 0, digits.data());
  CHECK(mpz_cmp(reference, reference_a) == 0);
  CHECK(from_radix(digits, std::uint64_t{1} << 32) == a);
}

}  // namespace
}  // namespace bc::test
