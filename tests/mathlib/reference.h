// MPFR as the judge of the library, and the arguments that the tests feed to both.
#pragma once

#include <mpfr.h>

#include <cstddef>
#include <random>
#include <string>
#include <string_view>

#include "number/value/decimal.h"

namespace bc::test {

inline Decimal negate(const Decimal& x) {
  return subtract(Decimal(), x);
}

struct Real {
  explicit Real(mpfr_prec_t bits) { mpfr_init2(value, bits); }
  Real(const Decimal& decimal, mpfr_prec_t bits);
  Real(const Real&) = delete;
  ~Real() { mpfr_clear(value); }

  mpfr_t value;
};

// How often a random test repeats. BC_TEST_ROUNDS=100 in the environment makes that 100 times the usual.
int rounds(int usual);

// From forms like "-1.50" and "3e-1000".
Decimal number(std::string_view text);
// As bc prints it, but with every place even for zero, and with a minus sign if the flag is set.
std::string text_of(const Decimal& value);

// Up to `whole_digits` digits before the point, exactly `places` after it, and either sign.
// Some have long runs of zeros or nines.
Decimal random_decimal(std::mt19937_64& random, std::size_t whole_digits, std::size_t places);
Decimal absolute(Decimal value);

// Functions of one argument ignore the second.
struct Function {
  const char* name;
  Decimal (*ours)(const Decimal&, const Decimal&, std::size_t);
  int (*theirs)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
  bool snaps_to_one = false;
};

extern const Function kSine, kCosine, kTangent, kArctangent, kArctangent2, kExponential, kLogarithm,
    kLogarithmBase, kPower, kRoot, kBessel, kPi, kToDegrees, kToRadians;
extern const Function kArcsine, kArccosine, kSinh, kCosh, kTanh, kAsinh, kAcosh, kAtanh;

// MPFR's value, truncated by the library's rule. Not for exact cases, which binary fractions cannot hold.
Decimal expected(const Function& function, const Decimal& a, const Decimal& b, std::size_t scale);

void check(const Function& function, const Decimal& a, const Decimal& b, std::size_t scale);
inline void check(const Function& function, const Decimal& a, std::size_t scale) {
  check(function, a, Decimal(), scale);
}

}  // namespace bc::test
