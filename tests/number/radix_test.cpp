#include "number/natural/radix.h"

#include "tests/number/operands.h"

namespace bc::test {
namespace {

using Digits = std::vector<std::uint32_t>;

Digits digits_of(Mpz value, std::uint64_t base) {
  Digits digits;
  if (base <= 36 && value.sign() != 0) {
    for (const char c : value.to_string(static_cast<int>(base)))
      digits.push_back(c <= '9' ? c - '0' : c - 'a' + 10);
    return digits;
  }
  while (value.sign() != 0) digits.push_back(mpz_fdiv_q_ui(value, value, base));
  return {digits.rbegin(), digits.rend()};
}

void check_conversion(const Natural& value, std::uint64_t base) {
  INFO(value.size(), " limbs in base ", base);
  Digits digits = to_radix(value, base);
  REQUIRE((digits == digits_of(Mpz(value), base)));
  digits.insert(digits.begin(), 3, 0);
  REQUIRE(from_radix(digits, base) == value);
}

constexpr std::uint64_t kBases[] = {2, 3, 10, 16, 36, 1000, kLimbBase, 2147483647, std::uint64_t{1} << 32};

TEST_CASE("whole numbers change base as in GMP") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(40);
    for (const std::uint64_t base : kBases) {
      for (const std::size_t size : {0, 1, 2, 3, 22, 23, 45, 180, 1100})
        check_conversion(operands.natural(size), base);
      for (int round = 0; round < 6; ++round) {
        const Natural round_number = power(Natural(base), operands.up_to(800));
        check_conversion(round_number, base);
        check_conversion(round_number - Natural(1), base);
      }
    }
  });
}

TEST_CASE("numbers long enough for threads change base") {
  Operands operands(41);
  check_conversion(operands.uniform(40'000), 16);
  check_conversion(power(Natural(7), 100'000) - Natural(1), 7);
}

TEST_CASE("fractions change base with the fewest digits that tell them apart") {
  Operands operands(42);
  for (const std::uint64_t base : kBases) {
    for (const std::size_t scale : {0, 1, 2, 3, 9, 20, 199, 900, 3000}) {
      INFO("scale ", scale, " in base ", base);
      const Natural fraction = low_digits(operands.natural(operands.up_to(scale / 4 + 1)), scale);
      const Mpz one = Mpz::power_of_ten(scale);
      Mpz unit(Natural(1)), scaled;
      std::size_t count = 0;
      for (; mpz_cmp(unit, one) < 0; ++count) mpz_mul_ui(unit, unit, base);
      mpz_mul(scaled, Mpz(fraction), unit);
      mpz_fdiv_q(scaled, scaled, one);
      Digits expected = digits_of(scaled, base);
      expected.insert(expected.begin(), count - expected.size(), 0);
      REQUIRE((fraction_to_radix(fraction, scale, base) == expected));

      mpz_mul(scaled, scaled, Mpz::power_of_ten(count));
      mpz_fdiv_q(scaled, scaled, unit);
      REQUIRE(same(fraction_from_radix(expected, base), scaled));
    }
  }
}

}  // namespace
}  // namespace bc::test
