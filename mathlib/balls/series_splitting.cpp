// Binary splitting for a Series: neighbouring stretches of terms are joined as fractions, so that operands of
// like size meet. As x is the same in every ratio, its powers are shared, which RatioSeries cannot do.
#include <algorithm>
#include <vector>

#include "mathlib/balls/series.h"
#include "mathlib/balls/thresholds.h"

namespace bc::mathlib {
namespace {

class Splitter {
 public:
  Splitter(const Series& series, const Ball& x, std::uint64_t divisor, const SeriesPlan& plan)
      : series_(series), divisor_(divisor), plan_(plan), leaf_(plan.terms() - 1) {
    // Every left half has leaf_ * 2^level terms, so one power of x serves a whole level.
    int levels = 0;
    for (; leaf_ > kLongestLeaf; ++levels) {
      leaf_ = (leaf_ + 1) / 2;
    }
    leaf_powers_.push_back(x);
    while (std::ssize(leaf_powers_) < leaf_) {
      leaf_powers_.push_back(multiply(leaf_powers_.back(), x, plan.precisions[0]));
    }
    for (int level = 0; level < levels; ++level) {
      level_powers_.push_back(
          level == 0 ? leaf_powers_.back()
                     : multiply(level_powers_.back(), level_powers_.back(), precision_at(leaf_ << level)));
    }
  }

  // The terms after the first.
  Fraction sum() const { return sum(1, plan_.terms(), std::ssize(level_powers_)); }

 private:
  Precision precision_at(std::int64_t k) const {
    return plan_.precisions[std::min(k, plan_.terms() - 1)] + 1;
  }

  // The terms from `first` up to `end`, over term first - 1.
  Fraction sum(std::int64_t first, std::int64_t end, std::int64_t level) const {
    if (level == 0) {
      return sum_leaf(first, end);
    }
    const std::int64_t middle = first + (leaf_ << (level - 1));
    if (middle >= end) {
      return sum(first, end, level - 1);
    }
    const Fraction left = sum(first, middle, level - 1);
    const Fraction right = sum(middle, end, level - 1);
    const Precision precision = precision_at(first);
    Fraction joined{add(multiply(left.numerator, right.denominator, precision),
                        multiply(level_powers_[level - 1], right.numerator, precision_at(middle)), precision),
                    multiply(left.denominator, right.denominator, precision)};
    absorb_denominator_error(joined.numerator, joined.denominator);
    joined.denominator.radius = Bound();
    return joined;
  }

  Fraction sum_leaf(std::int64_t first, std::int64_t end) const {
    Fraction sum{Ball(), Ball(1)};
    for (std::int64_t k = first; k < end; ++k) {
      for (const std::uint64_t factor : {series_.denominator(k), divisor_}) {
        if (factor != 1) {
          sum.numerator.multiply_by(factor);
          sum.denominator.multiply_by(factor);
        }
      }
      sum.numerator = add(std::move(sum.numerator), leaf_powers_[k - first], precision_at(first));
    }
    return sum;
  }

  const Series& series_;
  std::uint64_t divisor_;
  const SeriesPlan& plan_;
  std::int64_t leaf_;
  // x, x^2, ... x^leaf_.
  std::vector<Ball> leaf_powers_;
  // x^(leaf_ * 2^level).
  std::vector<Ball> level_powers_;
};

}  // namespace

Fraction sum_by_splitting(const Series& series, const Ball& x, std::uint64_t divisor, Precision precision) {
  const SeriesPlan plan(series, x.upper_bound() * (1 / static_cast<double>(divisor)), precision);
  Fraction sum = Splitter(series, x, divisor, plan).sum();
  sum.numerator = add(std::move(sum.numerator), sum.denominator, plan.precisions[0] + 1);
  sum.numerator.radius += plan.tail * sum.denominator.upper_bound();
  return sum;
}

}  // namespace bc::mathlib
