#include "mathlib/series.h"

#include <algorithm>
#include <cmath>

#include "mathlib/thresholds.h"
#include "number/interrupt.h"

namespace bc::mathlib {

SeriesPlan::SeriesPlan(const Series& series, const Bound& x, Precision precision) {
  const Bound small_ratio(1.0 / 6.1);
  Bound term = Bound::unit(0);
  for (std::int64_t k = 1;; ++k) {
    poll_interrupt();
    precisions.push_back(static_cast<std::int32_t>(std::max<Precision>(precision + term.exponent() + 1, 1)));
    const Bound ratio =
        x * (static_cast<double>(series.numerator(k)) / static_cast<double>(series.denominator(k)));
    term = term * ratio;
    if (term.exponent() < -precision && ratio < small_ratio) {
      break;
    }
  }
  // Later ratios are below 3 * 1/6, so the tail is at most twice its first term.
  tail = term * 2;
  for (std::int64_t k = terms() - 1; k > 0; --k) {
    precisions[k - 1] = std::max(precisions[k - 1], precisions[k]);
  }
}

// Horner's rule in x^width, over rows whose terms need only the table of lower powers and word factors.
Ball sum_by_rectangles(const Series& series, const Ball& x, Precision precision) {
  const SeriesPlan plan(series, x.upper_bound(), precision);
  const std::int64_t terms = plan.terms();
  const auto width = std::clamp<std::int64_t>(
      std::lround(std::sqrt(kPowersFactor * static_cast<double>(terms))), 1, kMostPowers);

  std::vector<Ball> powers;
  powers.reserve(width + 1);
  powers.emplace_back(1);
  powers.push_back(x);
  for (std::int64_t i = 2; i <= width; ++i) {
    powers.push_back(multiply(powers[i / 2], powers[i - i / 2], plan.precisions[i]));
  }

  // The terms from k on, over the coefficient of term k and the power of x that starts its row, add up to
  // sum / divisor. Divisions wait until a word is full.
  Ball sum = powers[(terms - 1) % width];
  std::uint64_t divisor = 1;
  const auto divide_out = [&](Precision kept) {
    sum.pad(sum.top() - kept - 3);
    sum.divide_by(divisor);
    divisor = 1;
  };
  for (std::int64_t k = terms - 1; k > 0; --k) {
    poll_interrupt();
    const Precision kept = plan.precisions[k - 1];
    if (k % width == 0) {
      sum = multiply(sum, powers[width], plan.precisions[k]);
    }
    if (series.numerator(k) != 1) {
      sum.multiply_by(series.numerator(k));
    }
    if (Uint128{divisor} * series.denominator(k) >= kDivisorLimit) {
      divide_out(kept);
    }
    divisor *= series.denominator(k);
    Ball term = rounded(powers[(k - 1) % width], kept);
    term.multiply_by(divisor);
    sum = add(std::move(term), sum, kept + 1);
  }
  if (divisor != 1) {
    divide_out(plan.precisions[0]);
  }
  sum.radius += plan.tail;
  return sum;
}

}  // namespace bc::mathlib
