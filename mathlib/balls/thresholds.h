// Where one method gives way to the next. These change the time that a result takes, never its digits.
// Each was measured on one x86-64 machine with the AVX-512 kernels; a limb is nine digits.
#pragma once

#include <cstdint>

#include "mathlib/balls/ball.h"

namespace bc::mathlib {

// Rectangular splitting.

// The table of powers has sqrt(this * terms) entries. Late terms are short, so rows are cheaper than powers.
inline constexpr double kPowersFactor = 0.35;
// Bounds the memory of that table.
inline constexpr std::int64_t kMostPowers = 64;
// Divisions are gathered up to this. Vector code divides by such a word, which saves 7% over a full one.
inline constexpr std::uint64_t kDivisorLimit = std::uint64_t{1} << 48;
// Halving goes on until an argument has this times cbrt(limbs) leading zero bits. From 4 to 8 is within 10%.
inline constexpr double kZeroBitsFactor = 6;

// Binary splitting.

// Runs this short are summed term by term. From 16 to 32 the time is flat.
inline constexpr std::int64_t kLongestLeaf = 24;
// An argument of a few digits goes straight into the series. The gain starts at 1,000 to 4,000 places.
inline constexpr Precision kShortSplittingLimbs = 250;
// The largest numerator or denominator of such an argument. With eight digits, bursts are as quick.
inline constexpr std::uint64_t kLargestShortTerm = 1'000'000;
// Any argument is cut into bursts. This overtakes rectangles at 1,400 digits for exp, 2,500 for the sine.
inline constexpr Precision kBurstLimbs = 220;
// The leading zero bits before the first burst. From 10 to 20 the time is flat.
inline constexpr double kBurstZeroBits = 16;
// Each burst multiplies the leading zeros by this. It takes a fifth less time than the usual doubling.
inline constexpr std::int64_t kBurstGrowth = 4;
// Bursts end when the rest needs this many terms. From 40 to 160 the time is flat.
inline constexpr std::int64_t kBurstTerms = 80;

// The terms of series that follow a rough logarithm or arctangent. From 16 to 64 the time is flat.
inline constexpr std::int64_t kInverseTerms = 32;

// Bessel functions.

// A series in x is split from this precision on, if x is short beside it. They tie at 300 digits.
inline constexpr Precision kBesselSplittingLimbs = 40;
inline bool suits_splitting(const Ball& x, Precision precision) {
  return precision >= kBesselSplittingLimbs * x.size();
}
// The cost of a term, in limbs: a fixed part, the most that binary splitting spends on one of the power
// series, and how many times dearer one of Hankel's is. The method they pick is at worst half as quick.
inline constexpr double kBallOverheadLimbs = 50;
inline constexpr double kSplitTermLimbs = 4000;
inline constexpr double kHankelTermCost = 5;
// The same for the terms by which the series through a saddle point gains a factor of e.
inline constexpr double kSaddleTermCost = 500;

}  // namespace bc::mathlib
