#include "number/interrupt.h"
#include "number/natural/radix.h"
#include "tests/number/operands.h"

namespace bc::test {
namespace {

TEST_CASE("an interrupt stops each long operation and leaves its operands whole") {
  Operands operands(50);
  const Natural original = operands.uniform(1'100'000), b = operands.uniform(50'000);
  const std::vector<std::uint32_t> digits(100'000, 1);
  Natural a = original;
  interrupt_requested = true;
  CHECK_THROWS_AS(a *= b, Interrupted);
  CHECK_THROWS_AS(a *= all_nines(20), Interrupted);
  CHECK_THROWS_AS(a.divide_by(7), Interrupted);
  CHECK_THROWS_AS(a / b, Interrupted);
  CHECK_THROWS_AS(a % all_nines(20), Interrupted);
  CHECK_THROWS_AS(square_root(a), Interrupted);
  CHECK_THROWS_AS(power(Natural(3), 1'000'000), Interrupted);
  CHECK_THROWS_AS(to_radix(a, 16), Interrupted);
  CHECK_THROWS_AS(from_radix(digits, 16), Interrupted);
  CHECK_THROWS_AS(Natural::power_of_ten(1'000'000'000), Interrupted);
  interrupt_requested = false;
  CHECK(a == original);
}

TEST_CASE("a number too long to hold is a lack of memory") {
  Natural a(7);
  CHECK_THROWS_AS(a = shift_up(a, std::size_t{1} << 50), std::bad_alloc);
  CHECK_THROWS_AS(a.reserve(std::size_t{1} << 32), std::bad_alloc);
  CHECK(a == Natural(7));
}

}  // namespace
}  // namespace bc::test
