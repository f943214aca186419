#include "mathlib/balls/series.h"

#include <algorithm>
#include <cmath>

#include "mathlib/balls/thresholds.h"
#include "number/interrupt.h"

namespace bc::mathlib {
namespace {

// The table 1, x, x^2 and so on for a series of that many terms, each with an absolute error of about
// B^-precision.
std::vector<Ball> tabulate_powers(const Ball& x, std::int64_t terms, Precision precision) {
  const auto highest = std::clamp<std::int64_t>(
      std::lround(std::sqrt(kPowersFactor * static_cast<double>(terms))), 1, kMaxPowers);
  std::vector<Ball> powers;
  powers.reserve(highest + 1);
  powers.emplace_back(1);
  powers.push_back(x);
  for (std::int64_t i = 2; i <= highest; ++i) {
    const Ball& a = powers[i / 2];
    const Ball& b = powers[i - i / 2];
    powers.push_back(multiply(a, b, std::clamp<Precision>(precision + a.top() + b.top(), 1, precision)));
  }
  return powers;
}

// Divides by the denominators from `first` to `last`, a word's worth at a time.
void divide_by_denominators(Ball& sum, const Series& series, std::int64_t first, std::int64_t last) {
  for (std::int64_t k = first; k <= last;) {
    std::uint64_t divisor = series.denominator(k++);
    while (k <= last && Uint128{divisor} * series.denominator(k) < kDivisorLimit) {
      divisor *= series.denominator(k++);
    }
    sum.divide_by(divisor);
  }
}

}  // namespace

SeriesPlan::SeriesPlan(const Series& series, const Bound& x, Precision precision) {
  const Bound half(0.49);
  Bound term = Bound::unit(0);
  precisions.reserve(64);
  for (std::int64_t k = 1;; ++k) {
    poll_interrupt();
    precisions.push_back(static_cast<std::int32_t>(std::max<Precision>(precision + term.exponent() + 1, 1)));
    const double factor = 1 / static_cast<double>(series.denominator(k));
    term = Bound(term.mantissa() * x.mantissa() * factor, term.exponent() + x.exponent());
    if (term.exponent() < -precision && x * factor < half) {
      break;
    }
  }
  // Later ratios are below 1/2 too, so the tail is at most twice its first term.
  tail = term * 2;
  for (std::int64_t k = terms() - 1; k > 0; --k) {
    precisions[k - 1] = std::max(precisions[k - 1], precisions[k]);
  }
}

// With m powers in the table and q for the denominators, the terms from k on, over term k, add up to
//   R(k) = ((q(k + 1) + x) q(k + 2) + x^2) ... q(k + m) + x^m R(k + m)) / (q(k + 1) ... q(k + m)).
Ball sum_by_rectangles(const Series& series, const Ball& x, Precision precision) {
  const SeriesPlan plan(series, x.upper_bound(), precision);
  const std::int64_t terms = plan.terms();
  const Precision highest = plan.precisions[0];
  std::vector<Ball> powers = tabulate_powers(x, terms, highest);
  const std::int64_t width = std::ssize(powers) - 1;
  // Aligned alike, the powers are added in place.
  for (std::int64_t i = 0; i < width; ++i) {
    powers[i].cut(-highest);
    powers[i].pad(-highest);
  }

  Ball sum;
  for (std::int64_t first = (terms - 1) / width * width; first >= 0; first -= width) {
    const std::int64_t last = std::min(first + width, terms - 1);
    Ball row = powers[0];
    for (std::int64_t k = first + 1; k <= last; ++k) {
      poll_interrupt();
      row.multiply_by(series.denominator(k));
      if (k < first + width) {
        row = add(std::move(row), powers[k - first], kExact);
      }
    }
    row.round(plan.precisions[first]);
    if (last == first + width) {
      row = add(std::move(row), multiply(sum, powers[width], plan.precisions[last]), plan.precisions[first]);
    }
    // The quotient is about 1 or more, and keeps its limbs only if they are there before the division.
    row.pad(-plan.precisions[first]);
    divide_by_denominators(row, series, first + 1, last);
    sum = std::move(row);
  }
  sum.radius += plan.tail;
  return sum;
}

// z times the sum of x^k / (2k + 1), where x is z^2 or -z^2, by Horner's rule in the highest power.
Ball inverse_tangent_by_series(const Ball& z, bool hyperbolic, Precision precision) {
  if (Bound(0.1) < z.upper_bound()) {
    throw TooWide{};
  }
  precision = std::max<Precision>(precision + z.top(), 1);
  Ball x = multiply(z, z, std::max<Precision>(precision + 2 * z.top(), 1));
  x.negative = !hyperbolic;
  // The relative precision that each term needs.
  std::vector<Precision> precisions;
  Bound term = Bound::unit(0);
  for (; term.exponent() >= -precision; term = term * x.upper_bound()) {
    precisions.push_back(precision + term.exponent() + 1);
  }
  const std::int64_t terms = std::ssize(precisions);
  const std::vector<Ball> powers = tabulate_powers(x, terms, precision);
  const std::int64_t width = std::ssize(powers) - 1;

  Ball sum;
  for (std::int64_t k = terms - 1; k >= 0; --k) {
    if (k + 1 < terms && (k + 1) % width == 0) {
      sum = multiply(sum, powers[width], precisions[k + 1]);
    }
    const Precision row_precision = precisions[k - k % width];
    Ball part = rounded(powers[k % width], precisions[k]);
    part.pad(-row_precision);
    part.divide_by(2 * k + 1);
    sum = add(std::move(part), sum, row_precision);
  }
  // As |x| < 0.01, the tail is below its first power of x.
  sum.radius += term;
  return multiply(z, sum, precision);
}

}  // namespace bc::mathlib
