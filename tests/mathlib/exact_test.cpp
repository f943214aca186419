// Results that lie on a digit boundary, arguments outside a domain, and calculations that are cut short.
#include <doctest/doctest.h>

#include "mathlib/functions/boundary_test.h"
#include "mathlib/mathlib.h"
#include "number/error.h"
#include "number/interrupt.h"
#include "reference.h"

namespace bc::test {
namespace {

std::string at(const Function& function, const char* a, const char* b = "0", std::size_t scale = 3) {
  return text_of(function.ours(number(a), number(b), scale));
}

TEST_CASE("the exact values of the standard functions") {
  for (const std::size_t scale : {0, 20, 400}) {
    const std::string zero = text_of(with_scale(number("0"), scale));
    const std::string one = text_of(with_scale(number("1"), scale));
    for (const Function* function : {&kSine, &kTangent, &kArctangent, &kToDegrees, &kToRadians, &kArcsine,
                                     &kSinh, &kTanh, &kAsinh, &kAtanh}) {
      CHECK(at(*function, "0.00", "0", scale) == zero);
    }
    CHECK(at(kCosine, "0", "0", scale) == one);
    CHECK(at(kCosh, "0", "0", scale) == one);
    CHECK(at(kArccosine, "1.0", "0", scale) == zero);
    CHECK(at(kAcosh, "1.0", "0", scale) == zero);
    CHECK(at(kExponential, "0", "0", scale) == one);
    CHECK(at(kLogarithm, "1.000", "0", scale) == zero);
    CHECK(at(kBessel, ".9", "0", scale) == one);
    CHECK(at(kBessel, "-2", "0", scale) == zero);
    CHECK(at(kArctangent2, "0", "5", scale) == zero);
  }
}

TEST_CASE("the logarithm of a number that is not positive is GNU's") {
  CHECK(at(kLogarithm, "0") == "-999.000");
  CHECK(at(kLogarithm, "-2.5") == "-999.000");
  CHECK(at(kLogarithm, "-1", "0", 0) == "0");
}

TEST_CASE("points on the axes and the diagonals") {
  CHECK(at(kArcsine, "-1") == "-1.570");
  CHECK(at(kArccosine, "-1.00") == "3.141");
  CHECK(at(kArccosine, "0") == "1.570");
  CHECK(at(kArctangent2, "0", "-2") == "3.141");
  CHECK(at(kArctangent2, "-2", "0") == "-1.570");
  CHECK(at(kArctangent2, "2", "2.0") == ".785");
  CHECK(at(kArctangent2, "-2", "-2") == "-2.356");
}

TEST_CASE("exact powers and roots") {
  CHECK(at(kPower, "16", ".5") == "4.000");
  CHECK(at(kPower, ".25", "1.5") == ".125");
  CHECK(at(kPower, "16", "-.75") == ".125");
  CHECK(at(kPower, "9", "-.5") == ".333");
  CHECK(at(kPower, "-2", "3") == "-8.000");
  CHECK(at(kPower, "-2", "-2.0") == ".250");
  CHECK(at(kPower, "-.01", "3") == ".000");
  CHECK(at(kPower, ".1", "3") == ".001");
  CHECK(at(kPower, "1e1024", ".0009765625") == "10.000");
  CHECK(at(kPower, "0", "0") == "1.000");
  CHECK(at(kPower, "0", ".5") == ".000");
  CHECK(at(kPower, "1", "1e-100") == "1.000");
  CHECK(at(kPower, "-1", "100000000000000000000000000001") == "-1.000");
  CHECK(at(kPower, ".5", "1e30") == ".000");
  CHECK(at(kRoot, "27", "3.9") == "3.000");
  CHECK(at(kRoot, "-8", "3") == "-2.000");
  CHECK(at(kRoot, "1.23456", "1") == "1.234");
  CHECK(at(kRoot, "0", "2") == ".000");
  CHECK(at(kRoot, "-1", "7") == "-1.000");
}

TEST_CASE("exact logarithms") {
  CHECK(at(kLogarithmBase, "81", "3") == "4.000");
  CHECK(at(kLogarithmBase, "8", "4") == "1.500");
  CHECK(at(kLogarithmBase, "2", "8") == ".333");
  CHECK(at(kLogarithmBase, ".001", "10") == "-3.000");
  CHECK(at(kLogarithmBase, ".125", "4") == "-1.500");
  CHECK(at(kLogarithmBase, "6.25", ".4") == "-2.000");
  CHECK(at(kLogarithmBase, "1", ".4") == ".000");
  CHECK(at(kLogarithmBase, "90", "3") == "4.095");
}

TEST_CASE("random perfect powers, and their nearest neighbours") {
  std::mt19937_64 random(9);
  for (int round = 0; round < 300; ++round) {
    const Decimal base = absolute(random_decimal(random, round % 30, round % 7));
    const std::int64_t degree = 2 + static_cast<std::int64_t>(random() % 12);
    const std::size_t scale = base.scale + random() % 40;
    const Decimal raised = power(base, degree, 1000);
    const Decimal nudge{Natural(1), raised.scale + scale + 5, false};
    const Decimal n = Decimal::from_integer(degree);
    const std::string exact = text_of(with_scale(base, scale));
    CHECK(text_of(mathlib::root(raised, n, scale)) == exact);
    CHECK(text_of(mathlib::root(add(raised, nudge), n, scale)) == exact);
    CHECK(text_of(mathlib::root(subtract(raised, nudge), n, scale)) ==
          text_of(subtract(base, {Natural(1), scale, false})));

    const Decimal eighth_power = power(base, 8, 1000);
    const Decimal eighths = divide(n, number("8"), 3);
    CHECK(text_of(mathlib::real_power(eighth_power, eighths, 100)) == text_of(with_scale(raised, 100)));
    CHECK(text_of(mathlib::logarithm_base(raised, eighth_power, scale)) ==
          text_of(with_scale(eighths, scale)));
    check(kLogarithmBase, add(raised, nudge), eighth_power, scale);
    check(kLogarithmBase, subtract(raised, nudge), eighth_power, scale);
  }
}

TEST_CASE("logarithms and roots of the neighbours of a long power") {
  for (const char* text : {"2", "3", "10", "1.5", ".5", ".1"}) {
    const Decimal base = number(text);
    const Decimal raised = power(base, 3000, kMaxDigits);
    for (const std::size_t places : {raised.scale + 1, raised.scale + 500}) {
      for (const bool below : {false, true}) {
        const Decimal x = add(raised, {Natural(1), places, below});
        check(kRoot, x, number("3000"), 20);
        for (const Decimal& other : {base, power(base, 16, kMaxDigits), number(".5"), number("10")}) {
          check(kLogarithmBase, x, other, 20);
        }
      }
    }
  }
}

TEST_CASE("powers and logarithms with either argument, or both, next to an exact case") {
  const char* const cases[][3] = {{"4", ".5", "2"},     {"16", "-.75", ".125"}, {"2", "3", "8"},
                                  {".25", "-1.5", "8"}, {"1e10", ".1", "10"},   {"1.21", "2.5", "1.61051"}};
  const char* const nudges[] = {"0", "1e-300", "-1e-300", "3e-301", "-1e-700"};
  for (const auto& [x, y, result] : cases) {
    for (const char* first : nudges) {
      for (const char* second : nudges) {
        const Decimal base = add(number(x), number(first));
        if (!number(first).is_zero() || !number(second).is_zero()) {
          check(kPower, base, add(number(y), number(second)), 20);
          check(kLogarithmBase, add(number(result), number(second)), base, 20);
        }
      }
    }
  }
}

// Otherwise a fault here would only show as lost speed.
TEST_CASE("a near miss is decided without a long logarithm") {
  const Decimal two = number("2");
  const Decimal raised = power(two, 100000, 0);
  CHECK(mathlib::compare_power(two, number("100000"), subtract(raised, number("1"))) == 1);
  CHECK(mathlib::compare_power(number(".5"), number("-100000"), add(raised, number("1"))) == -1);
  CHECK(mathlib::compare_power(add(raised, number("1")), number(".00001"), two) == 1);
  CHECK(mathlib::compare_power(number("8"), divide(number("1"), number("3"), 5000), two) == -1);
  CHECK(mathlib::compare_power(two, add(number("3"), number("1e-5000")), number("8")) == 1);
}

TEST_CASE("arguments outside the domain") {
  for (const char* x : {"1.0000000000000000000000000001", "-2", "1e100"}) {
    CHECK_THROWS_AS(at(kArcsine, x), MathError);
    CHECK_THROWS_AS(at(kArccosine, x), MathError);
    CHECK_THROWS_AS(at(kAtanh, x), MathError);
  }
  CHECK_THROWS_AS(at(kAtanh, "-1.0"), MathError);
  for (const char* x : {".9999999999999999999999999999", "0", "-1", "-5"}) {
    CHECK_THROWS_AS(at(kAcosh, x), MathError);
  }
  CHECK_THROWS_AS(mathlib::natural_logarithm(number("0"), 5), MathError);
  CHECK_THROWS_AS(mathlib::natural_logarithm(number("-1"), 5), MathError);
  CHECK_THROWS_AS(at(kArctangent2, "0", "0"), MathError);
  CHECK_THROWS_AS(at(kPower, "0", "-1"), MathError);
  CHECK_THROWS_AS(at(kPower, "-8", ".5"), MathError);
  CHECK_THROWS_AS(at(kRoot, "8", ".9"), MathError);
  CHECK_THROWS_AS(at(kRoot, "8", "-3"), MathError);
  CHECK_THROWS_AS(at(kRoot, "-4", "2"), MathError);
  CHECK_THROWS_AS(at(kLogarithmBase, "0", "2"), MathError);
  CHECK_THROWS_AS(at(kLogarithmBase, "-1", "2"), MathError);
  CHECK_THROWS_AS(at(kLogarithmBase, "2", "1.0"), MathError);
  CHECK_THROWS_AS(at(kLogarithmBase, "2", "0"), MathError);
  CHECK_THROWS_AS(at(kLogarithmBase, "2", "-2"), MathError);
}

TEST_CASE("results that cannot fit are refused before the work") {
  CHECK_THROWS_AS(at(kExponential, "1e20"), MathError);
  CHECK_THROWS_AS(at(kExponential, "5e9"), MathError);
  CHECK_THROWS_AS(at(kExponential, "1e1000"), MathError);
  CHECK_THROWS_AS(at(kPower, "2", "1e10"), MathError);
  CHECK_THROWS_AS(at(kPower, ".5", "-1e1000"), MathError);
  CHECK_THROWS_AS(at(kLogarithm, "0", "0", kMaxDigits), MathError);
  CHECK_THROWS_AS(at(kBessel, "2e9", "2e9", 100'000'000), MathError);
  CHECK_THROWS_AS(at(kSinh, "-5e9"), MathError);
  CHECK_THROWS_AS(at(kCosh, "1e1000"), MathError);
  CHECK_THROWS_AS(mathlib::pi(kMaxDigits), MathError);
}

TEST_CASE("an interrupt stops a calculation and leaves the cached constants usable") {
  interrupt_requested = true;
  CHECK_THROWS_AS(mathlib::pi(50'000'000), Interrupted);
  CHECK_THROWS_AS(at(kLogarithm, "2", "0", 50'000'000), Interrupted);
  interrupt_requested = false;
  check(kPi, Decimal(), 3000);
  check(kLogarithm, number("2"), 3000);
}

}  // namespace
}  // namespace bc::test
