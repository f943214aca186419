// The elementary functions on balls, from which the library's functions are put together.
#pragma once

#include <cstddef>

#include "mathlib/balls/ball.h"
#include "mathlib/balls/truncation.h"

namespace bc::mathlib {

// These aim at a relative error of B^-precision.
// Needs |x| < 10^12.
Ball exp(const Ball& x, Precision precision);
Ball pi_ball(Precision precision);

// These aim at an absolute error of B^-precision.
// Needs x > 0.
Ball log(const Ball& x, Precision precision);
// Quick for |x| up to about 1.
Ball atan(const Ball& x, Precision precision);
// The angle of the point (run, rise), for rise >= 0.
Ball upper_angle(const Ball& rise, const Ball& run, Precision precision);
Ball sin(const Ball& x, Precision precision);
Ball cos(const Ball& x, Precision precision);

struct CosineAndSine {
  Ball cosine;
  Ball sine;
};
CosineAndSine cos_and_sin(const Ball& x, Precision precision);

// As log, but for a decimal, and so with a short way through the cached logarithms of 2 and 10.
Ball log(const Decimal& x, Precision precision);
// An estimate of log10 |ln x| that is good next to x = 1 too. Needs x > 0 and x != 1.
double log10_of_log(const Decimal& x);

// An estimate of log10 exp |x|, good to one part in 10^4 at worst, and finite however large x is.
double digits_of_exp(double log10_of_x);
// The digits of exp(x), for an x of known sign and rough size whose exponential is not an exact case.
Decimal exp_truncated(double log10_of_x, bool negative, std::size_t scale, const Evaluation& evaluate_x,
                      const BoundaryTest& side_of = {});

}  // namespace bc::mathlib
