// The three ways to the Bessel function J. Each aims at an absolute error of B^-precision.
//
// Work is estimated in the units of thresholds.h, and serves only to choose between them.
#pragma once

#include <optional>

#include "mathlib/balls/ball.h"

namespace bc::mathlib {

// The order and the argument without their signs. Only the order may be zero.
struct BesselArguments {
  BesselArguments(const Decimal& n, const Decimal& signed_x);

  Natural order;
  Decimal x;
  double log10_of_order;
  double log10_of_x;
};

// Quasi-linear in x and the precision. Where the work is infinite, it throws MathError.
Ball bessel_by_power_series(const BesselArguments& arguments, Precision precision);
double work_of_power_series(const BesselArguments& arguments, Precision precision);

// Quasi-linear in n^2 / x and the precision. Nothing if its terms never get small enough, or need more work
// than the budget.
std::optional<Ball> bessel_by_hankel(const BesselArguments& arguments, Precision precision, double budget);

// Quadratic in the precision, whatever n and x are. Nothing if x is too small for the precision, which never
// happens once x is 5,000 times the count of digits.
std::optional<Ball> bessel_by_saddle_point(const BesselArguments& arguments, Precision precision);
double work_of_saddle_point(Precision precision);

}  // namespace bc::mathlib
