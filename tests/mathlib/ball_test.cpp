// The radii themselves. A radius that is too small would spoil a digit only once in millions of results.
#include "mathlib/balls/ball.h"

#include <doctest/doctest.h>

#include "mathlib/balls/thresholds.h"
#include "mathlib/functions/elementary.h"
#include "reference.h"

namespace bc::test {
namespace {

using mathlib::Ball;
using mathlib::Bound;
using mathlib::Precision;

mpfr_prec_t bits_for(Precision precision) {
  return 30 * precision + 1500;
}

void scale_by_limbs(Real& real, std::int64_t limbs) {
  Real weight(mpfr_get_prec(real.value));
  mpfr_ui_pow_ui(weight.value, kLimbBase, std::abs(limbs), MPFR_RNDN);
  (limbs < 0 ? mpfr_div : mpfr_mul)(real.value, real.value, weight.value, MPFR_RNDN);
}

// The midpoint moved by `side` times the radius.
struct Point : Real {
  Point(const Ball& ball, double side, mpfr_prec_t bits) : Real({ball.mantissa, 0, ball.negative}, bits) {
    if (!ball.mantissa.is_zero()) {
      scale_by_limbs(*this, ball.exponent);
    }
    if (!ball.is_exact()) {
      Real offset(bits);
      mpfr_set_d(offset.value, ball.radius.mantissa() * side, MPFR_RNDN);
      scale_by_limbs(offset, ball.radius.exponent());
      mpfr_add(value, value, offset.value, MPFR_RNDN);
    }
  }
};

bool holds(Ball ball, const Real& truth) {
  const mpfr_prec_t bits = mpfr_get_prec(truth.value);
  // This much is for MPFR's own rounding.
  ball.radius += ball.midpoint_bound() * Bound::unit(10 - bits / 30) + Bound::unit(-bits / 30);
  return mpfr_lessequal_p(Point(ball, -1, bits).value, truth.value) != 0 &&
         mpfr_lessequal_p(truth.value, Point(ball, 1, bits).value) != 0;
}

// Positive, exact or not, and with a radius below a tenth of its midpoint.
Ball random_ball(std::mt19937_64& random) {
  Ball ball(absolute(random_decimal(random, 40, random() % 60)), mathlib::kExact);
  if (random() % 3 != 0) {
    const auto smaller = static_cast<std::int64_t>(random() % 8);
    ball.radius = ball.midpoint_bound() * Bound(0.1 / static_cast<double>(1 + random() % 999), -smaller);
  }
  return ball;
}

TEST_CASE("arithmetic holds the results at the ends of its operands") {
  std::mt19937_64 random(10);
  for (int round = 0; round < rounds(1500); ++round) {
    const Ball a = random_ball(random);
    const Ball b = random() % 2 == 0 ? random_ball(random) : -random_ball(random);
    const auto precision = static_cast<Precision>(1 + random() % 8);
    const mpfr_prec_t bits = bits_for(precision);
    const Point x(a, random() % 2 == 0 ? 1 : -1, bits);
    const Point y(b, random() % 2 == 0 ? 1 : -1, bits);
    Real truth(bits);
    mpfr_add(truth.value, x.value, y.value, MPFR_RNDN);
    CHECK(holds(add(a, b, precision), truth));
    mpfr_sub(truth.value, x.value, y.value, MPFR_RNDN);
    CHECK(holds(subtract(a, b, precision), truth));
    mpfr_mul(truth.value, x.value, y.value, MPFR_RNDN);
    CHECK(holds(multiply(a, b, precision), truth));
    mpfr_div(truth.value, x.value, y.value, MPFR_RNDN);
    CHECK(holds(divide(a, b, precision), truth));
    Ball widened = a;
    absorb_denominator_error(widened, b);
    CHECK(holds(divide(widened, midpoint(b), 30), truth));
    mpfr_sqrt(truth.value, x.value, MPFR_RNDN);
    CHECK(holds(square_root(a, precision), truth));
    mpfr_pow_ui(truth.value, y.value, 5, MPFR_RNDN);
    CHECK(holds(power(b, 5, precision), truth));
    mpfr_div_2ui(truth.value, x.value, round % 40, MPFR_RNDN);
    CHECK(holds(halve(a, round % 40), truth));
  }
}

void check_functions(const Ball& x, Precision precision) {
  const Point point(x, 1, bits_for(precision));
  Real truth(bits_for(precision));
  // A wide radius is not wrong, but it would make the library try every evaluation twice.
  const auto check_ball = [&](const Ball& ball, auto function) {
    function(truth.value, point.value, MPFR_RNDN);
    CHECK(holds(ball, truth));
    CHECK(ball.radius < (Bound(1) + ball.midpoint_bound()) * Bound(1000, -precision));
  };
  check_ball(exp(x, precision), mpfr_exp);
  check_ball(log(x, precision), mpfr_log);
  check_ball(sin(x, precision), mpfr_sin);
  check_ball(cos(x, precision), mpfr_cos);
  check_ball(atan(x, precision), mpfr_atan);
  check_ball(mathlib::pi_ball(precision),
             [](mpfr_ptr pi, mpfr_srcptr, mpfr_rnd_t to) { mpfr_const_pi(pi, to); });
}

TEST_CASE("the functions' balls hold the true values, and are tight") {
  std::mt19937_64 random(11);
  const auto check_at = [&](Precision precision, std::size_t places) {
    INFO("precision ", precision, ", places ", places);
    Ball x(add(absolute(random_decimal(random, 1, places)), number(".1")), mathlib::kExact);
    if (places > 2) {
      x.radius = Bound(3, -precision);
    }
    check_functions(x, precision);
  };
  for (int round = 0; round < rounds(400); ++round) {
    const auto precision = static_cast<Precision>(1 + random() % (round % 8 == 0 ? 300 : 40));
    check_at(precision, round % 3 == 0 ? 2 : precision * kLimbDigits);
  }
  check_at(mathlib::kBurstLimbs, mathlib::kBurstLimbs * kLimbDigits);
}

}  // namespace
}  // namespace bc::test
