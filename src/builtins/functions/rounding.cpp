// Rounding, and the other functions that are exact on any numbers.
#include "mathlib/discrete/rounding.h"

#include <functional>

#include "builtins/call.h"
#include "builtins/functions/tables.h"
#include "number/value/arithmetic.h"

namespace bc::builtins {
namespace {

using mathlib::Rounding;
using enum Rounding;

template <Rounding kRounding>
Value to_whole(const Call& c) {
  return mathlib::rounded(c[0], 0, kRounding);
}
template <Rounding kRounding>
Value to_places(const Call& c) {
  return mathlib::rounded(c[0], c.places(1), kRounding);
}

Value to_either_side(const Call& c) {
  if (!c[1].is_negative()) return to_places<HalfAway>(c);
  return mathlib::rounded_to_power_of_ten(c[0], c.count(1));
}

Value absolute(const Call& c) {
  Value size = c[0];
  if (size.is_negative()) negate(size, size);
  return size;
}

template <typename Relation>
Value extreme(const Call& c) {
  return holds(c[0], Relation(), c[1]) ? c[0] : c[1];
}

Value divmod(const Call& c) {
  Value quotient;
  Value remainder;
  divide(quotient, c[0], c[1], c.scale());
  modulo(remainder, c[0], c[1], c.scale());
  c.environment.store_element(0, remainder);
  return quotient;
}

// clang-format off
constexpr Builtin kFunctions[] = {
    {"abs", "x", kBsd, "x without its sign", "abs(-2.5)", "2.5", absolute},
    {"round", "x", kOwn, "the nearest whole number, with a half going away from zero",
     "round(2.5)", "3", to_whole<HalfAway>},
    {"round", "x,n", kOwn, "x rounded to n places; a negative n rounds to tens, hundreds and so on",
     "round(2.345,2)", "2.35", to_either_side},
    {"r", "x,n", kBsdLibrary, "x rounded to n places, with a half going away from zero",
     "r(2.345,2)", "2.35", to_places<HalfAway>},
    {"floor", "x", kOwn, "x rounded down to a whole number", "floor(-2.5)", "-3", to_whole<Down>},
    {"ceil", "x", kOwn, "x rounded up to a whole number", "ceil(-2.5)", "-2", to_whole<Up>},
    {"ceil", "x,n", kPromoted, "x rounded away from zero to n places",
     "ceil(-2.341,2)", "-2.35", to_places<Away>},
    {"trunc", "x", kOwn, "x without its fraction", "trunc(-2.9)", "-2", to_whole<TowardZero>},
    {"mod", "a,b", kOwn, "the remainder of a by b, with the sign of b, whatever scale is",
     "mod(-7,3)", "2", plain<mathlib::floored_remainder>},
    {"divmod", "a,b,r[]", kBsd, "a/b, and stores a%b in r[0]",
     "scale=0; print divmod(17,5,r[]), \" \", r[0], \"\\n\"", "3 2", divmod},
    {"max", "a,b", kPromoted, "the greater of a and b", "max(2,-3)", "2", extreme<std::greater<>>},
    {"min", "a,b", kPromoted, "the lesser of a and b", "min(2,-3)", "-3", extreme<std::less<>>},
};
// clang-format on

}  // namespace

std::span<const Builtin> rounding_functions() {
  return kFunctions;
}

}  // namespace bc::builtins
