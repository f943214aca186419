// Counting and number theory.
#include "mathlib/discrete/integers.h"

#include "builtins/call.h"
#include "builtins/functions/tables.h"

namespace bc::builtins {
namespace {

using namespace mathlib;

template <Natural (*kFunction)(const Natural&)>
Value whole(const Call& c) {
  return to_value(kFunction(c.whole(0)));
}
template <Natural (*kFunction)(const Natural&, const Natural&)>
Value whole(const Call& c) {
  return to_value(kFunction(c.whole(0), c.whole(1)));
}

// clang-format off
constexpr Builtin kFunctions[] = {
    {"gcd", "a,b", kPromoted, "the greatest common divisor of a and b",
     "gcd(12,18)", "6", plain<greatest_common_divisor>},
    {"lcm", "a,b", kPromoted, "the least common multiple of a and b", "lcm(12,18)", "36", plain<least_common_multiple>},
    {"modexp", "b,e,m", kBsd, "b^e%m for whole numbers, without working out b^e",
     "modexp(2,100,1000)", "376", plain<modular_power>},
    {"f", "n", kBsdLibrary, "the factorial of n", "f(5)", "120", whole<factorial>},
    {"factorial", "n", kOwnLibrary, "the factorial of n", "factorial(5)", "120", whole<factorial>},
    {"perm", "n,k", kBsdLibrary, "the number of ways to arrange k things out of n",
     "perm(5,2)", "20", whole<permutations>},
    {"comb", "n,k", kBsdLibrary, "the number of ways to choose k things out of n",
     "comb(5,2)", "10", whole<combinations>},
    {"fib", "n", kBsdLibrary, "the nth Fibonacci number", "fib(10)", "55", whole<fibonacci>},
};
// clang-format on

}  // namespace

std::span<const Builtin> integer_functions() {
  return kFunctions;
}

}  // namespace bc::builtins
