#include "reference.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "mathlib/mathlib.h"

#include "tests/support/gmp.h"

namespace bc::test {
namespace {

// floor(|value| * 10^places).
Natural scaled_digits(const Real& real, std::size_t places) {
  mpz_t whole;
  mpz_init(whole);
  mpz_ui_pow_ui(whole, 10, places);
  Real scaled(mpfr_get_prec(real.value));
  mpfr_mul_z(scaled.value, real.value, whole, MPFR_RNDZ);
  mpfr_get_z(whole, scaled.value, MPFR_RNDZ);
  mpz_abs(whole, whole);
  std::string digits(mpz_sizeinbase(whole, 10) + 1, '\0');
  mpz_get_str(digits.data(), 10, whole);
  mpz_clear(whole);
  digits.resize(std::strlen(digits.c_str()));
  return Natural::from_digits(digits);
}

std::size_t length_of(const Decimal& value) {
  return std::max(value.magnitude.digit_count(), value.scale);
}

std::string shortened(const std::string& text) {
  return text.size() <= 400 ? text : text.substr(0, 200) + "..." + text.substr(text.size() - 200);
}

template <auto Unary>
Decimal ours(const Decimal& x, const Decimal& /*unused*/, std::size_t scale) {
  return Unary(x, scale);
}

template <auto Unary>
int theirs(mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr /*unused*/, mpfr_rnd_t rounding) {
  return Unary(result, x, rounding);
}

}  // namespace

Real::Real(const Decimal& decimal, mpfr_prec_t bits) : Real(bits) {
  const std::string text = std::string(decimal.negative ? "-0" : "0") + digits_of(decimal.magnitude) + "e-" +
                           std::to_string(decimal.scale);
  mpfr_set_str(value, text.c_str(), 10, MPFR_RNDN);
}

Decimal number(std::string_view text) {
  const std::size_t marker = std::min(text.find('e'), text.size());
  const std::int64_t exponent = marker < text.size() ? std::stoll(std::string(text.substr(marker + 1))) : 0;
  std::string digits(text.substr(0, marker));
  const std::size_t point = digits.find('.');
  const std::size_t scale = point == std::string::npos ? 0 : digits.size() - point - 1;
  std::erase_if(digits, [](char c) { return c == '-' || c == '.'; });
  const Decimal value = move_point({Natural::from_digits(digits), scale, false}, exponent);
  return text.front() == '-' ? negate(value) : value;
}

std::string text_of(const Decimal& value) {
  std::string text = value.is_zero() ? "" : digits_of(value.magnitude);
  text.insert(0, std::max({text.size(), value.scale, std::size_t{1}}) - text.size(), '0');
  if (value.scale != 0) {
    text.insert(text.size() - value.scale, ".");
  }
  return value.negative ? "-" + text : text;
}

Decimal random_decimal(std::mt19937_64& random, std::size_t whole_digits, std::size_t places) {
  std::string digits(random() % (whole_digits + 1) + places + 1, '0');
  std::generate(digits.begin() + 1, digits.end(), [&] { return static_cast<char>('0' + random() % 10); });
  if (random() % 4 == 0 && digits.size() > 4) {
    const std::size_t first = 1 + random() % 3;
    const std::size_t count = random() % (digits.size() - first);
    digits.replace(first, count, count, random() % 2 == 0 ? '0' : '9');
  }
  // A last digit of 7 keeps away from zero and from most exact cases.
  digits.back() = '7';
  return {Natural::from_digits(digits), places, random() % 2 == 0};
}

int rounds(int usual) {
  const char* factor = std::getenv("BC_TEST_ROUNDS");
  return factor != nullptr ? usual * std::stoi(factor) : usual;
}

Decimal absolute(Decimal value) {
  value.negative = false;
  return value;
}

const Function kSine{"sine", ours<mathlib::sine>, theirs<mpfr_sin>, true};
const Function kCosine{"cosine", ours<mathlib::cosine>, theirs<mpfr_cos>, true};
const Function kTangent{"tangent", ours<mathlib::tangent>, theirs<mpfr_tan>};
const Function kArcsine{"arcsine", ours<mathlib::arcsine>, theirs<mpfr_asin>};
const Function kArccosine{"arccosine", ours<mathlib::arccosine>, theirs<mpfr_acos>};
const Function kArctangent{"arctangent", ours<mathlib::arctangent>, theirs<mpfr_atan>};
const Function kArctangent2{"arctangent2", mathlib::arctangent2, mpfr_atan2};
const Function kSinh{"sinh", ours<mathlib::hyperbolic_sine>, theirs<mpfr_sinh>};
const Function kCosh{"cosh", ours<mathlib::hyperbolic_cosine>, theirs<mpfr_cosh>};
const Function kTanh{"tanh", ours<mathlib::hyperbolic_tangent>, theirs<mpfr_tanh>};
const Function kAsinh{"asinh", ours<mathlib::inverse_hyperbolic_sine>, theirs<mpfr_asinh>};
const Function kAcosh{"acosh", ours<mathlib::inverse_hyperbolic_cosine>, theirs<mpfr_acosh>};
const Function kAtanh{"atanh", ours<mathlib::inverse_hyperbolic_tangent>, theirs<mpfr_atanh>};
const Function kExponential{"exponential", ours<mathlib::exponential>, theirs<mpfr_exp>};
const Function kLogarithm{"logarithm", ours<mathlib::logarithm>, theirs<mpfr_log>};
const Function kPower{"real_power", mathlib::real_power, mpfr_pow};

const Function kLogarithmBase{"logarithm_base", mathlib::logarithm_base,
                              [](mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr base, mpfr_rnd_t rounding) {
                                Real divisor(mpfr_get_prec(result));
                                mpfr_log(divisor.value, base, rounding);
                                mpfr_log(result, x, rounding);
                                return mpfr_div(result, result, divisor.value, rounding);
                              }};

const Function kRoot{"root", mathlib::root,
                     [](mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr n, mpfr_rnd_t rounding) {
                       return mpfr_rootn_ui(result, x, mpfr_get_ui(n, MPFR_RNDZ), rounding);
                     }};

const Function kBessel{"bessel", mathlib::bessel,
                       [](mpfr_ptr result, mpfr_srcptr n, mpfr_srcptr x, mpfr_rnd_t rounding) {
                         return mpfr_jn(result, mpfr_get_si(n, MPFR_RNDZ), x, rounding);
                       }};

const Function kPi{"pi", [](const Decimal&, const Decimal&, std::size_t scale) { return mathlib::pi(scale); },
                   [](mpfr_ptr result, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t rounding) {
                     return mpfr_const_pi(result, rounding);
                   }};

const Function kToDegrees{"radians_to_degrees", ours<mathlib::radians_to_degrees>,
                          [](mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr, mpfr_rnd_t rounding) {
                            mpfr_const_pi(result, rounding);
                            mpfr_div(result, x, result, rounding);
                            return mpfr_mul_ui(result, result, 180, rounding);
                          }};

const Function kToRadians{"degrees_to_radians", ours<mathlib::degrees_to_radians>,
                          [](mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr, mpfr_rnd_t rounding) {
                            mpfr_const_pi(result, rounding);
                            mpfr_mul(result, x, result, rounding);
                            return mpfr_div_ui(result, result, 180, rounding);
                          }};

Decimal expected(const Function& function, const Decimal& a, const Decimal& b, std::size_t scale) {
  // A short argument of n digits can bring a value within 10^-3n of a boundary, as in sin(10^-n).
  const std::size_t length = length_of(a) + length_of(b);
  const auto spare_digits = static_cast<long>(scale + length + 2 * std::min<std::size_t>(length, 3000) + 60);
  for (long whole_bits = 64;;) {
    const mpfr_prec_t bits = spare_digits * 10 / 3 + whole_bits;
    Real result(bits);
    function.theirs(result.value, Real(a, bits).value, Real(b, bits).value, MPFR_RNDZ);
    REQUIRE(mpfr_number_p(result.value) != 0);
    if (mpfr_zero_p(result.value) == 0 && mpfr_get_exp(result.value) > whole_bits) {
      whole_bits = mpfr_get_exp(result.value) + 64;
      continue;
    }
    const Natural longer = scaled_digits(result, scale + 2);
    const bool snaps = function.snaps_to_one && (longer + Natural(1)).digit_count() > scale + 2;
    const Decimal magnitude{snaps ? Natural::power_of_ten(scale) : shift_down(longer, 2), scale, false};
    return mpfr_signbit(result.value) != 0 ? negate(magnitude) : magnitude;
  }
}

void check(const Function& function, const Decimal& a, const Decimal& b, std::size_t scale) {
  const std::string got = text_of(function.ours(a, b, scale));
  const std::string wanted = text_of(expected(function, a, b, scale));
  const bool agree = got == wanted;
  CHECK_MESSAGE(agree, (std::string(function.name) + "(" + shortened(text_of(a)) + ", " +
                        shortened(text_of(b)) + ") at scale " + std::to_string(scale) + " is " +
                        shortened(got) + ", not " + shortened(wanted)));
}

}  // namespace bc::test
