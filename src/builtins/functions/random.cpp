// Random numbers.
#include "builtins/call.h"
#include "builtins/functions/tables.h"
#include "number/value/arithmetic.h"

namespace bc::builtins {
namespace {

using mathlib::to_value;

// Each function checks its arguments before its first draw, so that an error uses up no number.
template <Value (*kDraw)(const Call&)>
Value seeded(const Call& c) {
  Value& seed = c.environment.seed();
  c.environment.generator.resume(seed, c.environment.seed_was_assigned());
  Value drawn = kDraw(c);
  c.environment.generator.suspend(seed);
  return drawn;
}

Value any_word(const Call& c) {
  return to_value(c.environment.generator.draw());
}

Value below(const Call& c) {
  if (c[0].is_negative() || !c[0].is_whole()) throw RuntimeError("irand(n) needs a whole number, 0 or more");
  return to_value(c.environment.generator.below(c.whole(0)));
}

Decimal draw_fraction(const Call& c, std::size_t places) {
  return {c.environment.generator.below(Natural::power_of_ten(places)), places};
}

Value fraction(const Call& c) {
  return Value(draw_fraction(c, c.places(0)));
}

Value below_with_fraction(const Call& c) {
  const std::size_t places = c.places(1);
  const Decimal whole{c.environment.generator.below(c.whole(0))};
  return Value(add(whole, draw_fraction(c, places)));
}

Value between(const Call& c) {
  const Decimal a = with_scale(*c.decimal(0), 0);
  const Decimal b = with_scale(*c.decimal(1), 0);
  const Decimal offset{c.environment.generator.below(subtract(a, b).magnitude + Natural(1))};
  return Value(add(compare(a, b) < 0 ? a : b, offset));
}

Value bit(const Call& c) {
  return to_value(c.environment.generator.below(2));
}

Value either_sign(const Call& c) {
  Value negated;
  negate(negated, c[0]);
  return c.environment.generator.below(2) == 1 ? negated : c[0];
}

// clang-format off
constexpr Builtin kFunctions[] = {
    {"rand", "", kBsd, "a random whole number from 0 to maxrand(); assign seed to repeat a sequence",
     "seed=42; rand()", "5639429299329750967", seeded<any_word>},
    {"maxrand", "", kBsd, "the largest result of rand(), 2^64-1",
     "maxrand()", "18446744073709551615", [](const Call&) { return to_value(~std::uint64_t{0}); }},
    {"irand", "n", kBsd, "a random whole number from 0 to n-1", "seed=42; irand(100)", "67", seeded<below>},
    {"frand", "p", kBsdLibrary, "a random number below 1, with p places",
     "seed=42; frand(5)", ".50967", seeded<fraction>},
    {"ifrand", "n,p", kBsdLibrary, "a random number below n, with p places",
     "seed=42; ifrand(10,2)", "7.01", seeded<below_with_fraction>},
    {"i2rand", "a,b", kBsdLibrary, "a random whole number from a to b",
     "seed=42; i2rand(1,10)", "8", seeded<between>},
    {"brand", "", kBsdLibrary, "0 or 1, at random", "seed=42; brand()", "1", seeded<bit>},
    {"srand", "x", kBsdLibrary, "x or -x, at random", "seed=42; srand(5)", "-5", seeded<either_sign>},
};
// clang-format on

}  // namespace

std::span<const Builtin> random_functions() {
  return kFunctions;
}

}  // namespace bc::builtins
