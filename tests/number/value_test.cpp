// The short forms of Value against bc's rules worked out with GMP.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <random>

#include "number/value/arithmetic.h"
#include "number/value/literal.h"
#include "tests/support/gmp.h"

namespace bc::test {
namespace {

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

std::string text(const Value& value) {
  return Exact{Mpz(value.to_decimal()), value.scale()}.text();
}

class Operands {
 public:
  std::size_t scale() {
    constexpr std::array<std::size_t, 14> kEdges{0, 0, 0, 1, 2, 18, 19, 20, 20, 27, 28, 38, 63, 64};
    return random_() % 4 == 0 ? random_() % 70 : kEdges[random_() % kEdges.size()];
  }
  // Random bits, or a few units from a power of two or ten.
  Exact next() {
    constexpr std::array<unsigned, 8> kEdges{0, 1, 62, 63, 64, 118, 119, 120};
    const unsigned bits = random_() % 2 == 0 ? random_() % 130 : kEdges[random_() % kEdges.size()];
    Exact result{{}, scale()};
    if (const auto form = random_() % 4; form < 2) {
      for (unsigned bit = 0; bit < bits; ++bit) {
        if (random_() % 2 == 0) mpz_setbit(result.units, bit);
      }
    } else {
      mpz_ui_pow_ui(result.units, form == 2 ? 2 : 10, form == 2 ? bits : bits / 3);
      mpz_add_ui(result.units, result.units, random_() % 3);
      mpz_sub_ui(result.units, result.units, 1);
    }
    if (random_() % 2 == 0) mpz_neg(result.units, result.units);
    return result;
  }

 private:
  std::mt19937_64 random_{1};
};

// With a fresh destination, and with each operand as the destination.
template <typename Operation>
void check_operation(const Exact& a, const Exact& b, const Exact& wanted, const Operation& operation) {
  Value fresh;
  Value left = a.value();
  Value right = b.value();
  operation(fresh, left, right);
  operation(left, left, right);
  operation(right, a.value(), right);
  const std::string expected = wanted.text();
  if (text(fresh) != expected || text(left) != expected || text(right) != expected) {
    FAIL(a.text() << " with " << b.text() << " gave " << text(fresh) << ", not " << expected);
  }
}

TEST_CASE("operators agree with GMP across the word, wide and long forms") {
  Operands operands;
  for (int round = 0; round < 20000; ++round) {
    const Exact a = operands.next();
    const Exact b = operands.next();
    const std::size_t scale = operands.scale();
    CAPTURE(scale);
    Exact result{{}, std::max(a.scale, b.scale)};
    mpz_add(result.units, a.at(result.scale), b.at(result.scale));
    check_operation(a, b, result, [](Value& out, const Value& x, const Value& y) { add(out, x, y); });
    mpz_sub(result.units, a.at(result.scale), b.at(result.scale));
    check_operation(a, b, result, [](Value& out, const Value& x, const Value& y) { subtract(out, x, y); });
    REQUIRE(holds(a.value(), std::less(), b.value()) == (result.units.sign() < 0));
    REQUIRE(holds(a.value(), std::equal_to(), b.value()) == (result.units.sign() == 0));

    Exact product{{}, a.scale + b.scale};
    mpz_mul(product.units, a.units, b.units);
    const std::size_t kept = std::min(product.scale, std::max({scale, a.scale, b.scale}));
    check_operation(a, b, {product.at(kept), kept},
                    [&](Value& out, const Value& x, const Value& y) { multiply(out, x, y, scale); });
    if (b.units.sign() == 0) continue;

    Exact quotient{{}, scale};
    mpz_tdiv_q(quotient.units, a.at(scale + b.scale), b.units);
    check_operation(a, b, quotient,
                    [&](Value& out, const Value& x, const Value& y) { divide(out, x, y, scale); });
    Exact taken{{}, scale + b.scale};
    mpz_mul(taken.units, quotient.units, b.units);
    Exact rest{{}, std::max(taken.scale, a.scale)};
    mpz_sub(rest.units, a.at(rest.scale), taken.at(rest.scale));
    check_operation(a, b, rest,
                    [&](Value& out, const Value& x, const Value& y) { modulo(out, x, y, scale); });
  }
}

TEST_CASE("negation, truncation and the queries agree with GMP") {
  Operands operands;
  for (int round = 0; round < 10000; ++round) {
    const Exact a = operands.next();
    const Value value = a.value();
    CAPTURE(a.text());
    Exact opposite = a;
    mpz_neg(opposite.units, a.units);
    Value out;
    negate(out, value);
    REQUIRE(text(out) == opposite.text());
    const std::size_t places = operands.scale();
    with_scale(out, value, places);
    REQUIRE(text(out) == Exact{a.at(places), places}.text());

    const Mpz whole = a.at(0);
    const bool fits = mpz_sizeinbase(whole, 2) <= 63;
    if (fits) REQUIRE(value.to_integer() == mpz_get_si(whole));
    if (mpz_sizeinbase(whole, 2) > 64) REQUIRE(!value.to_integer());
    REQUIRE(value.is_zero() == (a.units.sign() == 0));
    REQUIRE(value.length() == std::max(a.units.magnitude().to_string().size(), a.scale));
  }
}

TEST_CASE("a shared long value is copied before it changes") {
  Value original;
  parse_literal(original, "1e50", 10);
  Value copy = original;
  add(copy, copy, Value(1));
  CHECK(text(original) == "1" + std::string(50, '0') + "e-0");
  CHECK(text(copy) == "1" + std::string(49, '0') + "1e-0");
}

}  // namespace
}  // namespace bc::test
