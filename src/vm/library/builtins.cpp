#include "vm/library/builtins.h"

#include <algorithm>

#include "mathlib/discrete/bits.h"
#include "mathlib/discrete/integers.h"
#include "mathlib/discrete/rounding.h"
#include "mathlib/mathlib.h"
#include "number/error.h"
#include "number/interrupt.h"

namespace bc::vm {
namespace {

using Call = const BuiltinCall&;
using enum Builtin::Tier;
using enum Builtin::Group;
using namespace mathlib;

Decimal integer(std::uint64_t value) {
  return {Natural(value)};
}

std::size_t places(Call c, std::size_t index) {
  require_digits_fit(static_cast<double>(c.count(index)));
  return c.count(index);
}

template <Decimal (*kFunction)(const Decimal&, std::size_t)>
Decimal real(Call c) {
  return kFunction(c[0], c.scale);
}
template <Decimal (*kFunction)(const Decimal&, const Decimal&, std::size_t)>
Decimal real(Call c) {
  return kFunction(c[0], c[1], c.scale);
}
template <int kBase>
Decimal logarithm_to(Call c) {
  return logarithm_base(c[0], integer(kBase), c.scale);
}
template <Natural (*kFunction)(const Natural&)>
Decimal whole(Call c) {
  return {kFunction(c.whole(0))};
}
template <Natural (*kFunction)(const Natural&, const Natural&)>
Decimal whole(Call c) {
  return {kFunction(c.whole(0), c.whole(1))};
}
Value value(Call c, std::size_t index) {
  return Value(Decimal(c[index]));
}
template <Value (*kFunction)(const Value&, const Value&)>
Decimal whole(Call c) {
  return kFunction(value(c, 0), value(c, 1)).to_decimal();
}

Decimal divmod(Call c) {
  Decimal quotient = divide(c[0], c[1], c.scale);
  c.array->store(0, Value(modulo(c[0], c[1], c.scale)));
  return quotient;
}

// A function that works on a width has it in bytes as its template argument, or as one of these.
constexpr int kFitting = 0;
constexpr int kGiven = -1;

template <int kBytes>
Value width(Call c, std::size_t index) {
  if (kBytes == kFitting) return unsigned_bytes(value(c, 0));
  return kBytes == kGiven ? value(c, index) : Value(kBytes);
}
template <Value (*kFunction)(const Value&, const Value&), int kBytes>
Decimal sized(Call c) {
  return kFunction(value(c, 0), width<kBytes>(c, 1)).to_decimal();
}
template <Value (*kFunction)(const Value&, const Value&, const Value&), int kBytes>
Decimal sized(Call c) {
  return kFunction(value(c, 0), value(c, 1), width<kBytes>(c, 2)).to_decimal();
}

Decimal show(Call c, std::uint64_t base, bool leading_zero, bool newline) {
  if (base < 2 || base > kMaxObase) throw MathError("An output base must be from 2 to 2147483647");
  c.printer.number(Value(Decimal(c[0])), base, leading_zero);
  if (newline) c.printer.newline();
  return {};
}
template <bool kLeadingZero, bool kNewline>
Decimal show_zero(Call c) {
  return show(c, c.obase, kLeadingZero, kNewline);
}
Decimal show_in(Call c, std::uint64_t base) {
  return show(c, base, c.configuration.leading_zero, true);
}

// A line in binary, then one in hexadecimal.
template <bool kSigned, int kBytes>
Decimal show_bytes(Call c) {
  const Value size = kSigned && kBytes == kFitting ? signed_bytes(value(c, 0)) : width<kBytes>(c, 1);
  const std::uint64_t count = DecimalView(size)->whole_part().to_uint64().value_or(~std::uint64_t{0});
  const std::vector<std::uint8_t> bytes = stored_bytes(c[0], kSigned, count);
  for (const int digit_bits : {1, 4}) {
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      poll_interrupt();
      std::string text = i == 0 ? "" : " ";
      for (int shift = 8 - digit_bits; shift >= 0; shift -= digit_bits) {
        text += "0123456789ABCDEF"[bytes[i] >> shift & ((1 << digit_bits) - 1)];
      }
      c.printer.text(text);
    }
    c.printer.newline();
  }
  return {};
}

// clang-format off
constexpr Builtin kBuiltins[] = {
    {"abs", "x", Core, Numbers, [](Call c) { return Decimal{c[0].magnitude, c[0].scale}; }},
    {"modexp", "b,e,m", Core, Numbers, [](Call c) { return modular_power(value(c, 0), value(c, 1), value(c, 2)).to_decimal(); }},
    {"divmod", "a,b,r[]", Core, Numbers, divmod},
    {"maxibase", "", Core, Queries, [](Call) { return integer(kMaxIbase); }},
    {"maxobase", "", Core, Queries, [](Call) { return integer(kMaxObase); }},
    {"maxscale", "", Core, Queries, [](Call) { return integer(kMaxScale); }},
    {"line_length", "", Core, Queries, [](Call c) { return integer(c.configuration.line_length); }},
    {"global_stacks", "", Core, Queries, [](Call c) { return integer(c.configuration.global_stacks); }},
    {"leading_zero", "", Core, Queries, [](Call c) { return integer(c.configuration.leading_zero); }},

    {"s", "x", Standard, Real, real<sine>},
    {"c", "x", Standard, Real, real<cosine>},
    {"a", "x", Standard, Real, real<arctangent>},
    {"l", "x", Standard, Real, real<logarithm>},
    {"e", "x", Standard, Real, real<exponential>},
    {"j", "n,x", Standard, Real, real<bessel>},

    {"sin", "x", Extended, Real, real<sine>},
    {"cos", "x", Extended, Real, real<cosine>},
    {"t", "x", Extended, Real, real<tangent>},
    {"tan", "x", Extended, Real, real<tangent>},
    {"atan", "x", Extended, Real, real<arctangent>},
    {"a2", "y,x", Extended, Real, real<arctangent2>},
    {"atan2", "y,x", Extended, Real, real<arctangent2>},
    {"pi", "n", Extended, Real, [](Call c) { return pi(places(c, 0)); }},
    {"r2d", "x", Extended, Real, real<radians_to_degrees>},
    {"d2r", "x", Extended, Real, real<degrees_to_radians>},
    {"p", "x,y", Extended, Real, real<real_power>},
    {"root", "x,n", Extended, Real, real<root>},
    {"cbrt", "x", Extended, Real, [](Call c) { return root(c[0], integer(3), c.scale); }},
    {"log", "x,b", Extended, Real, real<logarithm_base>},
    {"l2", "x", Extended, Real, logarithm_to<2>},
    {"l10", "x", Extended, Real, logarithm_to<10>},

    {"r", "x,n", Extended, Numbers, [](Call c) { return round_half_away(c[0], places(c, 1)); }},
    {"ceil", "x,n", Extended, Numbers, [](Call c) { return round_away(c[0], places(c, 1)); }},
    {"max", "a,b", Extended, Numbers, [](Call c) { return compare(c[0], c[1]) > 0 ? c[0] : c[1]; }},
    {"min", "a,b", Extended, Numbers, [](Call c) { return compare(c[0], c[1]) < 0 ? c[0] : c[1]; }},

    {"f", "n", Extended, Integers, whole<factorial>},
    {"perm", "n,k", Extended, Integers, whole<permutations>},
    {"comb", "n,k", Extended, Integers, whole<combinations>},
    {"fib", "n", Extended, Integers, whole<fibonacci>},
    {"gcd", "a,b", Extended, Integers, whole<greatest_common_divisor>},
    {"lcm", "a,b", Extended, Integers, whole<least_common_multiple>},

    {"band", "a,b", Extended, Bits, whole<bit_and>},
    {"bor", "a,b", Extended, Bits, whole<bit_or>},
    {"bxor", "a,b", Extended, Bits, whole<bit_xor>},
    {"bshl", "x,count", Extended, Bits, whole<shift_bits_left>},
    {"bshr", "x,count", Extended, Bits, whole<shift_bits_right>},
    {"bnot", "x", Extended, Bits, sized<invert_bits, kFitting>},
    {"bnot8", "x", Extended, Bits, sized<invert_bits, 1>},
    {"bnot16", "x", Extended, Bits, sized<invert_bits, 2>},
    {"bnot32", "x", Extended, Bits, sized<invert_bits, 4>},
    {"bnot64", "x", Extended, Bits, sized<invert_bits, 8>},
    {"bnotn", "x,bytes", Extended, Bits, sized<invert_bits, kGiven>},
    {"brev", "x", Extended, Bits, sized<reverse_bits, kFitting>},
    {"brev8", "x", Extended, Bits, sized<reverse_bits, 1>},
    {"brev16", "x", Extended, Bits, sized<reverse_bits, 2>},
    {"brev32", "x", Extended, Bits, sized<reverse_bits, 4>},
    {"brev64", "x", Extended, Bits, sized<reverse_bits, 8>},
    {"brevn", "x,bytes", Extended, Bits, sized<reverse_bits, kGiven>},
    {"bmod8", "x", Extended, Bits, sized<low_bytes, 1>},
    {"bmod16", "x", Extended, Bits, sized<low_bytes, 2>},
    {"bmod32", "x", Extended, Bits, sized<low_bytes, 4>},
    {"bmod64", "x", Extended, Bits, sized<low_bytes, 8>},
    {"bmodn", "x,bytes", Extended, Bits, sized<low_bytes, kGiven>},
    {"brol", "x,count", Extended, Bits, sized<rotate_left, kFitting>},
    {"brol8", "x,count", Extended, Bits, sized<rotate_left, 1>},
    {"brol16", "x,count", Extended, Bits, sized<rotate_left, 2>},
    {"brol32", "x,count", Extended, Bits, sized<rotate_left, 4>},
    {"brol64", "x,count", Extended, Bits, sized<rotate_left, 8>},
    {"broln", "x,count,bytes", Extended, Bits, sized<rotate_left, kGiven>},
    {"bror", "x,count", Extended, Bits, sized<rotate_right, kFitting>},
    {"bror8", "x,count", Extended, Bits, sized<rotate_right, 1>},
    {"bror16", "x,count", Extended, Bits, sized<rotate_right, 2>},
    {"bror32", "x,count", Extended, Bits, sized<rotate_right, 4>},
    {"bror64", "x,count", Extended, Bits, sized<rotate_right, 8>},
    {"brorn", "x,count,bytes", Extended, Bits, sized<rotate_right, kGiven>},
    {"ubytes", "x", Extended, Bits, [](Call c) { return unsigned_bytes(value(c, 0)).to_decimal(); }},
    {"sbytes", "x", Extended, Bits, [](Call c) { return signed_bytes(value(c, 0)).to_decimal(); }},
    {"s2u", "x", Extended, Bits, [](Call c) { return twos_complement(value(c, 0), signed_bytes(value(c, 0))).to_decimal(); }},
    {"s2un", "x,bytes", Extended, Bits, whole<twos_complement>},

    {"hex", "x", Extended, Printing, [](Call c) { return show_in(c, 16); }},
    {"binary", "x", Extended, Printing, [](Call c) { return show_in(c, 2); }},
    {"output", "x,base", Extended, Printing, [](Call c) { return show_in(c, c[1].negative ? 0 : c.count(1)); }},
    {"uint", "x", Extended, Printing, show_bytes<false, kFitting>},
    {"uint8", "x", Extended, Printing, show_bytes<false, 1>},
    {"uint16", "x", Extended, Printing, show_bytes<false, 2>},
    {"uint32", "x", Extended, Printing, show_bytes<false, 4>},
    {"uint64", "x", Extended, Printing, show_bytes<false, 8>},
    {"uintn", "x,bytes", Extended, Printing, show_bytes<false, kGiven>},
    {"int", "x", Extended, Printing, show_bytes<true, kFitting>},
    {"int8", "x", Extended, Printing, show_bytes<true, 1>},
    {"int16", "x", Extended, Printing, show_bytes<true, 2>},
    {"int32", "x", Extended, Printing, show_bytes<true, 4>},
    {"int64", "x", Extended, Printing, show_bytes<true, 8>},
    {"intn", "x,bytes", Extended, Printing, show_bytes<true, kGiven>},
    {"plz", "x", Extended, Printing, show_zero<true, false>},
    {"pnlz", "x", Extended, Printing, show_zero<false, false>},
    {"plznl", "x", Extended, Printing, show_zero<true, true>},
    {"pnlznl", "x", Extended, Printing, show_zero<false, true>},
};
// clang-format on

}  // namespace

std::string Builtin::shape() const {
  std::string kinds(parameters.empty() ? 0 : 1, 'n');
  for (const char c : parameters) {
    if (c == ',') kinds += 'n';
    if (c == '[') kinds.back() = 'a';
  }
  return kinds;
}

std::span<const Builtin> builtins() {
  return kBuiltins;
}

}  // namespace bc::vm
