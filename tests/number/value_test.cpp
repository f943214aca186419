// Every form of Value against bc's rules worked out with GMP.
#include "number/error.h"
#include "number/interrupt.h"
#include "number/natural/residue_table.h"
#include "number/value/arithmetic.h"
#include "tests/number/exact.h"

namespace bc::test {
namespace {

using Binary = std::function<void(Value& out, const Value& a, const Value& b)>;
using Unary = std::function<void(Value& out, const Value& a)>;

// Into a fresh value, a used one, a string and each operand, with its box shared and not.
void check_binary(const char* name, const Exact& a, const Exact& b, const Exact& wanted,
                  const Binary& operation) {
  const Value x = a.value(), y = b.value(), expected = wanted.value();
  const auto require = [&](Value& actual, const Value& right) {
    if (!identical(actual, right)) {
      FAIL(a.text() << ' ' << std::string(name) << ' ' << b.text() << " gave " << text(actual) << ", not "
                    << text(right));
    }
  };
  for (Value& out : std::array{Value(), Value(expected.to_decimal()), Value::from_text("some words"), x, y}) {
    operation(out, x, y);
    require(out, expected);
  }
  for (Value& left : std::array{Value(x.to_decimal()), x}) {
    operation(left, left, y);
    require(left, expected);
  }
  for (Value& right : std::array{Value(y.to_decimal()), y}) {
    operation(right, x, right);
    require(right, expected);
  }
  Value same_x = a.value(), same_y = b.value();
  require(same_x, x);
  require(same_y, y);
  if (a.scale != b.scale || mpz_cmp(a.units, b.units) != 0) return;
  operation(same_x, same_x, same_x);
  require(same_x, expected);
}

void check_unary(const char* name, const Exact& a, const Exact& wanted, const Unary& operation) {
  check_binary(name, a, a, wanted,
               [&](Value& out, const Value& x, const Value& /*y*/) { operation(out, x); });
}

void check_sums(const Exact& a, const Exact& b) {
  Exact result{{}, std::max(a.scale, b.scale)};
  mpz_add(result.units, a.at(result.scale), b.at(result.scale));
  check_binary("+", a, b, result, [](Value& out, const Value& x, const Value& y) { add(out, x, y); });
  mpz_sub(result.units, a.at(result.scale), b.at(result.scale));
  check_binary("-", a, b, result, [](Value& out, const Value& x, const Value& y) { subtract(out, x, y); });
  REQUIRE(any_form::compare(a.value(), b.value()) == result.units.sign());
  REQUIRE(holds(a.value(), std::less(), b.value()) == (result.units.sign() < 0));
}

void check_product(const Exact& a, const Exact& b, std::size_t scale) {
  Exact product{{}, a.scale + b.scale};
  mpz_mul(product.units, a.units, b.units);
  const std::size_t kept = std::min(product.scale, std::max({scale, a.scale, b.scale}));
  check_binary("*", a, b, {product.at(kept), kept},
               [&](Value& out, const Value& x, const Value& y) { multiply(out, x, y, scale); });
}

void check_division(const Exact& a, const Exact& b, std::size_t scale) {
  if (b.units.sign() == 0) return;
  Exact quotient{{}, scale};
  mpz_tdiv_q(quotient.units, a.at(scale + b.scale), b.units);
  check_binary("/", a, b, quotient,
               [&](Value& out, const Value& x, const Value& y) { divide(out, x, y, scale); });
  Exact taken{{}, scale + b.scale};
  mpz_mul(taken.units, quotient.units, b.units);
  Exact rest{{}, std::max(taken.scale, a.scale)};
  mpz_sub(rest.units, a.at(rest.scale), taken.at(rest.scale));
  check_binary("%", a, b, rest,
               [&](Value& out, const Value& x, const Value& y) { modulo(out, x, y, scale); });
}

void check_operators(const Exact& a, const Exact& b, std::size_t scale) {
  CAPTURE(scale);
  check_sums(a, b);
  check_product(a, b, scale);
  check_division(a, b, scale);
}

void check_root(const Exact& a, std::size_t scale) {
  Exact root{{}, std::max(scale, a.scale)};
  mpz_sqrt(root.units, a.at(2 * root.scale));
  check_unary("sqrt", a, root, [&](Value& out, const Value& x) { square_root(out, x, scale); });
}

TEST_CASE("operators agree with GMP across the word, wide and long forms") {
  ExactOperands operands(1);
  for (int round = 0; round < 15000; ++round) {
    const Exact a = operands.next(12), b = operands.next(12);
    check_operators(a, b, operands.scale());
  }
}

TEST_CASE("operators agree with GMP on both sides of each limit on length") {
  ExactOperands operands(2);
  with_every_kernel([&](const Thresholds&) {
    for (int round = 0; round < 600; ++round) {
      const Exact a = operands.next(600), b = operands.next(300);
      check_operators(a, b, operands.scale());
    }
  });
}

TEST_CASE("operators agree with GMP next to each power of two, at the usual scales and on whole numbers") {
  ExactOperands operands(11);
  const auto near_power = [&](std::size_t most_bits, std::size_t scale) {
    Exact x{{}, scale};
    mpz_ui_pow_ui(x.units, 2, operands.between(0, most_bits));
    if (operands.between(0, 1) == 0) mpz_mul_ui(x.units, x.units, operands.between(1, 1'000'000'000));
    operands.nudge(x.units);
    if (operands.between(0, 1) == 0) mpz_neg(x.units, x.units);
    return x;
  };
  for (int round = 0; round < 8000; ++round) {
    const std::size_t places = operands.between(0, 32);
    const auto word = [&] {
      return near_power(40, operands.between(0, 1) * places + operands.between(0, 2));
    };
    check_operators(word(), word(), places);
  }
  for (int round = 0; round < 8000; ++round) {
    const std::size_t scale = round % 3 == 0 ? 0 : 20;
    const Exact a = near_power(125, scale), whole = near_power(64, 0);
    check_operators(a, near_power(125, scale), scale);
    check_operators(a, whole, scale);
    check_operators(whole, a, 20);
    const std::size_t places = operands.between(0, scale);
    check_unary("@", a, {a.at(places), places},
                [&](Value& out, const Value& x) { with_scale(out, x, places); });
  }
}

TEST_CASE("operators agree with GMP for every two lengths of the scalar loops, at one scale") {
  ExactOperands operands(13);
  const auto next = [&](std::size_t size, std::size_t scale) {
    Exact x{Mpz(operands.between(0, 3) == 0 ? all_nines(size) : operands.natural(size)), scale};
    if (operands.between(0, 1) == 0) mpz_neg(x.units, x.units);
    return x;
  };
  for (std::size_t a_size = 1; a_size <= 25; ++a_size) {
    for (std::size_t b_size = 1; b_size <= 25; ++b_size) {
      for (const std::size_t scale :
           {std::size_t{0}, std::size_t{0}, operands.between(1, 63), operands.between(64, 99)}) {
        const Exact a = next(a_size, scale);
        check_operators(a, a_size == b_size && scale % 2 != 0 ? a : next(b_size, scale), scale);
        check_operators(a, next(b_size, 0), scale);
      }
    }
    for (std::size_t dropped = 0; dropped <= (a_size + 1) * kLimbDigits; ++dropped) {
      check_product(next(a_size, dropped), next(1, dropped), 0);
    }
  }
}

TEST_CASE("operands that are equal, or nearly so, cancel") {
  ExactOperands operands(3);
  for (int round = 0; round < 2000; ++round) {
    const Exact a = operands.next(200);
    const std::size_t places = operands.between(0, 1) == 0 ? a.scale : operands.scale();
    Exact b{a.at(places), places};
    operands.nudge(b.units);
    check_operators(a, b, operands.scale());
  }
}

TEST_CASE("a quotient next to a whole number is right") {
  ExactOperands operands(4);
  for (int round = 0; round < 5000; ++round) {
    const Exact b = operands.next(30);
    Exact a{operands.next(round % 2 == 0 ? 2 : 30).units, b.scale};
    mpz_mul(a.units, a.units, b.units);
    operands.nudge(a.units);
    check_division(a, b, round % 4 == 0 ? operands.scale() : 0);
  }
}

TEST_CASE("a modulus that repeats gives the same remainders") {
  ExactOperands operands(5);
  with_every_kernel([&](const Thresholds&) {
    for (const std::size_t size : {3, 4, 7, 8, 9, 14, 15, 16, 17, 33, 127, 128}) {
      // With its top limb full, twice the modulus has a limb more. With the lowest zero, it has no table.
      Natural modulus = operands.between(0, 3) == 0 ? all_nines(size) : operands.natural(size);
      modulus.data()[0] |= 1;
      for (std::size_t round = 0; round < 120; ++round) {
        // The dividends grow, past what the first table holds.
        Exact a{Mpz(operands.natural(operands.between(size - 1, 2 * size + 3 + round / 60 * 30))), 0};
        if (round % 2 == 0) {
          mpz_sub(a.units, a.units, Mpz(a.units.magnitude() % modulus));
          operands.nudge(a.units);
        }
        check_division(a, {Mpz(modulus), 0}, 0);
      }
    }
  });
}

TEST_CASE("moduli that take turns, more of them than have tables, give the same remainders") {
  ExactOperands operands(12);
  for (const std::size_t count : {2, 4, 5, 9}) {
    std::vector<Exact> moduli;
    while (moduli.size() < count) moduli.push_back({Mpz(operands.uniform(operands.between(4, 12))), 0});
    for (std::size_t round = 0; round < 40 * count; ++round) {
      check_division({Mpz(operands.natural(operands.between(12, 30))), 0}, moduli[round % count], 0);
    }
  }
}

TEST_CASE("a table of residues is not used for a modulus with the same ends") {
  Natural modulus = all_nines(9);
  const ResidueTable* table = nullptr;
  for (int use = 0; use < 1000 && table == nullptr; ++use) table = ResidueTable::find(modulus.limbs(), 18);
  REQUIRE(table != nullptr);
  modulus.data()[4] = 5;
  CHECK(ResidueTable::find(modulus.limbs(), 18) == nullptr);
}

TEST_CASE("square roots agree with GMP, next to squares too") {
  ExactOperands operands(6);
  for (int round = 0; round < 6000; ++round) {
    Exact a = operands.next(45);
    mpz_abs(a.units, a.units);
    check_root(a, operands.scale());
    mpz_mul(a.units, a.units, a.units);
    if (a.units.sign() != 0) operands.nudge(a.units);
    check_root({a.units, round % 2 == 0 ? 0 : 2 * a.scale}, round % 4 == 0 ? 0 : operands.scale());
  }
}

TEST_CASE("powers agree with GMP") {
  ExactOperands operands(7);
  for (int round = 0; round < 4000; ++round) {
    Exact base = operands.next(6);
    const bool is_small = round % 2 == 0;
    if (is_small)
      base = {Mpz(Natural(round % 3 == 0 ? 2 : round % 3 == 1 ? 10 : operands.between(0, 20))), 0};
    const std::size_t count = operands.up_to(is_small ? 1000 : 40) - 1, scale = operands.scale();
    Exact exact{{}, base.scale * count};
    mpz_pow_ui(exact.units, base.units, count);
    const std::size_t kept = std::min(exact.scale, std::max(scale, base.scale));
    const auto exponent = static_cast<std::int64_t>(count);
    CAPTURE(exponent);
    check_unary("^", base, {exact.at(kept), kept},
                [&](Value& out, const Value& x) { power(out, x, exponent, scale); });
    if (count == 0 || base.units.sign() == 0) continue;
    Exact inverse{{}, scale};
    mpz_tdiv_q(inverse.units, Mpz::power_of_ten(scale + exact.scale), exact.units);
    check_unary("^-", base, inverse, [&](Value& out, const Value& x) { power(out, x, -exponent, scale); });
  }
}

TEST_CASE("negation, changes of scale and the queries agree with GMP") {
  ExactOperands operands(8);
  for (int round = 0; round < 6000; ++round) {
    const Exact a = operands.next(30);
    CAPTURE(a.text());
    Exact opposite = a;
    mpz_neg(opposite.units, a.units);
    check_unary("negated", a, opposite, [](Value& out, const Value& x) { negate(out, x); });
    const std::size_t places = operands.scale();
    check_unary("@", a, {a.at(places), places},
                [&](Value& out, const Value& x) { with_scale(out, x, places); });
    const auto step = static_cast<std::int64_t>(places);
    check_unary(">>", a, {a.units, a.scale + places},
                [&](Value& out, const Value& x) { move_point(out, x, -step); });
    const std::size_t enough = std::max(places, a.scale);
    check_unary("<<", a, {a.at(enough), enough - places},
                [&](Value& out, const Value& x) { move_point(out, x, step); });

    const Value value = a.value();
    const Exact whole{a.at(0), 0};
    const std::size_t bits = mpz_sizeinbase(whole.units, 2);
    if (bits <= 63) REQUIRE(std::to_string(value.to_integer().value_or(-1)) == whole.units.to_string());
    if (bits > 64) REQUIRE(!value.to_integer());
    REQUIRE(value.is_whole() == (mpz_cmp(whole.at(a.scale), a.units) == 0));
    REQUIRE(value.is_zero() == (a.units.sign() == 0));
    REQUIRE(value.length() == std::max(digits_of(a.units.magnitude()).size(), a.scale));
  }
}

std::vector<Binary> binary_operations() {
  return {[](Value& out, const Value& a, const Value& b) { add(out, a, b); },
          [](Value& out, const Value& a, const Value& b) { subtract(out, a, b); },
          [](Value& out, const Value& a, const Value& b) { multiply(out, a, b, 5); },
          [](Value& out, const Value& a, const Value& b) { divide(out, a, b, 5); },
          [](Value& out, const Value& a, const Value& b) { modulo(out, a, b, 0); }};
}

TEST_CASE("a string is refused wherever a number is needed, and the destination is kept") {
  const Value string = Value::from_text("12"), long_number(Decimal{all_nines(8)});
  Value out(long_number.to_decimal());
  const auto check_refused = [&](const std::function<void()>& use) {
    CHECK_THROWS_WITH_AS(use(), "A string cannot be used as a number", MathError);
    CHECK(identical(out, long_number));
  };
  for (const Value& other : {Value(0), Value(3), long_number, string}) {
    for (const Binary& operation : binary_operations()) {
      check_refused([&] { operation(out, string, other); });
      check_refused([&] { operation(out, other, string); });
    }
    check_refused([&] { holds(string, std::equal_to(), other); });
    check_refused([&] { holds(other, std::less(), string); });
  }
  for (const int exponent : {-1, 0, 1, 2, 3}) check_refused([&] { power(out, string, exponent, 0); });
  check_refused([&] { negate(out, string); });
  check_refused([&] { square_root(out, string, 0); });
  check_refused([&] { with_scale(out, string, 0); });
  check_refused([&] { move_point(out, string, 0); });
  check_refused([&] { string.to_integer(); });
  check_refused([&] { string.to_decimal(); });
  check_refused([&] { string.is_whole(); });
  check_refused([&] { string.is_zero(); });
  CHECK(string.text() == "12");
  CHECK(Value::from_text("").length() == 0);
}

TEST_CASE("an error or an interrupt leaves the destination as it was") {
  const Value original(Decimal{all_nines(8), 3}), long_zero(Decimal{Natural(), 70});
  Value out(original.to_decimal());
  for (const Value& zero : {Value(), long_zero}) {
    CHECK_THROWS_AS(divide(out, out, zero, 5), MathError);
    CHECK_THROWS_WITH_AS(modulo(out, out, zero, 5), "Modulo by zero", MathError);
    CHECK_THROWS_AS(power(out, zero, -1, 5), MathError);
  }
  CHECK_THROWS_AS(divide(out, out, Value(3), kMaxDigits), MathError);
  CHECK_THROWS_AS(with_scale(out, out, kMaxDigits), MathError);
  CHECK_THROWS_AS(modulo(out, out, Value(3), kMaxDigits), MathError);
  CHECK_THROWS_AS(square_root(out, out, kMaxDigits), MathError);
  CHECK_THROWS_WITH_AS(square_root(out, Value(-1), 5), "Square root of a negative number", MathError);
  interrupt_requested = true;
  for (const Binary& operation : binary_operations()) CHECK_THROWS_AS(operation(out, out, out), Interrupted);
  interrupt_requested = false;
  CHECK(identical(out, original));
}

}  // namespace
}  // namespace bc::test
