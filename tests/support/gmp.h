// GMP's integers as the reference for ours.
#pragma once

#include <gmp.h>

#include <cstring>
#include <string>

#include "number/value/decimal.h"

namespace bc::test {

inline std::string digits_of(const Natural& a) {
  if (a.is_zero()) return "0";
  std::string text(a.size() * kLimbDigits, '0');
  a.write_limbs(0, a.size(), text.data());
  return text.erase(0, text.size() - a.digit_count());
}

// An mpz_t that frees itself, and converts to the pointers that GMP's functions take.
class Mpz {
 public:
  Mpz() { mpz_init(value_); }
  explicit Mpz(const Natural& natural) { mpz_init_set_str(value_, digits_of(natural).c_str(), 10); }
  // The signed number of units in the last place.
  explicit Mpz(const Decimal& decimal) : Mpz(decimal.magnitude) {
    if (decimal.negative) mpz_neg(value_, value_);
  }
  Mpz(const Mpz& other) { mpz_init_set(value_, other.value_); }
  Mpz& operator=(Mpz other) {
    mpz_swap(value_, other.value_);
    return *this;
  }
  ~Mpz() { mpz_clear(value_); }

  static Mpz power_of_ten(std::size_t exponent) {
    Mpz result;
    mpz_ui_pow_ui(result, 10, exponent);
    return result;
  }

  operator mpz_ptr() { return value_; }
  operator mpz_srcptr() const { return value_; }
  int sign() const { return mpz_sgn(value_); }

  std::string to_string(int base = 10) const {
    std::string text(mpz_sizeinbase(value_, base) + 2, '\0');
    text.resize(std::strlen(mpz_get_str(text.data(), base, value_)));
    return text;
  }
  Natural magnitude() const { return Natural::from_digits(to_string().substr(sign() < 0 ? 1 : 0)); }
  // This many units in the last of `scale` places.
  Decimal to_decimal(std::size_t scale) const { return {magnitude(), scale, sign() < 0}; }

 private:
  mpz_t value_;
};

}  // namespace bc::test
