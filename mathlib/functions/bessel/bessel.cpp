// The Bessel function J of whole order: the results that need no evaluation, and the choice of a method.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "mathlib/balls/truncation.h"
#include "mathlib/functions/bessel/methods.h"
#include "mathlib/mathlib.h"

namespace bc::mathlib {
namespace {

using std::numbers::log10e;

// Whether |J| < 10^-scale, by bounds that need no evaluation.
bool is_negligible(const BesselArguments& arguments, std::size_t scale) {
  const double places = static_cast<double>(scale) + 0.01;
  // Landau: |J| < x^(-1/3) and |J| < n^(-1/3).
  if (std::max(arguments.log10_of_x, arguments.log10_of_order) > 3 * places) {
    return true;
  }
  if (arguments.order.is_zero()) {
    return false;
  }
  // Kapteyn: for z = x / n <= 1 and s = sqrt(1 - z^2), ln |J| <= -n (atanh(s) - s) <= -n s^3 / 3.
  const double slack = 1e-13 * (1 + arguments.x.magnitude.log10() + static_cast<double>(arguments.x.scale) +
                                arguments.log10_of_order);
  const double log_of_z = (arguments.log10_of_x - arguments.log10_of_order + slack) / log10e;
  if (log_of_z >= 0) {
    return false;
  }
  const double s = std::sqrt(-std::expm1(2 * log_of_z));
  const double decay = s < 0.01 ? s * s * s / 3 : std::log1p(s) - log_of_z - s;
  return arguments.log10_of_order + std::log10(decay * log10e) > std::log10(places) + 0.001;
}

Ball by_quickest_method(const BesselArguments& arguments, Precision precision) {
  const double series_work = work_of_power_series(arguments, precision);
  const double saddle_work = work_of_saddle_point(precision);
  std::optional<Ball> value = bessel_by_hankel(arguments, precision, std::min(series_work, saddle_work));
  if (!value && saddle_work < series_work) {
    value = bessel_by_saddle_point(arguments, precision);
    if (!value) {
      value = bessel_by_hankel(arguments, precision, series_work);
    }
  }
  return value ? *std::move(value) : bessel_by_power_series(arguments, precision);
}

}  // namespace

BesselArguments::BesselArguments(const Decimal& n, const Decimal& signed_x)
    : order(n.whole_part()),
      x(magnitude_of(signed_x)),
      log10_of_order(order.log10()),
      log10_of_x(log10_of(x)) {}

Decimal bessel(const Decimal& n, const Decimal& x, std::size_t scale) {
  const BesselArguments arguments(n, x);
  if (x.is_zero()) {
    return arguments.order.is_zero() ? one_at(scale) : zero_at(scale);
  }
  // 1 - x^2 / 4 < J(0, x) < 1.
  if (arguments.order.is_zero() && 2 * arguments.log10_of_x < -static_cast<double>(scale)) {
    return just_below_one(scale);
  }
  if (is_negligible(arguments, scale)) {
    return zero_at(scale);
  }
  const bool negative = arguments.order.is_odd() && n.negative != x.negative;
  return truncate_certainly(
      [&](Precision precision) { return negated_if(negative, by_quickest_method(arguments, precision)); },
      scale);
}

}  // namespace bc::mathlib
