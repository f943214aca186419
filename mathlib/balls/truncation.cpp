#include "mathlib/balls/truncation.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "number/interrupt.h"

namespace bc::mathlib {
namespace {

// With radii of up to some hundred units, about one first try in 10^4 fails.
constexpr std::size_t kGuardDigits = 6;

// What a magnitude of `places` places becomes at `scale`. Never falls as the magnitude rises.
Natural truncate_magnitude(const Natural& magnitude, std::size_t places, std::size_t scale,
                           RoundingMode mode) {
  if (mode == RoundingMode::kSnapToOne &&
      (magnitude + Natural::power_of_ten(places - scale - 2)).digit_count() > places) {
    return Natural::power_of_ten(scale);
  }
  return shift_down(magnitude, places - scale);
}

// The result, if both ends of the ball truncate to it, or `side_of` decides between them.
std::optional<Decimal> certain_digits(Ball ball, Precision precision, std::size_t scale, RoundingMode mode,
                                      const BoundaryTest& side_of) {
  ball.cut(-precision);
  if (ball.radius.exponent() >= 0) {
    return std::nullopt;
  }
  ball.pad(-precision);
  const std::int64_t radius_limbs = ball.radius.exponent() + precision;
  const Natural radius = radius_limbs < 0 ? Natural(1)
                                          : shift_up(Natural(static_cast<Limb>(ball.radius.mantissa()) + 1),
                                                     radius_limbs * kLimbDigits);
  const std::size_t places = precision * kLimbDigits;
  Natural high = truncate_magnitude(ball.mantissa + radius, places, scale, mode);
  if (high.is_zero()) {
    return zero_at(scale);
  }
  if (ball.mantissa < radius) {
    return std::nullopt;
  }
  Natural low = truncate_magnitude(ball.mantissa - radius, places, scale, mode);
  Decimal outer{std::move(high), scale, ball.negative};
  if (low == outer.magnitude) {
    return outer;
  }
  const int side = side_of && low + Natural(1) == outer.magnitude ? side_of(outer) : 0;
  if (side == 0) {
    return std::nullopt;
  }
  return (side < 0) == ball.negative ? std::move(outer)
                                     : with_sign({std::move(low), scale, false}, ball.negative);
}

}  // namespace

Decimal truncate_certainly(const Evaluation& evaluate, std::size_t scale, RoundingMode mode,
                           const BoundaryTest& side_of) {
  const Precision first = limbs_for(static_cast<double>(scale + kGuardDigits));
  for (Precision precision = first;;) {
    poll_interrupt();
    // One failure is chance, and a little more precision cures it. A second means an argument built to be
    // hard, and doubling keeps the total work within a small multiple of the last try.
    Precision next = precision == first ? precision + 3 : 2 * precision;
    try {
      Ball ball = evaluate(precision);
      next = std::max(next, precision + ball.radius.exponent() + first + 2);
      if (auto result = certain_digits(std::move(ball), precision, scale, mode, side_of)) {
        return *std::move(result);
      }
    } catch (const TooWide&) {
      next = 2 * precision + 2;
    }
    precision = next;
  }
}

Precision limbs_for(double digits) {
  return digits > 0 ? static_cast<Precision>(std::ceil(digits / kLimbDigits)) : 0;
}

}  // namespace bc::mathlib
