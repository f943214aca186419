// Arguments that a fixed number of guard digits would get wrong.
#include <doctest/doctest.h>

#include "mathlib/mathlib.h"
#include "reference.h"

namespace bc::test {
namespace {

Decimal last_place(std::size_t places) {
  return {Natural(1), places, false};
}

// Checks the two arguments of so many places between which the function crosses `boundary`.
void check_crossing(const Function& function, const Function& inverse, const Decimal& boundary,
                    std::size_t places, std::size_t scale) {
  const Decimal x = expected(inverse, boundary, Decimal(), places);
  check(function, x, scale);
  check(function, x.negative ? subtract(x, last_place(places)) : add(x, last_place(places)), scale);
}

TEST_CASE("values on either side of a digit boundary") {
  std::mt19937_64 random(7);
  // These scales are the last, or nearly, that each width of machine words serves.
  for (const std::size_t scale : {1, 5, 20, 26, 30, 50, 68, 105, 143, 217, 290, 330, 1000}) {
    for (std::size_t closeness = 1; closeness < 150; closeness += 1 + closeness / 12) {
      const std::size_t places = scale + closeness;
      const Decimal fraction = random_decimal(random, 0, scale);
      check_crossing(kSine, kArcsine, fraction, places, scale);
      check_crossing(kCosine, kArccosine, fraction, places, scale);
      check_crossing(kArctangent, kTangent, fraction, places, scale);
      check_crossing(kArctangent, kTangent, add(absolute(fraction), number(".5")), places, scale);
      check_crossing(kTangent, kArctangent, random_decimal(random, 3, scale), places, scale);
      check_crossing(kLogarithm, kExponential, random_decimal(random, 1, scale), places + 5, scale);
      check_crossing(kExponential, kLogarithm, absolute(random_decimal(random, 6, scale)), places, scale);
      check_crossing(kToDegrees, kToRadians, random_decimal(random, 3, scale), places, scale);
    }
  }
}

TEST_CASE("values on either side of a digit boundary, at scales summed in bursts") {
  std::mt19937_64 random(13);
  for (const std::size_t scale : {2400, 9000}) {
    for (const std::size_t closeness : {5, 12, 40, 3000}) {
      const Decimal fraction = random_decimal(random, 0, scale);
      check_crossing(kSine, kArcsine, fraction, scale + closeness, scale);
      check_crossing(kCosine, kArccosine, fraction, scale + closeness, scale);
      check_crossing(kArctangent, kTangent, fraction, scale + closeness, scale);
      check_crossing(kLogarithm, kExponential, fraction, scale + closeness, scale);
      check_crossing(kExponential, kLogarithm, absolute(fraction), scale + closeness, scale);
    }
  }
}

TEST_CASE("values of the composite functions on either side of a digit boundary") {
  std::mt19937_64 random(14);
  for (const std::size_t scale : {1, 20, 26, 45, 64, 100, 140, 215, 285, 330, 2400}) {
    for (std::size_t closeness = 1; closeness < 100; closeness += 1 + closeness / (scale < 400 ? 8 : 1)) {
      const std::size_t places = scale + closeness;
      const Decimal fraction = random_decimal(random, 0, scale);
      const Decimal larger = random_decimal(random, 1, scale);
      check_crossing(kArcsine, kSine, fraction, places, scale);
      check_crossing(kArccosine, kCosine, add(fraction, number("1.5")), places, scale);
      check_crossing(kSinh, kAsinh, random_decimal(random, 6, scale), places, scale);
      check_crossing(kCosh, kAcosh, add(absolute(larger), number("1")), places, scale);
      check_crossing(kTanh, kAtanh, fraction, places, scale);
      check_crossing(kAsinh, kSinh, larger, places, scale);
      check_crossing(kAcosh, kCosh, absolute(larger), places, scale);
      check_crossing(kAtanh, kTanh, larger, places + 9, scale);
    }
  }
}

TEST_CASE("values on either side of the point where the sine and the cosine snap to 1") {
  for (const std::size_t scale : {0, 1, 2, 9, 20, 60, 400}) {
    const Decimal edge = subtract(number("1"), last_place(scale + 2));
    for (const std::size_t closeness : {3, 8, 20, 60}) {
      check_crossing(kSine, kArcsine, edge, scale + closeness, scale);
      check_crossing(kSine, kArcsine, negate(edge), scale + closeness, scale);
      check_crossing(kCosine, kArccosine, edge, scale + closeness, scale);
      check_crossing(kCosine, kArccosine, negate(edge), scale + closeness, scale);
    }
  }
}

TEST_CASE("angles next to multiples of pi / 4") {
  for (const std::size_t places : {3, 10, 20, 37, 60, 200, 700}) {
    const Decimal quarter = multiply(expected(kPi, Decimal(), Decimal(), places), number(".25"), places);
    for (const char* count : {"1", "2", "3", "4", "-6", "8", "1000002", "4e30"}) {
      for (const std::size_t scale : {0, 20, 50, 400}) {
        const Decimal x = multiply(quarter, number(count), places);
        check(kSine, x, scale);
        check(kCosine, x, scale);
        check(kTangent, x, scale);
      }
    }
  }
}

TEST_CASE("tiny arguments, and arguments next to 1") {
  for (const std::size_t zeros :
       {1, 2, 6, 7, 8, 9, 10, 11, 14, 15, 19, 20, 21, 39, 40, 100, 399, 400, 1000}) {
    for (const std::size_t scale : {0, 20, 40, 400}) {
      for (const Decimal& tiny : {last_place(zeros), negate(last_place(zeros))}) {
        for (const Function* function : {&kSine, &kCosine, &kTangent, &kArcsine, &kArccosine, &kArctangent,
                                         &kExponential, &kSinh, &kCosh, &kTanh, &kAsinh, &kAtanh}) {
          check(*function, tiny, scale);
          check(*function, multiply(tiny, number("9.7"), zeros + 1), scale);
        }
        for (const Function* function : {&kArcsine, &kArccosine, &kAtanh}) {
          check(*function, subtract(number(tiny.negative ? "-1" : "1"), tiny), scale);
        }
        check(kAcosh, add(number("1"), absolute(add(tiny, tiny))), scale);
        const Decimal near_one = add(number("1"), tiny);
        check(kLogarithm, absolute(tiny), scale);
        check(kLogarithm, near_one, scale);
        check(kArctangent, near_one, scale);
        check(kBessel, number("0"), tiny, scale);
        check(kBessel, number("1"), add(tiny, tiny), scale);
        check(kPower, number("3"), tiny, scale);
        check(kPower, near_one, number("2.5"), scale);
        check(kPower, near_one, add(move_point(number("1"), zeros), number(".5")), scale);
        check(kLogarithmBase, number("7"), near_one, scale);
        check(kArctangent2, tiny, number("-1"), scale);
      }
    }
  }
}

TEST_CASE("arguments too tiny to write out") {
  const Decimal tiny = number("1e-2000000000");
  CHECK(text_of(mathlib::exponential(tiny, 5)) == "1.00000");
  CHECK(text_of(mathlib::exponential(negate(tiny), 5)) == ".99999");
  CHECK(text_of(mathlib::sine(tiny, 5)) == ".00000");
  CHECK(text_of(mathlib::cosine(tiny, 5)) == "1.00000");
  CHECK(text_of(mathlib::tangent(tiny, 5)) == ".00000");
  CHECK(text_of(mathlib::arctangent(tiny, 400)) == "." + std::string(400, '0'));
  for (const Function* function : {&kArcsine, &kSinh, &kTanh, &kAsinh, &kAtanh}) {
    CHECK(text_of(function->ours(negate(tiny), Decimal(), 5)) == ".00000");
  }
  CHECK(text_of(mathlib::arccosine(tiny, 5)) == "1.57079");
  CHECK(text_of(mathlib::arccosine(tiny, 400)) == text_of(mathlib::arccosine(Decimal(), 400)));
  CHECK(text_of(mathlib::hyperbolic_cosine(tiny, 5)) == "1.00000");
  CHECK(text_of(mathlib::logarithm(tiny, 5)) == "-4605170185.98809");
  CHECK(text_of(mathlib::bessel(number("0"), tiny, 5)) == ".99999");
  CHECK(text_of(mathlib::bessel(number("1"), tiny, 5)) == ".00000");
  CHECK(text_of(mathlib::real_power(number(".5"), tiny, 5)) == ".99999");
  CHECK(text_of(mathlib::root(tiny, number("1000000000"), 5)) == ".01000");
  CHECK(text_of(mathlib::logarithm_base(tiny, number("100"), 1)) == "-1000000000.0");
}

TEST_CASE("huge arguments") {
  for (const std::size_t scale : {0, 20, 400}) {
    check(kSine, number("1e1000"), scale);
    check(kCosine, number("-7e3000"), scale);
    check(kTangent, number("1e1000"), scale);
    check(kLogarithm, number("1e5000"), scale);
    check(kLogarithm, number("3e5000"), scale);
    check(kArctangent, number("1e5000"), scale);
    check(kAsinh, number("-1e5000"), scale);
    check(kAcosh, number("3e5000"), scale);
    check(kSinh, number("-10000"), scale);
    check(kCosh, number("10000"), scale);
    // Around the point from which the digits are all nines.
    for (std::int64_t step = -4; step <= 4; ++step) {
      check(kTanh, Decimal::from_integer(static_cast<std::int64_t>(scale) * 115 / 100 + step), scale);
    }
    check(kExponential, number("10000"), scale);
    check(kExponential, number("-900.5"), scale);
    check(kBessel, number("0"), number("5000"), scale);
    check(kBessel, number("1000"), number("3"), scale);
    check(kBessel, number("1000"), number("999.5"), scale);
    check(kBessel, number("1000"), number("870"), scale);
    check(kBessel, number("300"), number("10000"), scale);
    check(kBessel, number("3"), number("1e30"), scale);
    check(kBessel, number("1000000000001"), number("1e30"), scale);
  }
  CHECK(text_of(mathlib::hyperbolic_tangent(number("1e12"), 5)) == ".99999");
  CHECK(text_of(mathlib::hyperbolic_tangent(number("-1e1000"), 5)) == "-.99999");
  CHECK(text_of(mathlib::exponential(number("-1e9"), 5)) == ".00000");
  CHECK(text_of(mathlib::exponential(number("-1e1000"), 5)) == ".00000");
  CHECK(text_of(mathlib::bessel(number("1e30"), number("9e29"), 15)) == ".000000000000000");
  CHECK(text_of(mathlib::bessel(number("1e30"), number("1e30"), 5)) == ".00000");
  CHECK(text_of(mathlib::root(number("2"), number("1e30"), 35)) == "1.00000000000000000000000000000069314");
  CHECK(text_of(mathlib::root(number(".5"), number("1e300"), 5)) == ".99999");
}

TEST_CASE("arguments far longer than the scale") {
  std::mt19937_64 random(8);
  const Decimal x = absolute(random_decimal(random, 1, 5000));
  for (const Function* function : {&kSine, &kCosine, &kTangent, &kArctangent, &kExponential, &kLogarithm}) {
    check(*function, x, 20);
    check(*function, x, 400);
  }
  check(kBessel, number("2"), x, 20);
  check(kPower, x, x, 20);
  check(kRoot, x, number("3"), 20);
}

}  // namespace
}  // namespace bc::test
