// bc's numbers as GMP's integers with a scale: seeded operands for Value, and the results to expect.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <string>

#include "number/value/value.h"
#include "tests/number/operands.h"

namespace bc::test {

struct Exact {
  Mpz units;
  std::size_t scale;

  Mpz at(std::size_t places) const {
    Mpz result;
    if (places >= scale) {
      mpz_mul(result, units, Mpz::power_of_ten(places - scale));
    } else {
      mpz_tdiv_q(result, units, Mpz::power_of_ten(scale - places));
    }
    return result;
  }
  Value value() const { return Value(units.to_decimal(scale)); }
  std::string text() const { return units.to_string() + "e-" + std::to_string(scale); }
};

inline std::string text(const Value& value) {
  return Exact{Mpz(value.to_decimal()), value.scale()}.text();
}

// Whether the two are one number at one scale in one form, and a long one has no more room than suits it.
inline bool identical(Value& actual, const Value& wanted) {
  if (actual.is_long() != wanted.is_long() || actual.is_word() != wanted.is_word()) return false;
  if (actual.scale() != wanted.scale() || actual.is_negative() != wanted.is_negative()) return false;
  if (!actual.is_long()) return actual.short_mantissa() == wanted.short_mantissa();
  const Box* box = actual.unshared_box();
  return std::ranges::equal(actual.long_limbs(), wanted.long_limbs()) &&
         (box == nullptr || !box->is_too_large_for(box->size));
}

class ExactOperands : public Operands {
 public:
  using Operands::Operands;

  std::size_t scale() {
    constexpr std::array<std::size_t, 17> kEdges{0, 0, 0, 0, 1, 2, 9, 18, 19, 20, 20, 27, 28, 38, 50, 63, 64};
    return between(0, 3) == 0 ? between(0, between(0, 7) == 0 ? 400 : 70) : pick(kEdges);
  }

  // Near the ends of the short forms, or of up to that many limbs.
  Exact next(std::size_t max_limbs) {
    Exact result{between(0, 1) == 0 ? near_short() : Mpz(natural(up_to(max_limbs))), scale()};
    if (between(0, 7) == 0) mpz_mul(result.units, result.units, Mpz::power_of_ten(between(0, result.scale)));
    if (between(0, 1) == 0) mpz_neg(result.units, result.units);
    return result;
  }

  // The number itself, or a neighbour.
  void nudge(Mpz& units) {
    mpz_add_ui(units, units, between(0, 2));
    mpz_sub_ui(units, units, 1);
  }

 private:
  template <std::size_t kSize>
  std::size_t pick(const std::array<std::size_t, kSize>& choices) {
    return choices[between(0, kSize - 1)];
  }

  // Random bits, or a unit from a power of two or ten.
  Mpz near_short() {
    constexpr std::array<std::size_t, 11> kEdges{0, 1, 3, 22, 48, 62, 63, 64, 118, 119, 120};
    const std::size_t bits = between(0, 1) == 0 ? between(0, 130) : pick(kEdges);
    Mpz units;
    if (const auto form = between(0, 3); form < 2) {
      for (std::size_t bit = 0; bit < bits; ++bit) {
        if (between(0, 1) == 0) mpz_setbit(units, bit);
      }
    } else {
      mpz_ui_pow_ui(units, form == 2 ? 2 : 10, form == 2 ? bits : bits / 3);
      nudge(units);
    }
    return units;
  }
};

}  // namespace bc::test
