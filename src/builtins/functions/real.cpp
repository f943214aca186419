// The real functions. Each is the true value, cut at `scale`.
#include "builtins/call.h"
#include "builtins/functions/tables.h"
#include "mathlib/mathlib.h"

namespace bc::builtins {
namespace {

using namespace mathlib;

template <Decimal (*kFunction)(const Decimal&, std::size_t)>
Value real(const Call& c) {
  return Value(kFunction(*c.decimal(0), c.scale()));
}
template <Decimal (*kFunction)(const Decimal&, const Decimal&, std::size_t)>
Value real(const Call& c) {
  return Value(kFunction(*c.decimal(0), *c.decimal(1), c.scale()));
}
template <Decimal (*kFunction)(const Decimal&, const Decimal&, std::size_t), int kSecond>
Value real(const Call& c) {
  return Value(kFunction(*c.decimal(0), Decimal::from_integer(kSecond), c.scale()));
}

// clang-format off
constexpr Builtin kFunctions[] = {
    {"s", "x", kStandard, "the sine of x radians", "scale=4; s(1)", ".8414", real<sine>},
    {"c", "x", kStandard, "the cosine of x radians", "scale=4; c(1)", ".5403", real<cosine>},
    {"a", "x", kStandard, "the arctangent of x, in radians", "scale=4; a(1)", ".7853", real<arctangent>},
    {"l", "x", kStandard, "the natural logarithm of x", "scale=4; l(2)", ".6931", real<logarithm>},
    {"e", "x", kStandard, "e to the power x", "scale=4; e(1)", "2.7182", real<exponential>},
    {"j", "n,x", kStandard, "the Bessel function of the first kind and order n",
     "scale=4; j(0,1)", ".7651", real<bessel>},

    {"sin", "x", kBsdLibrary, "the sine of x radians", "scale=4; sin(1)", ".8414", real<sine>},
    {"cos", "x", kBsdLibrary, "the cosine of x radians", "scale=4; cos(1)", ".5403", real<cosine>},
    {"t", "x", kBsdLibrary, "the tangent of x radians", "scale=4; t(1)", "1.5574", real<tangent>},
    {"tan", "x", kBsdLibrary, "the tangent of x radians", "scale=4; tan(1)", "1.5574", real<tangent>},
    {"atan", "x", kBsdLibrary, "the arctangent of x, in radians",
     "scale=4; atan(1)", ".7853", real<arctangent>},
    {"a2", "y,x", kBsdLibrary, "the angle of the point (x,y), from -pi to pi",
     "scale=4; a2(1,-1)", "2.3561", real<arctangent2>},
    {"atan2", "y,x", kBsdLibrary, "the angle of the point (x,y), from -pi to pi",
     "scale=4; atan2(1,-1)", "2.3561", real<arctangent2>},
    {"pi", "", kOwnLibrary, "pi, to scale places",
     "scale=4; pi()", "3.1415", [](const Call& c) { return Value(pi(c.scale())); }},
    {"pi", "n", kBsdLibrary, "pi, to n places",
     "pi(8)", "3.14159265", [](const Call& c) { return Value(pi(c.places(0))); }},
    {"r2d", "x", kBsdLibrary, "x radians in degrees", "scale=4; r2d(1)", "57.2957", real<radians_to_degrees>},
    {"d2r", "x", kBsdLibrary, "x degrees in radians", "scale=4; d2r(90)", "1.5707", real<degrees_to_radians>},

    {"asin", "x", kOwnLibrary, "the arcsine of x, in radians",
     "scale=4; asin(.5)", ".5235", real<arcsine>},
    {"acos", "x", kOwnLibrary, "the arccosine of x, in radians",
     "scale=4; acos(.5)", "1.0471", real<arccosine>},
    {"sinh", "x", kOwnLibrary, "the hyperbolic sine of x",
     "scale=4; sinh(1)", "1.1752", real<hyperbolic_sine>},
    {"cosh", "x", kOwnLibrary, "the hyperbolic cosine of x",
     "scale=4; cosh(1)", "1.5430", real<hyperbolic_cosine>},
    {"tanh", "x", kOwnLibrary, "the hyperbolic tangent of x",
     "scale=4; tanh(1)", ".7615", real<hyperbolic_tangent>},
    {"asinh", "x", kOwnLibrary, "the inverse hyperbolic sine of x",
     "scale=4; asinh(1)", ".8813", real<inverse_hyperbolic_sine>},
    {"acosh", "x", kOwnLibrary, "the inverse hyperbolic cosine of x",
     "scale=4; acosh(2)", "1.3169", real<inverse_hyperbolic_cosine>},
    {"atanh", "x", kOwnLibrary, "the inverse hyperbolic tangent of x",
     "scale=4; atanh(.5)", ".5493", real<inverse_hyperbolic_tangent>},

    {"ln", "x", kOwnLibrary, "the natural logarithm of x, which must be above 0",
     "scale=4; ln(2)", ".6931", real<natural_logarithm>},
    {"exp", "x", kOwnLibrary, "e to the power x", "scale=4; exp(1)", "2.7182", real<exponential>},
    {"p", "x,y", kBsdLibrary, "x to the power y, which may have a fraction",
     "scale=4; p(2,.5)", "1.4142", real<real_power>},
    {"pow", "x,y", kOwnLibrary, "x to the power y, which may have a fraction",
     "scale=4; pow(2,.5)", "1.4142", real<real_power>},
    {"root", "x,n", kBsdLibrary, "the nth root of x", "scale=4; root(32,5)", "2.0000", real<root>},
    {"cbrt", "x", kBsdLibrary, "the cube root of x", "scale=4; cbrt(2)", "1.2599", real<root, 3>},
    {"log", "x,b", kBsdLibrary, "the logarithm of x to base b",
     "scale=4; log(81,3)", "4.0000", real<logarithm_base>},
    {"l2", "x", kBsdLibrary, "the logarithm of x to base 2",
     "scale=4; l2(10)", "3.3219", real<logarithm_base, 2>},
    {"log2", "x", kOwnLibrary, "the logarithm of x to base 2",
     "scale=4; log2(10)", "3.3219", real<logarithm_base, 2>},
    {"l10", "x", kBsdLibrary, "the logarithm of x to base 10",
     "scale=4; l10(2)", ".3010", real<logarithm_base, 10>},
    {"log10", "x", kOwnLibrary, "the logarithm of x to base 10",
     "scale=4; log10(2)", ".3010", real<logarithm_base, 10>},
};
// clang-format on

}  // namespace

std::span<const Builtin> real_functions() {
  return kFunctions;
}

}  // namespace bc::builtins
