#include "mathlib/fixed_point/fast_paths.h"

#include <algorithm>

#include "mathlib/decimals.h"
#include "mathlib/fixed_point/composites.h"

namespace bc::mathlib::fixed_point {
namespace {

// A width is tried if it has this many bits beyond the scale and its own error: one try in 100 then fails.
constexpr int kSpareBits = 8;

// Calls `function` at the first of the widths that has the bits for the scale and for `whole_bits`.
template <int N, int... Wider>
std::optional<Decimal> try_widths(const Decimal& x, std::size_t scale, int whole_bits, RoundingMode mode,
                                  const auto& function) {
  if (bits_for(scale) + whole_bits + FixedPointComposites<N>::kErrorBits + kSpareBits <= 64 * N) {
    const auto estimate = function(FixedPointComposites<N>(), to_words<N>(x));
    return estimate ? to_decimal(*estimate, scale, mode) : std::nullopt;
  }
  if constexpr (sizeof...(Wider) > 0) {
    return try_widths<Wider...>(x, scale, whole_bits, mode, function);
  }
  return std::nullopt;
}

std::optional<Decimal> evaluate(const Decimal& x, std::size_t scale, int whole_bits, RoundingMode mode,
                                const auto& function) {
  if (whole_digits(x) > std::int64_t{kLimbDigits}) {
    return std::nullopt;
  }
  return try_widths<2, 3, 4, 6, 8, 12, 16>(x, scale, whole_bits, mode, function);
}

// The whole bits of exp(|x|): at most 15 for |x| < 10, and a result of more than 61 is left to the balls.
int bits_of_exponential(const Decimal& x) {
  return whole_digits(x) <= 1 ? 15 : 61;
}

// A logarithm loses about as many bits as x has leading zero bits.
int bits_lost_to_logarithm(const Decimal& x) {
  return static_cast<int>(std::clamp<std::int64_t>(-4 * whole_digits(x) - 8, 0, 64));
}

// What a composite function loses beyond the usual error, unless x is within 10^-3 of a singular point.
constexpr int kCompositeBits = 6;

}  // namespace

std::optional<Decimal> sine(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, 0, RoundingMode::kSnapToOne, [&](auto functions, const auto& words) {
    return functions.shifted_cosine(words, 1, x.negative);
  });
}

std::optional<Decimal> cosine(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, 0, RoundingMode::kSnapToOne, [](auto functions, const auto& words) {
    return functions.shifted_cosine(words, 0, false);
  });
}

std::optional<Decimal> arctangent(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, 0, RoundingMode::kTruncate,
                  [&](auto functions, const auto& words) { return functions.arctangent(words, x.negative); });
}

std::optional<Decimal> exponential(const Decimal& x, std::size_t scale) {
  const int whole_bits = x.negative ? 0 : bits_of_exponential(x);
  return evaluate(x, scale, whole_bits, RoundingMode::kTruncate, [&](auto functions, const auto& words) {
    return functions.exponential(words, x.negative);
  });
}

std::optional<Decimal> logarithm(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, bits_lost_to_logarithm(x), RoundingMode::kTruncate,
                  [](auto functions, const auto& words) { return functions.logarithm(words); });
}

std::optional<Decimal> logarithm_base(const Decimal& x, const Decimal& base, std::size_t scale) {
  const Limb small_base = base.scale == 0 && base.magnitude.size() == 1 ? base.magnitude.limbs()[0] : 0;
  if (small_base != 2 && small_base != 10) {
    return std::nullopt;
  }
  return evaluate(
      x, scale, bits_lost_to_logarithm(x) + 2, RoundingMode::kTruncate,
      [&](auto functions, const auto& words) { return functions.common_logarithm(words, small_base == 2); });
}

std::optional<Decimal> power(const Decimal& x, const Decimal& y, std::size_t scale) {
  if (whole_digits(y) > std::int64_t{kLimbDigits}) {
    return std::nullopt;
  }
  const int lost_bits =
      bits_lost_to_logarithm(x) + 4 * static_cast<int>(std::max<std::int64_t>(whole_digits(y), 0));
  const auto raise = [&]<int N>(FixedPointComposites<N> functions, const Mixed<N>& words) {
    return functions.power(words, to_words<N>(y), y.negative);
  };
  // Most results are below 2^15, and a second try for the others is cheaper than finding out.
  auto result = evaluate(x, scale, lost_bits + 15 + kCompositeBits, RoundingMode::kTruncate, raise);
  return result ? std::move(result)
                : evaluate(x, scale, lost_bits + 61 + kCompositeBits, RoundingMode::kTruncate, raise);
}

std::optional<Decimal> arcsine(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, kCompositeBits, RoundingMode::kTruncate,
                  [&](auto functions, const auto& words) { return functions.arcsine(words, x.negative); });
}

std::optional<Decimal> arccosine(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, kCompositeBits, RoundingMode::kTruncate,
                  [&](auto functions, const auto& words) { return functions.arccosine(words, x.negative); });
}

std::optional<Decimal> hyperbolic_sine(const Decimal& x, std::size_t scale) {
  return evaluate(
      x, scale, bits_of_exponential(x), RoundingMode::kTruncate,
      [&](auto functions, const auto& words) { return functions.hyperbolic_sine(words, x.negative); });
}

std::optional<Decimal> hyperbolic_cosine(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, bits_of_exponential(x), RoundingMode::kTruncate,
                  [](auto functions, const auto& words) { return functions.hyperbolic_cosine(words); });
}

std::optional<Decimal> hyperbolic_tangent(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, kCompositeBits, RoundingMode::kTruncate, [&](auto functions, const auto& words) {
    return functions.hyperbolic_tangent(words, x.negative);
  });
}

std::optional<Decimal> inverse_hyperbolic_sine(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, kCompositeBits, RoundingMode::kTruncate, [&](auto functions, const auto& words) {
    return functions.inverse_hyperbolic_sine(words, x.negative);
  });
}

std::optional<Decimal> inverse_hyperbolic_cosine(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, kCompositeBits, RoundingMode::kTruncate, [](auto functions, const auto& words) {
    return functions.inverse_hyperbolic_cosine(words);
  });
}

std::optional<Decimal> inverse_hyperbolic_tangent(const Decimal& x, std::size_t scale) {
  return evaluate(x, scale, kCompositeBits, RoundingMode::kTruncate, [&](auto functions, const auto& words) {
    return functions.inverse_hyperbolic_tangent(words, x.negative);
  });
}

}  // namespace bc::mathlib::fixed_point
