// The fixed-point series and constants stay within their stated errors.
#include <doctest/doctest.h>

#include <tuple>

#include "mathlib/fixed_point/composites.h"
#include "mathlib/fixed_point/fast_paths.h"
#include "reference.h"

namespace bc::test {
namespace {

using mathlib::Words;

constexpr mpfr_prec_t kBits = 3000;

// Words whose lowest is worth 2^(-64 * fraction_words).
struct Value : Real {
  template <int N>
  explicit Value(const Words<N>& words, int fraction_words = N) : Real(Decimal(), kBits) {
    for (int i = N - 1; i >= 0; --i) {
      mpfr_mul_2ui(value, value, 64, MPFR_RNDN);
      mpfr_add_ui(value, value, words.word[i], MPFR_RNDN);
    }
    mpfr_div_2ui(value, value, 64 * fraction_words, MPFR_RNDN);
  }
};

// In units of the lowest bit.
template <int N>
double error_of(const Words<N>& words, const Real& truth, int fraction_words = N) {
  Value error(words, fraction_words);
  mpfr_sub(error.value, error.value, truth.value, MPFR_RNDN);
  mpfr_mul_2ui(error.value, error.value, 64 * fraction_words, MPFR_RNDN);
  return std::abs(mpfr_get_d(error.value, MPFR_RNDN));
}

template <int N>
void check_width() {
  using Series = mathlib::FixedPointSeries<N>;
  INFO(N, " words");
  Real truth(kBits);
  mpfr_const_log2(truth.value, MPFR_RNDN);
  CHECK(error_of(mathlib::kLogOfTwo<N + 1>, truth) < 2);
  mpfr_const_pi(truth.value, MPFR_RNDN);
  mpfr_div_2ui(truth.value, truth.value, 2, MPFR_RNDN);
  CHECK(error_of(mathlib::kQuarterPi<N + 1>, truth) < 2);

  std::mt19937_64 random(N);
  for (int round = 0; round < rounds(60); ++round) {
    const Decimal decimal = absolute(random_decimal(random, 9, random() % (40 * N)));
    CHECK(error_of(mathlib::to_words<N>(decimal), Real(decimal, kBits), N) < 2);

    Words<N> r;
    for (auto& word : r.word) {
      word = round % 4 == 0 ? UINT64_MAX : random();
    }
    const Words<N> residual = r >> Series::kResidualZeroBits;
    const Value z(residual);
    mpfr_sqr(truth.value, Value(r).value, MPFR_RNDN);
    CHECK(error_of(r * r, truth) < N + 1);
    CHECK(error_of(r.squared(), truth) < N + 1);
    mpfr_atan(truth.value, z.value, MPFR_RNDN);
    CHECK(error_of(Series::small_arctangent(residual), truth) < 2 * (N + 1));
    mpfr_ui_sub(truth.value, 1, z.value, MPFR_RNDN);
    mpfr_log(truth.value, truth.value, MPFR_RNDN);
    mpfr_neg(truth.value, truth.value, MPFR_RNDN);
    CHECK(error_of(Series::minus_log_of_one_minus(residual), truth) < 2 * (N + 1));

    r.word[N - 1] = r.top() / 10 * 7;
    mpfr_exp(truth.value, Value(r).value, MPFR_RNDN);
    mpfr_div_2ui(truth.value, truth.value, 2, MPFR_RNDN);
    CHECK(error_of(Series::quarter_exp(r), truth) < std::ldexp(1, Series::kExpErrorBits));

    r.word[N - 1] = r.top() / 70 * 78;
    mpfr_mul_2ui(truth.value, Value(r).value, 1, MPFR_RNDN);
    mpfr_cos(truth.value, truth.value, MPFR_RNDN);
    mpfr_div_2ui(truth.value, truth.value, 1, MPFR_RNDN);
    CHECK(error_of(Series::half_cosine(r), truth) < std::ldexp(1, Series::kCosineErrorBits));
  }
}

template <int N>
void check_composites() {
  using Functions = mathlib::FixedPointComposites<N>;
  std::mt19937_64 random(N);
  const auto check_estimate = [](const auto& estimate, const Decimal& x, auto function) {
    if (estimate && !estimate->value.is_negative()) {
      INFO(N, " words, x = ", text_of(x));
      Real truth(x, kBits);
      function(truth.value, truth.value, MPFR_RNDN);
      CHECK(error_of(estimate->value, truth, N) < std::ldexp(1, estimate->error_bits));
    }
  };
  for (int round = 0; round < rounds(60); ++round) {
    // A third are next to 0, and a third next to 1.
    Decimal small = absolute(random_decimal(random, 0, 1 + random() % (20 * N)));
    small.scale += round % 3 == 0 ? 0 : random() % 20;
    const Decimal x = round % 3 == 1 ? subtract(number("1"), small) : small;
    const auto words = mathlib::to_words<N>(x);
    check_estimate(Functions::arcsine(words, false), x, mpfr_asin);
    check_estimate(Functions::arccosine(words, false), x, mpfr_acos);
    check_estimate(Functions::inverse_hyperbolic_tangent(words, false), x, mpfr_atanh);

    const Decimal y = round % 2 == 0 ? small : absolute(random_decimal(random, round % 8 == 1 ? 8 : 2, 30));
    const auto larger = mathlib::to_words<N>(y);
    check_estimate(Functions::hyperbolic_sine(larger, false), y, mpfr_sinh);
    check_estimate(Functions::hyperbolic_cosine(larger), y, mpfr_cosh);
    check_estimate(Functions::hyperbolic_tangent(larger, false), y, mpfr_tanh);
    check_estimate(Functions::inverse_hyperbolic_sine(larger, false), y, mpfr_asinh);
    const Decimal z = add(y, number("1"));
    const auto above_one = mathlib::to_words<N>(z);
    check_estimate(Functions::common_logarithm(above_one, true), z, mpfr_log2);
    check_estimate(Functions::common_logarithm(above_one, false), z, mpfr_log10);
    const Decimal exponent = random_decimal(random, round % 3 == 2 ? 6 : 1, 30);
    const auto raise = [&](mpfr_ptr out, mpfr_srcptr base, mpfr_rnd_t rounding) {
      mpfr_pow(out, base, Real(exponent, kBits).value, rounding);
    };
    check_estimate(Functions::power(above_one, mathlib::to_words<N>(exponent), exponent.negative), z, raise);
    check_estimate(Functions::power(words, mathlib::to_words<N>(exponent), exponent.negative), x, raise);
    check_estimate(Functions::inverse_hyperbolic_cosine(mathlib::to_words<N>(z)), z, mpfr_acosh);
  }
}

TEST_CASE("the fixed-point composite functions are within their bounds") {
  check_composites<2>();
  check_composites<3>();
  check_composites<16>();
}

TEST_CASE("the fixed-point series are within their bounds") {
  check_width<2>();
  check_width<3>();
  check_width<6>();
  check_width<16>();
}

// Otherwise a fault here would only show as lost speed, since the balls take over.
TEST_CASE("machine words settle nearly all ordinary arguments") {
  namespace fixed_point = mathlib::fixed_point;
  std::mt19937_64 random(12);
  // Each with the least of its arguments and the width of their range, in units of 10^-5.
  const std::tuple<decltype(&fixed_point::sine), int, int> functions[] = {
      {fixed_point::sine, 1, 999'999},
      {fixed_point::cosine, 1, 999'999},
      {fixed_point::arctangent, 1, 999'999},
      {fixed_point::exponential, 1, 999'999},
      {fixed_point::logarithm, 1, 999'999},
      {[](const Decimal& x, std::size_t scale) { return fixed_point::logarithm_base(x, number("2"), scale); },
       1, 999'999},
      {[](const Decimal& x, std::size_t scale) { return fixed_point::power(x, number("1.37"), scale); }, 1,
       999'999},
      {fixed_point::arcsine, 1, 99'999},
      {fixed_point::arccosine, 1, 99'999},
      {fixed_point::hyperbolic_sine, 1, 999'999},
      {fixed_point::hyperbolic_cosine, 1, 999'999},
      {fixed_point::hyperbolic_tangent, 1, 999'999},
      {fixed_point::inverse_hyperbolic_sine, 1, 999'999},
      {fixed_point::inverse_hyperbolic_cosine, 100'001, 999'999},
      {fixed_point::inverse_hyperbolic_tangent, 1, 99'999}};
  for (const auto& [function, least, range] : functions) {
    int settled = 0;
    for (std::size_t scale = 0; scale < 280; ++scale) {
      const Decimal x{Natural(least + random() % range), 5, false};
      settled += function(x, scale).has_value() ? 1 : 0;
    }
    CHECK(settled >= 275);
  }
}

}  // namespace
}  // namespace bc::test
