// Binary splitting for any series whose terms are the running products of short ratios.
#pragma once

#include <cstdint>
#include <functional>

#include "mathlib/balls/ball.h"

namespace bc::mathlib {

// For a run of terms: the product of their ratios, and their sum over the product of the earlier ratios,
// both over `denominator`.
struct PartialSum {
  Ball product;
  Ball sum;
  Ball denominator;
};

struct RatioSeries {
  // The run of term k alone.
  std::function<PartialSum(std::int64_t k)> term;
  // The relative precision that term k and the later ones need.
  std::function<Precision(std::int64_t k)> precision_from;

  // The terms from `first` up to `end`, of which there is at least one. A run that is joined to no later one
  // needs no product.
  PartialSum join(std::int64_t first, std::int64_t end, bool needs_product = false) const {
    if (end - first == 1) {
      return term(first);
    }
    const std::int64_t middle = (first + end) / 2;
    const Precision precision = precision_from(first);
    const Precision right_precision = precision_from(middle);
    const PartialSum left = join(first, middle, true);
    const PartialSum right = join(middle, end, needs_product);
    PartialSum run;
    run.sum = add(multiply(left.sum, right.denominator, precision),
                  multiply(left.product, right.sum, right_precision), precision);
    run.denominator = multiply(left.denominator, right.denominator, precision);
    if (needs_product) {
      run.product = multiply(left.product, right.product, right_precision);
      absorb_denominator_error(run.product, run.denominator);
    }
    absorb_denominator_error(run.sum, run.denominator);
    run.denominator.radius = Bound();
    return run;
  }
};

}  // namespace bc::mathlib
