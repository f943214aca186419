// The fixed-point functions that are put together from those of functions.h. They take the same arguments,
// and their error bounds use the u and M of series.h.
#pragma once

#include "mathlib/fixed_point/functions.h"

namespace bc::mathlib {

template <int N>
class FixedPointComposites : public FixedPointFunctions<N> {
  using Base = FixedPointFunctions<N>;
  using Base::fraction, Base::mixed, Base::negated_if;
  using typename Base::Fixed, typename Base::Result, typename Base::Sums;

 public:
  // asin x = 2 atan(x / (1 + sqrt(1 - x^2))). An error in the denominator moves the angle by no more than
  // itself.
  static Result arcsine(const Mixed<N>& x, bool negative) {
    const auto root = half_root(Fixed() - fraction(x).squared());
    if (x.top() != 0 || !root || root->value.is_negative()) {
      return std::nullopt;
    }
    const auto angle = Base::angle_of(fraction(x) >> 1, Sums::kHalf + root->value);
    if (!angle) {
      return std::nullopt;
    }
    // With the E of angle_of, which is at least 256M, the angle is off by less than 13E 2^lost_bits.
    return Estimate<N>{negated_if(negative, mixed(*angle) << 1),
                       Sums::kCosineErrorBits + 5 + root->lost_bits};
  }

  // The error of pi / 2, at most 6u, is within what the arcsine's bound has to spare.
  static Result arccosine(const Mixed<N>& x, bool negative) {
    Result result = arcsine(x, negative);
    if (result) {
      result->value = Base::times(kQuarterPi<N + 1>, 2) - result->value;
    }
    return result;
  }

  static Result hyperbolic_sine(const Mixed<N>& x, bool negative) {
    return mean_of_exponentials(x, true, negative);
  }
  static Result hyperbolic_cosine(const Mixed<N>& x) { return mean_of_exponentials(x, false, false); }

  // tanh x = (1 - t) / (1 + t) for t = exp(-x)^2. If exp(-x) is off by at most E, which is at least 256M, so
  // is t / 4, and half the tangent by at most 4E + 28M.
  static Result hyperbolic_tangent(const Mixed<N>& x, bool negative) {
    const Result falling = Base::exponential(x, true);
    if (!falling) {
      return std::nullopt;
    }
    const Fixed quarter_of_t = fraction(falling->value >> 1).squared();
    const Fixed difference = (Sums::kHalf >> 1) - quarter_of_t;
    const auto half =
        Base::quotient(difference >> 1, (Sums::kHalf >> 1) + quarter_of_t, Sums::kResidualTerms);
    if (!half || difference.is_negative()) {
      return std::nullopt;
    }
    return Estimate<N>{negated_if(negative, mixed(*half) << 1), falling->error_bits + 4};
  }

  static Result inverse_hyperbolic_sine(const Mixed<N>& x, bool negative) {
    return log_of_sum_with_root(x, false, negative);
  }
  static Result inverse_hyperbolic_cosine(const Mixed<N>& x) { return log_of_sum_with_root(x, true, false); }

  // atanh x = (ln(1 + x) - ln(1 - x)) / 2.
  static Result inverse_hyperbolic_tangent(const Mixed<N>& x, bool negative) {
    const Result above = Base::logarithm(Mixed<N>::from_top(1) + x);
    const Result below = Base::logarithm(Mixed<N>::from_top(1) - x);
    if (!above || !below || (above->value - below->value).is_negative()) {
      return std::nullopt;
    }
    return Estimate<N>{negated_if(negative, (above->value - below->value) >> 1), below->error_bits + 1};
  }

  // To base 2, or else 10. As |ln x| < 45, the constant and the product add less than 90u + M to its error,
  // which is at least 1024M.
  static Result common_logarithm(const Mixed<N>& x, bool is_binary) {
    const Result natural = Base::logarithm(x);
    if (!natural) {
      return std::nullopt;
    }
    const bool negative = natural->value.is_negative();
    const Mixed<N> half = product(negated_if(negative, natural->value),
                                  mixed(is_binary ? kHalfOverLogOfTwo<N> : kHalfOverLogOfTen<N>));
    return Estimate<N>{negated_if(negative, half << 1), natural->error_bits + 2};
  }

  // x^y = exp(t), for t = y ln x. With E the logarithm's error, t is off by less than (|y| + 1) E + 90u + M.
  // That is at least 16 times what exp adds, and both grow by the power of two that it finds.
  static Result power(const Mixed<N>& x, const Mixed<N>& y, bool y_is_negative) {
    const Result natural = Base::logarithm(x);
    if (!natural) {
      return std::nullopt;
    }
    const bool negative = natural->value.is_negative();
    Result result =
        Base::exponential(product(negated_if(negative, natural->value), y), negative != y_is_negative);
    if (result) {
      result->error_bits +=
          natural->error_bits + static_cast<int>(std::bit_width(y.top())) + 1 - Sums::kExpErrorBits;
    }
    return result;
  }

 private:
  // Off by less than M. The whole parts are small enough for the result's to fit a word.
  static Mixed<N> product(const Mixed<N>& a, Mixed<N> b) {
    Mixed<N> cross = mixed(fraction(a));
    cross.multiply_by(b.top());
    const Fixed lowest = fraction(a) * fraction(b);
    b.multiply_by(a.top());
    return b + cross + mixed(lowest);
  }

  // Off by at most 32M 2^lost_bits.
  struct HalfRoot {
    Fixed value;
    int lost_bits;
  };

  // sqrt(v) / 2, for a v that is off by at most 4M. With v moved up to at least 1/4, r near 1 / (4 sqrt v)
  // and e = 1 - 16 v r^2, it is 2 v r (1 - e)^(-1/2). As e is off by at most 24M, that is off by at most 12M.
  static std::optional<HalfRoot> half_root(Fixed v) {
    if (v.top() == 0) {
      return std::nullopt;
    }
    const int lost_bits = std::countl_zero(v.top()) / 2;
    v = v << (2 * lost_bits);
    const Fixed r = Base::lowered_guess(0.25 / std::sqrt(Base::to_double(mixed(v))) + 0.75 * kGuessBias);
    const Fixed rough = v * r;
    const Fixed e = ((Sums::kHalf >> 3) - rough * r) << 4;
    if (!Sums::is_residual(e)) {
      return std::nullopt;
    }
    return HalfRoot{(rough + rough * Sums::inverse_root_minus_one(e)) << 1 >> lost_bits, lost_bits};
  }

  // (exp(x) + exp(-x)) / 2, or the same of their difference.
  static Result mean_of_exponentials(const Mixed<N>& x, bool subtracts, bool negative) {
    const Result rising = Base::exponential(x, false);
    const Result falling = Base::exponential(x, true);
    if (!rising || !falling) {
      return std::nullopt;
    }
    const Mixed<N> mean = (rising->value >> 1) + negated_if(subtracts, falling->value >> 1);
    return Estimate<N>{negated_if(negative, mean), rising->error_bits + 1};
  }

  // ln(x + sqrt(x^2 + 1)), or with x^2 - 1. Both x and 1 are first moved down until the larger is from 1/4
  // to 1/2. The sum's relative error is then below 260M 2^lost_bits, and a logarithm's bound is at least
  // 1024M.
  static Result log_of_sum_with_root(const Mixed<N>& x, bool subtracts, bool negative) {
    const int shift = static_cast<int>(std::bit_width(x.top())) + 1;
    const Fixed small = fraction(x >> shift);
    const Fixed square_of_one = Sums::kHalf >> (2 * shift - 1);
    const Fixed v = subtracts ? small.squared() - square_of_one : small.squared() + square_of_one;
    const auto root = half_root(v);
    if (!root || v.is_negative()) {
      return std::nullopt;
    }
    const Result value = Base::logarithm((mixed(small) + (mixed(root->value) << 1)) << shift);
    if (!value) {
      return std::nullopt;
    }
    return Estimate<N>{negated_if(negative, value->value), value->error_bits + 1 + root->lost_bits};
  }
};

}  // namespace bc::mathlib
