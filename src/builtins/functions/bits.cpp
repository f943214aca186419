// Whole numbers as strings of bits.
#include "mathlib/discrete/bits.h"

#include "builtins/call.h"
#include "builtins/functions/tables.h"

namespace bc::builtins {
namespace {

using namespace mathlib;

template <int kBytes>
Value width(const Call& c) {
  return kBytes == kFitting ? unsigned_bytes(c[0]) : Value(kBytes);
}
template <Value (*kFunction)(const Value&, const Value&), int kBytes>
Value sized(const Call& c) {
  return kFunction(c[0], width<kBytes>(c));
}
template <Value (*kFunction)(const Value&, const Value&, const Value&), int kBytes>
Value sized(const Call& c) {
  return kFunction(c[0], c[1], width<kBytes>(c));
}

// clang-format off
constexpr Builtin kFunctions[] = {
    {"band", "a,b", kPromoted, "the bits that are set in both a and b",
     "band(12,10)", "8", plain<bit_and>},
    {"bor", "a,b", kPromoted, "the bits that are set in a or b",
     "bor(12,10)", "14", plain<bit_or>},
    {"bxor", "a,b", kPromoted, "the bits that are set in just one of a and b",
     "bxor(12,10)", "6", plain<bit_xor>},
    {"bshl", "x,count", kPromoted, "x with its bits shifted left", "bshl(1,4)", "16", plain<shift_bits_left>},
    {"bshr", "x,count", kPromoted, "x with its bits shifted right", "bshr(100,2)", "25", plain<shift_bits_right>},

    {"bnot", "x", kPromoted, "x with its low ubytes(x) bytes inverted",
     "bnot(5)", "250", sized<invert_bits, kFitting>},
    {"bnot8", "x", kPromoted, "x with its low 8 bits inverted", "bnot8(5)", "250", sized<invert_bits, 1>},
    {"bnot16", "x", kPromoted, "x with its low 16 bits inverted", "bnot16(5)", "65530", sized<invert_bits, 2>},
    {"bnot32", "x", kPromoted, "x with its low 32 bits inverted",
     "bnot32(5)", "4294967290", sized<invert_bits, 4>},
    {"bnot64", "x", kPromoted, "x with its low 64 bits inverted",
     "bnot64(5)", "18446744073709551610", sized<invert_bits, 8>},
    {"bnotn", "x,bytes", kPromoted, "x with its low bytes inverted",
     "bnotn(5,3)", "16777210", plain<invert_bits>},

    {"brev", "x", kPromoted, "the low 8*ubytes(x) bits of x in reverse order",
     "brev(1)", "128", sized<reverse_bits, kFitting>},
    {"brev8", "x", kPromoted, "the low 8 bits of x in reverse order", "brev8(1)", "128", sized<reverse_bits, 1>},
    {"brev16", "x", kPromoted, "the low 16 bits of x in reverse order",
     "brev16(1)", "32768", sized<reverse_bits, 2>},
    {"brev32", "x", kPromoted, "the low 32 bits of x in reverse order",
     "brev32(1)", "2147483648", sized<reverse_bits, 4>},
    {"brev64", "x", kPromoted, "the low 64 bits of x in reverse order",
     "brev64(1)", "9223372036854775808", sized<reverse_bits, 8>},
    {"brevn", "x,bytes", kPromoted, "the low 8*bytes bits of x in reverse order",
     "brevn(1,3)", "8388608", plain<reverse_bits>},

    {"bmod8", "x", kPromoted, "the low 8 bits of x", "bmod8(2^8+5)", "5", sized<low_bytes, 1>},
    {"bmod16", "x", kPromoted, "the low 16 bits of x", "bmod16(2^16+5)", "5", sized<low_bytes, 2>},
    {"bmod32", "x", kPromoted, "the low 32 bits of x", "bmod32(2^32+5)", "5", sized<low_bytes, 4>},
    {"bmod64", "x", kPromoted, "the low 64 bits of x", "bmod64(2^64+5)", "5", sized<low_bytes, 8>},
    {"bmodn", "x,bytes", kPromoted, "the low bytes of x", "bmodn(2^24+5,3)", "5", plain<low_bytes>},

    {"brol", "x,count", kPromoted, "the low ubytes(x) bytes of x, rotated left",
     "brol(129,1)", "3", sized<rotate_left, kFitting>},
    {"brol8", "x,count", kPromoted, "the low 8 bits of x, rotated left",
     "brol8(129,1)", "3", sized<rotate_left, 1>},
    {"brol16", "x,count", kPromoted, "the low 16 bits of x, rotated left",
     "brol16(129,1)", "258", sized<rotate_left, 2>},
    {"brol32", "x,count", kPromoted, "the low 32 bits of x, rotated left",
     "brol32(129,1)", "258", sized<rotate_left, 4>},
    {"brol64", "x,count", kPromoted, "the low 64 bits of x, rotated left",
     "brol64(129,1)", "258", sized<rotate_left, 8>},
    {"broln", "x,count,bytes", kPromoted, "the low bytes of x, rotated left",
     "broln(129,1,3)", "258", plain<rotate_left>},

    {"bror", "x,count", kPromoted, "the low ubytes(x) bytes of x, rotated right",
     "bror(3,1)", "129", sized<rotate_right, kFitting>},
    {"bror8", "x,count", kPromoted, "the low 8 bits of x, rotated right",
     "bror8(3,1)", "129", sized<rotate_right, 1>},
    {"bror16", "x,count", kPromoted, "the low 16 bits of x, rotated right",
     "bror16(3,1)", "32769", sized<rotate_right, 2>},
    {"bror32", "x,count", kPromoted, "the low 32 bits of x, rotated right",
     "bror32(3,1)", "2147483649", sized<rotate_right, 4>},
    {"bror64", "x,count", kPromoted, "the low 64 bits of x, rotated right",
     "bror64(3,1)", "9223372036854775809", sized<rotate_right, 8>},
    {"brorn", "x,count,bytes", kPromoted, "the low bytes of x, rotated right",
     "brorn(3,1,3)", "8388609", plain<rotate_right>},

    {"ubytes", "x", kPromoted, "the bytes that x needs unsigned: 1, 2, 4, 8 and so on",
     "ubytes(200)", "1", plain<unsigned_bytes>},
    {"sbytes", "x", kPromoted, "the bytes that x needs signed: 1, 2, 4, 8 and so on",
     "sbytes(200)", "2", plain<signed_bytes>},
    {"s2u", "x", kPromoted, "x in two's complement, in sbytes(x) bytes",
     "s2u(-1)", "255", [](const Call& c) { return twos_complement(c[0], signed_bytes(c[0])); }},
    {"s2un", "x,bytes", kPromoted, "x in two's complement, in that many bytes",
     "s2un(-1,2)", "65535", plain<twos_complement>},
};
// clang-format on

}  // namespace

std::span<const Builtin> bit_functions() {
  return kFunctions;
}

}  // namespace bc::builtins
