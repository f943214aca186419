// Binary splitting for any series whose terms are the running products of short ratios.
#pragma once

#include <cstdint>
#include <functional>

#include "mathlib/balls/ball.h"

namespace bc::mathlib {

// Consecutive terms of a series, with the ratios before them left out. `product` is the product of their own
// ratios and `sum` their sum, both over `denominator`.
struct PartialSum {
  Ball product;
  Ball sum;
  Ball denominator;
};

struct RatioSeries {
  // Term k alone.
  std::function<PartialSum(std::int64_t k)> term;
  // The relative precision that term k and the later ones need.
  std::function<Precision(std::int64_t k)> precision_from;

  // The terms from `first` up to `end`, of which there is at least one. Their product is needed only if later
  // terms will be joined to them.
  PartialSum join(std::int64_t first, std::int64_t end, bool needs_product = false) const {
    if (end - first == 1) {
      return term(first);
    }
    const std::int64_t middle = (first + end) / 2;
    const Precision precision = precision_from(first);
    const Precision right_precision = precision_from(middle);
    const PartialSum left = join(first, middle, true);
    const PartialSum right = join(middle, end, needs_product);
    PartialSum part;
    part.sum = add(multiply(left.sum, right.denominator, precision),
                   multiply(left.product, right.sum, right_precision), precision);
    part.denominator = multiply(left.denominator, right.denominator, precision);
    if (needs_product) {
      part.product = multiply(left.product, right.product, right_precision);
      absorb_denominator_error(part.product, part.denominator);
    }
    absorb_denominator_error(part.sum, part.denominator);
    part.denominator.radius = Bound();
    return part;
  }
};

}  // namespace bc::mathlib
