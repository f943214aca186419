// The Bessel function: against MPFR where that is quick, and beyond it each method against another.
#include <doctest/doctest.h>

#include <cmath>

#include "mathlib/balls/thresholds.h"
#include "mathlib/functions/bessel/methods.h"
#include "mathlib/mathlib.h"
#include "reference.h"

namespace bc::test {
namespace {

using mathlib::Ball;
using mathlib::bessel_by_hankel;
using mathlib::bessel_by_power_series;
using mathlib::bessel_by_saddle_point;
using mathlib::BesselArguments;
using mathlib::Bound;
using mathlib::Precision;

constexpr double kAnyWork = 1e15;

// `truth` is far narrower than the ball, which must hold its midpoint and be tight.
void check_ball(const std::optional<Ball>& ball, const std::optional<Ball>& truth, Precision precision) {
  REQUIRE(ball);
  REQUIRE(truth);
  CHECK(truth->radius < Bound::unit(-precision - 1));
  CHECK(subtract(*ball, midpoint(*truth), mathlib::kExact).certain_sign() == 0);
  CHECK(ball->radius < Bound(1000, -precision));
}

// n + count * cbrt(n), in which steps J changes next to x = n.
Decimal beside(const Decimal& n, double count) {
  const Decimal steps = move_point(Decimal::from_integer(std::llround(count * 1000)), -3);
  return add(n, multiply(steps, mathlib::root(n, number("3"), 0), 3));
}

TEST_CASE("Bessel functions of random arguments") {
  std::mt19937_64 random(6);
  for (int round = 0; round < rounds(300); ++round) {
    const std::size_t scale =
        random() % (round % 10 == 0 ? 6 * mathlib::kBesselSplittingLimbs * kLimbDigits : 80);
    const std::size_t places = random() % 2 == 0 ? random() % 4 : random() % (2 * scale + 40);
    check(kBessel, random_decimal(random, 2, 1), random_decimal(random, 4, places), scale);
  }
}

TEST_CASE("Bessel values on either side of a digit boundary") {
  const Decimal order = number("2");
  for (const char* start : {"1.5", "30.1", "900.7"}) {
    for (const std::size_t scale : {5, 20, 400}) {
      // Newton's iteration, with J'(2, x) = (J(1, x) - J(3, x)) / 2, finds where J meets the boundary.
      const std::size_t places = scale + 60;
      Decimal x = number(start);
      const Decimal boundary = expected(kBessel, order, x, scale);
      for (int step = 0; step < 6; ++step) {
        const Decimal miss = subtract(expected(kBessel, order, x, places), boundary);
        const Decimal slopes =
            subtract(expected(kBessel, number("1"), x, 70), expected(kBessel, number("3"), x, 70));
        x = subtract(x, divide(add(miss, miss), slopes, places));
      }
      for (const std::size_t closeness : {4, 9, 16, 50}) {
        const Decimal below = with_scale(x, scale + closeness);
        const Decimal above = add(below, {Natural(1), scale + closeness, false});
        CHECK(text_of(mathlib::bessel(order, below, scale)) != text_of(mathlib::bessel(order, above, scale)));
        check(kBessel, order, below, scale);
        check(kBessel, order, above, scale);
      }
    }
  }
}

TEST_CASE("Hankel's expansion, split and by rectangles, holds the power series' value") {
  std::mt19937_64 random(15);
  for (int round = 0; round < rounds(24); ++round) {
    const auto precision = static_cast<Precision>(1 + random() % (round % 2 == 0 ? 10 : 300));
    const Decimal n = Decimal::from_integer(round % 4 == 0 ? 0 : static_cast<std::int64_t>(random() % 2000));
    const Decimal x = add(number("5000"), absolute(random_decimal(random, 3, round % 3 == 0 ? 200 : 0)));
    INFO("j(", text_of(n), ", ", text_of(x), ") to ", precision, " limbs");
    check_ball(bessel_by_hankel({n, x}, precision, kAnyWork), bessel_by_power_series({n, x}, precision + 6),
               precision);
  }
}

TEST_CASE("the path through a saddle point holds the power series' value, on both sides of x = n") {
  const Decimal n = number("50001");
  for (const double count : {-30.0, -6.0, -0.01, 0.0, 0.01, 3.0, 10.0, 14.0, 20.0, 300.0}) {
    INFO("at ", count, " steps");
    const BesselArguments arguments(n, beside(n, count));
    check_ball(bessel_by_saddle_point(arguments, 1), bessel_by_power_series(arguments, 4), 1);
  }
}

TEST_CASE("the path through a saddle point holds the value of Hankel's expansion") {
  std::mt19937_64 random(16);
  for (int round = 0; round < rounds(16); ++round) {
    const auto precision = static_cast<Precision>(1 + random() % 8);
    const std::size_t digits = 3 + random() % 40;
    const Decimal n = random_decimal(random, digits, 0);
    const Decimal x = add(move_point(number("1"), std::max<std::int64_t>(2 * digits - 3, 5)),
                          absolute(random_decimal(random, 2 * digits, random() % 100)));
    INFO("j(", text_of(n), ", ", text_of(x), ") to ", precision, " limbs");
    check_ball(bessel_by_saddle_point({n, x}, precision), bessel_by_hankel({n, x}, precision + 4, kAnyWork),
               precision);
  }
}

// From 5,000 times the digits on, a path must be found for any order.
TEST_CASE("neighbouring large orders obey the recurrence") {
  std::mt19937_64 random(17);
  const Precision precision = 5;
  for (int round = 0; round < rounds(24); ++round) {
    const Decimal n = add(number("225000"), absolute(random_decimal(random, round % 2 == 0 ? 4 : 60, 0)));
    const double count = std::pow(1.5, static_cast<double>(random() % 2000) / 100) - 10;
    const Decimal x = beside(n, count);
    INFO("j(", text_of(n), ", ", text_of(x), ")");
    const auto at = [&](const char* offset) {
      const auto value = bessel_by_saddle_point({add(n, number(offset)), x}, precision);
      REQUIRE(value);
      CHECK(value->radius < Bound(1000, -precision));
      return *value;
    };
    // J(n - 1) + J(n + 1) = 2 n J(n) / x.
    const Ball factor = divide(Ball(add(n, n), 20), Ball(x, 20), 20);
    CHECK(subtract(add(at("-1"), at("1"), 20), multiply(factor, at("0"), 20), 20).certain_sign() == 0);
  }
}

TEST_CASE("huge orders") {
  // J(n, n) cbrt(n) tends to cbrt(2 / 9) / gamma(2 / 3) = .44730731839647..., and is within n^(-4/3) of it.
  CHECK(text_of(mathlib::bessel(number("1e15"), number("1e15"), 19)) == ".0000044730731839647");
  CHECK(text_of(mathlib::bessel(number("1e600"), number("1e600"), 214)) ==
        "." + std::string(200, '0') + "44730731839647");
  CHECK(mathlib::bessel(number("1e30"), subtract(number("1e30"), number("1e15")), 20).is_zero());
}

}  // namespace
}  // namespace bc::test
