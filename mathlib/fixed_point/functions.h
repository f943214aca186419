// The standard functions in N words. The error bounds use the u and M of series.h.
//
// An argument is |x|, off by at most 2u, with its sign apart. Nothing is returned if it is out of range.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <optional>

#include "mathlib/fixed_point/conversion.h"
#include "mathlib/fixed_point/series.h"

namespace bc::mathlib {

// Guesses from doubles are lowered by this, so that what is left is not negative.
inline constexpr double kGuessBias = 0x1p-48;

template <int N>
class FixedPointFunctions {
 protected:
  using Fixed = Words<N>;
  using Sums = FixedPointSeries<N>;
  using Result = std::optional<Estimate<N>>;

 public:
  // The usual error of any function here, rounded up.
  static constexpr int kErrorBits = Sums::kCosineErrorBits + 5;

  // cos(x - quarter_turns * pi/2) is plus or minus cos(2r), with r = x/2 - k pi/4 for a k of that parity.
  static Result shifted_cosine(const Mixed<N>& x, int quarter_turns, bool negative) {
    const auto half_turns =
        static_cast<Word>(to_double(x) * std::numbers::inv_pi + 0.5 * (1 - quarter_turns));
    // r is off by at most 2u + 2u, and |r| < pi/4 + 2^-20.
    const Mixed<N> r = (x >> 1) - times(kQuarterPi<N + 1>, 2 * half_turns + quarter_turns);
    const Fixed half = Sums::half_cosine(fraction(negated_if(r.is_negative(), r)));
    // The half is at most 1/2, where it looks negative, and is never further below zero than 2^-19.
    Mixed<N> value = mixed(half);
    value.word[N] = half.top() >> 62 == 3 ? UINT64_MAX : 0;
    return Estimate<N>{negated_if(negative != (half_turns % 2 != 0), value << 1), Sums::kCosineErrorBits + 1};
  }

  // exp(x) = 2^k exp(r), with r = x - k ln 2 between 0 and 0.7 and off by at most 2u + 2u.
  static Result exponential(const Mixed<N>& x, bool negative) {
    const double doublings = to_double(x) * std::numbers::log2e + (negative ? 1.001 : -0.001);
    if (doublings >= 61) {
      return std::nullopt;
    }
    const auto count = static_cast<int>(doublings);
    const Mixed<N> r = negated_if(negative, x - times(kLogOfTwo<N + 1>, count));
    const Mixed<N> quarter = mixed(Sums::quarter_exp(fraction(r)));
    if (negative) {
      return Estimate<N>{quarter << 2 >> count, Sums::kExpErrorBits + 2};
    }
    return Estimate<N>{quarter << (count + 2), Sums::kExpErrorBits + count + 2};
  }

  // ln x = k ln 2 - y + ln(1 - z), for x = 2^k v with v in [1/2, 1), y near -ln v, and z = 1 - v exp(y).
  static Result logarithm(const Mixed<N>& x) {
    const bool small = x.top() == 0;
    const int shift = small ? std::countl_zero(x.word[N - 1]) : static_cast<int>(std::bit_width(x.top()));
    if (shift == 64) {
      return std::nullopt;
    }
    const Fixed v = fraction(small ? x << shift : x >> shift);
    const Fixed y = lowered_guess(-std::log(to_double(mixed(v))));
    const Fixed z = ((Sums::kHalf >> 1) - v * Sums::quarter_exp(y)) << 2;
    if (!Sums::is_residual(z) || y.top() > kLogOfTwo<N + 1>.top()) {
      return std::nullopt;
    }
    const Mixed<N> value =
        negated_if(small, times(kLogOfTwo<N + 1>, shift)) - mixed(y + Sums::minus_log_of_one_minus(z));
    // Off by at most 4 (exp's error + M) + 2.02 (v's error) + 2M + 2u, and v by 2u times the shift up.
    return Estimate<N>{value, std::max(Sums::kExpErrorBits, small ? shift : 0) + 4};
  }

  static Result arctangent(const Mixed<N>& x, bool negative) {
    const Mixed<N> quarter_pi = times(kQuarterPi<N + 1>, 1);
    // Scripts get pi as 4*a(1), so x = 1 has a short cut. The result is off by at most 2u + u.
    if (x.word == Mixed<N>::from_top(1).word) {
      return Estimate<N>{negated_if(negative, quarter_pi), 2};
    }
    const auto shift = static_cast<int>(std::bit_width(x.top()));
    const auto angle = shift == 0 ? angle_of(fraction(x) >> 1, Sums::kHalf)
                                  : angle_of(Sums::kHalf >> (shift - 1), fraction(x >> shift));
    if (!angle) {
      return std::nullopt;
    }
    const Mixed<N> value = shift == 0 ? mixed(*angle) : (quarter_pi << 1) - mixed(*angle);
    return Estimate<N>{negated_if(negative, value), Sums::kCosineErrorBits + 4};
  }

 protected:
  // atan(rise / run) = y + atan((rise cos y - run sin y) / (run cos y + rise sin y)), for rise <= run and
  // run >= 1/2, each off by at most 2u. With E the error of a half cosine, the numerator is off by at most
  // 2E + 2M + 2u, the denominator is at least 1/4, and the division adds at most 20M: 12E in all.
  static std::optional<Fixed> angle_of(const Fixed& rise, const Fixed& run) {
    const Fixed y = lowered_guess(std::atan(to_double(mixed(rise)) / to_double(mixed(run))));
    if (y.top() > kQuarterPi<N + 1>.top()) {
      return std::nullopt;
    }
    const Fixed cosine = Sums::half_cosine(y >> 1);
    const Fixed sine =
        y.top() == 0 ? Fixed() : Sums::half_cosine(kQuarterPi<N + 1>.template slice<N>(1) - (y >> 1));
    const Fixed numerator = rise * cosine - run * sine;
    const auto z = quotient(numerator, run * cosine + rise * sine, Sums::kResidualTerms - 1);
    if (!z || !Sums::is_residual(numerator) || !Sums::is_residual(*z << 1)) {
      return std::nullopt;
    }
    return y + Sums::small_arctangent(*z);
  }

  // Goldschmidt: with d w = 1 - e, the quotient n / d is n w (1 + e)(1 + e^2)(1 + e^4)..., of which so many
  // terms are taken. For d >= 1/4 both n w and e are off by at most 8M, and each of at most five steps adds
  // 2M. A quotient of up to 1/2 is off by at most 24M in all, and a residual by 20M.
  static std::optional<Fixed> quotient(const Fixed& n, const Fixed& d, int terms) {
    const Fixed eighth_of_w = lowered_guess(0.125 / to_double(mixed(d)) + 0.875 * kGuessBias);
    Fixed e = ((Sums::kHalf >> 2) - d * eighth_of_w) << 3;
    if (!Sums::is_residual(e)) {
      return std::nullopt;
    }
    Fixed z = n * eighth_of_w << 3;
    for (int power = 1; power < terms; power *= 2) {
      z = z + z * e;
      e = e * e;
    }
    return z;
  }

  static Fixed fraction(const Mixed<N>& x) { return x.template slice<N>(0); }
  static Mixed<N> mixed(const Fixed& x) { return x.template slice<N + 1>(0); }
  static Mixed<N> negated_if(bool negate, const Mixed<N>& x) { return negate ? Mixed<N>() - x : x; }

  static double to_double(const Mixed<N>& x) {
    return static_cast<double>(x.top()) + static_cast<double>(x.word[N - 1]) * 0x1p-64;
  }

  static Fixed lowered_guess(double value) {
    return Fixed::from_top(static_cast<Word>(std::max(value - kGuessBias, 0.0) * 0x1p64));
  }

  // Off by less than 2u, for a count below 2^62: the constant has a spare word.
  static Mixed<N> times(const Words<N + 1>& constant, Word count) {
    auto product = constant.template slice<N + 2>(0);
    product.multiply_by(count);
    return product.template slice<N + 1>(1);
  }
};

}  // namespace bc::mathlib
