// Power series whose terms have a simple ratio, summed with a bound on all that is left out.
#pragma once

#include <cstdint>
#include <vector>

#include "mathlib/balls/ball.h"

namespace bc::mathlib {

// The sum of t(k) for k >= 0, where t(0) = 1 and t(k) = t(k - 1) * x / denominator(k).
// The denominators are positive and never fall.
struct Series {
  struct Linear {
    std::int64_t slope;
    std::int64_t offset;
    std::uint64_t operator()(std::int64_t k) const { return slope * k + offset; }
  };

  Linear first_factor;
  Linear second_factor;

  std::uint64_t denominator(std::int64_t k) const { return first_factor(k) * second_factor(k); }
};

// exp(x).
inline constexpr Series kExponentialSeries{{1, 0}, {0, 1}};
// With x = -r^2, these are sin(r) / r, cos(r) and (2 - 2 cos(r)) / r^2.
inline constexpr Series kSineSeries{{2, 0}, {2, 1}};
inline constexpr Series kCosineSeries{{2, -1}, {2, 0}};
inline constexpr Series kChordSeries{{2, 1}, {2, 2}};

// Which terms to sum for an absolute error of about B^-precision.
struct SeriesPlan {
  SeriesPlan(const Series& series, const Bound& x, Precision precision);

  std::int64_t terms() const { return std::ssize(precisions); }

  // For each term, the relative precision that it and the later ones need.
  std::vector<std::int32_t> precisions;
  Bound tail;
};

// Rectangular splitting, for any x: about 2 sqrt(n) long multiplications for n terms, and linear work for
// each term.
Ball sum_by_rectangles(const Series& series, const Ball& x, Precision precision);

// Binary splitting, for the argument x / divisor with a short x, in quasi-linear time. The result's
// denominator is exact.
Fraction sum_by_splitting(const Series& series, const Ball& x, std::uint64_t divisor, Precision precision);

// atan(z), or atanh(z), with an absolute error of about B^-precision. Meant for a z that needs few terms;
// throws TooWide unless |z| < 0.1.
Ball inverse_tangent_by_series(const Ball& z, bool hyperbolic, Precision precision);

}  // namespace bc::mathlib
