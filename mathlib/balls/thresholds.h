// Where one method gives way to the next. These change the time that a result takes, never its digits.
// Each was measured on one x86-64 machine with the AVX-512 kernels; a limb is nine digits.
#pragma once

#include <cstdint>

#include "mathlib/balls/ball.h"

namespace bc::mathlib {

// Rectangular splitting.

// The table of powers has sqrt(this * terms) entries. It is below 1 because the products that an entry saves
// are for late terms, which need few digits.
inline constexpr double kPowersFactor = 0.35;
// Bounds the memory of that table.
inline constexpr std::int64_t kMaxPowers = 64;
// Denominators are multiplied together up to this, and divided out at once. It is the most that the vector
// kernel takes, which saves 7% over a full word.
inline constexpr std::uint64_t kDivisorLimit = std::uint64_t{1} << 48;
// Halving goes on until an argument has this times cbrt(limbs) leading zero bits. From 4 to 8 is within 10%.
inline constexpr double kZeroBitsFactor = 6;

// Binary splitting.

// Up to this many terms are summed one by one. From 16 to 32 the time is flat.
inline constexpr std::int64_t kLongestLeaf = 24;
// From this precision, an argument of a few digits goes into the series unreduced. The gain starts at 1,000
// to 4,000 places.
inline constexpr Precision kShortSplittingLimbs = 250;
// The largest numerator or denominator of such an argument. With eight digits, bursts are as quick.
inline constexpr std::uint64_t kLargestShortTerm = 1'000'000;
// From this precision the bit-burst method is used. It overtakes rectangular splitting at 1,400 digits for
// exp, and 2,500 for the sine.
inline constexpr Precision kBurstLimbs = 220;
// The leading zero bits before the first burst. From 10 to 20 the time is flat.
inline constexpr double kBurstZeroBits = 16;
// Each burst multiplies the leading zeros by this. It takes a fifth less time than the usual doubling.
inline constexpr std::int64_t kBurstGrowth = 4;
// Bursts end when the rest needs this many terms. From 40 to 160 the time is flat.
inline constexpr std::int64_t kBurstTerms = 80;

// A logarithm or arctangent starts from a guess good enough to leave a series of this many terms. From 16 to
// 64 the time is flat.
inline constexpr std::int64_t kInverseTerms = 32;

// Bessel functions.

// Binary splitting is used when the precision is this many times the length of x. For a short x it ties with
// rectangular splitting at 300 digits.
inline constexpr Precision kBesselSplittingLimbs = 40;
inline bool suits_splitting(const Ball& x, Precision precision) {
  return precision >= kBesselSplittingLimbs * x.size();
}
// A model of the cost of one term, in limbs of linear work, by which a method is chosen. It is never more
// than twice as slow as the best. These are the fixed cost of a ball operation, the most that binary
// splitting spends on a term of the power series, and how many times dearer a term of Hankel's expansion is.
inline constexpr double kBallOverheadLimbs = 50;
inline constexpr double kSplitTermLimbs = 4000;
inline constexpr double kHankelTermCost = 5;
// How many times dearer it is for the series through a saddle point to shrink its error by a factor of e.
inline constexpr double kSaddleTermCost = 500;

}  // namespace bc::mathlib
