// Powers: exact, and truncated without computing the digits that are dropped. B is the limb base.
#include <bit>
#include <cmath>
#include <optional>

#include "number/error.h"
#include "number/natural/natural.h"

namespace bc {
namespace {

// Below this many digits the exact power is quicker than the bookkeeping of an approximate one.
constexpr double kExactDigits = 400;
// The exponent is below B^3, and the error bound is a few times that many units in the last place.
constexpr std::size_t kErrorLimbs = 3;

// digits * 10^exponent.
struct Float {
  Natural digits;
  Int128 exponent = 0;
};

// Rounds down to `size` limbs, which loses less than one part in B^(size - 1).
void truncate(Float& a, std::size_t size) {
  if (a.digits.size() <= size) return;
  const std::size_t dropped = (a.digits.size() - size) * kLimbDigits;
  a.digits.drop_digits(dropped);
  a.exponent += dropped;
}

// floor(a * 10^exponent).
Natural shift(const Natural& a, Int128 exponent) {
  if (exponent >= 0) return shift_up(a, static_cast<std::size_t>(exponent));
  return -exponent > a.digit_count() ? Natural() : shift_down(a, static_cast<std::size_t>(-exponent));
}

// x^count, or its reciprocal.
struct Power {
  Float x;
  std::uint64_t count;
  bool inverted;

  // floor(*this * 10^places), by way of every digit.
  Natural exact(std::size_t places) const {
    const Natural whole = power(x.digits, count);
    const Int128 exponent = x.exponent * count;
    return inverted ? shift(Natural(1), places - exponent) / whole : shift(whole, exponent + places);
  }

  // The same, if working to `size` limbs settles it.
  std::optional<Natural> approximate(std::size_t places, std::size_t size) const {
    Float base = x;
    if (inverted) {
      const std::size_t point = (x.digits.size() + size) * kLimbDigits;
      base = {Natural::power_of_ten(point) / x.digits, -x.exponent - point};
    }
    truncate(base, size);
    Float result = base;
    for (int bit = std::bit_width(count) - 1; bit-- > 0;) {
      result = {result.digits * result.digits, 2 * result.exponent};
      truncate(result, size);
      if ((count >> bit & 1) == 0) continue;
      result = {result.digits * base.digits, result.exponent + base.exponent};
      truncate(result, size);
    }
    // Every rounding was down. That of the base enters the result `count` times, and the others fewer than 2
    // count times in all, so with e = 1 / B^(size - 1): result <= true value < result * (1 + 4 count e), as
    // count e is tiny. That is less than 4 count B units of a result with `size` limbs.
    const std::size_t padding = (size - result.digits.size()) * kLimbDigits;
    Natural bound = shift_up(result.digits, padding);
    const Int128 exponent = result.exponent - padding + places;
    Natural low = shift(bound, exponent);
    bound += Natural(Uint128{count} * 4 * kLimbBase);
    if (low != shift(bound, exponent)) return std::nullopt;
    return low;
  }
};

// Within 1e-14, besides the rounding of the result.
double rough_log10(const Natural& digits, Int128 exponent) {
  const std::size_t unused = digits.size() - std::min<std::size_t>(digits.size(), 3);
  return Natural::from_limbs(digits.limbs().subspan(unused)).log10() +
         static_cast<double>(exponent + unused * kLimbDigits);
}

// Within 1e-13 of the true value, relatively, even next to 1.
double log10_of(const Float& x) {
  const double rough = rough_log10(x.digits, x.exponent);
  if (x.exponent >= 0 || std::abs(rough) > 0.3) return rough;
  const Natural one = Natural::power_of_ten(static_cast<std::size_t>(-x.exponent));
  const bool below = x.digits < one;
  const double offset = std::pow(10.0, rough_log10(below ? one - x.digits : x.digits - one, x.exponent));
  return std::log1p(below ? -offset : offset) / std::log(10.0);
}

// Throws if a power is too large, given its base's digits, which do not end in zero, and its logarithm. Only
// a power of ten has an exact logarithm; any other gets the benefit of the doubt.
void require_power_fits(const Natural& digits, double logarithm) {
  const double doubt = digits == Natural(1) ? 0 : 1e-3;
  require_digits_fit(std::floor(logarithm - doubt) + 1);
}

// floor(power * 10^places). x's digits do not end in zero.
Natural truncated(const Power& power, std::size_t places) {
  const auto count = static_cast<double>(power.count);
  const double exact_digits = count * power.x.digits.log10();
  const double point = count * std::abs(static_cast<double>(power.x.exponent));
  if (exact_digits + point + static_cast<double>(places) < kExactDigits) return power.exact(places);

  const double digits = (power.inverted ? -count : count) * log10_of(power.x) + static_cast<double>(places);
  if (digits < -1) return {};
  require_power_fits(power.x.digits, digits);
  // No approximation can settle a power whose digits end at the last place. But the exact power is then at
  // most a few times as long as the result, so the loop soon reaches it.
  for (std::size_t size = static_cast<std::size_t>(digits + 1) / kLimbDigits + kErrorLimbs + 4;; size *= 2) {
    if (exact_digits <= std::min<double>(2.0 * kLimbDigits * static_cast<double>(size), kMaxDigits - 1))
      return power.exact(places);
    if (std::optional<Natural> settled = power.approximate(places, size)) return std::move(*settled);
  }
}

}  // namespace

Natural power(const Natural& base, std::uint64_t exponent) {
  if (exponent == 0) return Natural(1);
  if (base.is_zero()) return {};
  const std::size_t zeros = base.trailing_zero_digits();
  // Counting limbs spares most calls the logarithm.
  if (Uint128{base.size() * kLimbDigits} * exponent > kMaxDigits) {
    const Natural digits = shift_down(base, zeros);
    require_power_fits(digits, rough_log10(digits, zeros) * static_cast<double>(exponent));
  }
  if (zeros != 0) return shift_up(power(shift_down(base, zeros), exponent), zeros * exponent);
  Natural result = base;
  for (int bit = std::bit_width(exponent) - 1; bit-- > 0;) {
    result = result * result;
    if ((exponent >> bit & 1) != 0) result *= base;
  }
  return result;
}

Natural truncated_power(const Natural& base, std::size_t base_places, std::int64_t exponent,
                        std::size_t places) {
  const std::uint64_t count = exponent < 0 ? -static_cast<std::uint64_t>(exponent) : exponent;
  const std::size_t zeros = base.trailing_zero_digits();
  return truncated({{shift_down(base, zeros), Int128{zeros} - base_places}, count, exponent < 0}, places);
}

}  // namespace bc
