// The void functions, which print.
#include <vector>

#include "builtins/call.h"
#include "builtins/tables.h"
#include "mathlib/discrete/bits.h"
#include "number/interrupt.h"
#include "vm/io/printer.h"

namespace bc::vm {
namespace {

using Call = const BuiltinCall&;
using namespace mathlib;

constexpr unsigned kByteBase = 256;
// The width of a function that has it as its last argument.
constexpr int kGiven = -1;

template <bool kLeadingZero, bool kNewline>
Value show_zero(Call c) {
  c.context.printer.number(c[0], {c.context.settings.obase, kLeadingZero, kNewline});
  return {};
}

Value show_in(Call c, unsigned base) {
  Printer& printer = c.context.printer;
  printer.number(c[0], {base, printer.shows_leading_zero(), true});
  return {};
}

Value output(Call c) {
  const std::uint64_t base = c.count(1);
  if (c[1].is_negative() || base > kMaxObase) {
    throw RuntimeError("An output base must be from 2 to 2147483647, or 0 or 1 for an exponent");
  }
  return show_in(c, static_cast<unsigned>(base));
}

// As on macOS, a byte is padded to the count of digits that is one short of writing 256.
void show_byte(Call c, unsigned byte, unsigned base) {
  if (!c.context.configuration.prints_values) return;
  if (base <= kEngineering) base = 10;
  for (std::uint64_t power = base; power <= kByteBase; power *= base) {
    if (byte < power / base) c.context.printer.text("0");
  }
  if (byte != 0) c.context.printer.digits_of(byte, base);
}

void show_row(Call c, std::span<const std::uint8_t> bytes, unsigned base) {
  for (std::size_t i = 0; i < bytes.size() && c.context.configuration.prints_values; ++i) {
    poll_interrupt();
    show_byte(c, bytes[i], base);
    c.context.printer.text(i + 1 < bytes.size() ? " " : "\n");
  }
}

Value show_low_bytes(Call c, unsigned base) {
  const std::uint64_t count = c.count(1);
  const Value low = low_bytes(c[0], c[1]);
  if (count > 0) show_row(c, stored_bytes(*DecimalView(low), false, count), base);
  return {};
}

Value output_byte(Call c) {
  const Value shifted = shift_bits_right(c[0], to_value(c.whole(1) * Natural(8)));
  show_byte(c, static_cast<unsigned>(low_bytes(shifted, Value(1)).word()), c.context.settings.obase);
  return {};
}

// A line in binary, then one in hexadecimal.
Value show_stored(Call c, bool is_signed, int width) {
  const DecimalView x = c.decimal(0);
  if (!x->is_whole()) {
    throw RuntimeError("Only a whole number can be shown as bytes; to drop a fraction write trunc(x)");
  }
  std::uint64_t count = width == kGiven ? c.count(1) : width;
  if (width == kFitting) count = (is_signed ? signed_bytes : unsigned_bytes)(c[0]).word();
  const std::vector<std::uint8_t> bytes = stored_bytes(*x, is_signed, count);
  show_row(c, bytes, 2);
  show_row(c, bytes, 16);
  return {};
}

template <bool kSigned, int kWidth>
Value show_bytes(Call c) {
  return show_stored(c, kSigned, kWidth);
}

// clang-format off
constexpr Builtin kFunctions[] = {
    {"hex", "x", kBsdPrinter, "prints x in base 16", "hex(255)", "FF", [](Call c) { return show_in(c, 16); }},
    {"binary", "x", kBsdPrinter, "prints x in base 2",
     "binary(10)", "1010", [](Call c) { return show_in(c, 2); }},
    {"output", "x,base", kBsdPrinter, "prints x in that base; 0 is scientific notation, and 1 engineering",
     "output(1200,0)", "1.200e3", output},
    {"plz", "x", kBsdPrinter, "prints x with a leading zero and no newline",
     "plz(.5); print \"\\n\"", "0.5", show_zero<true, false>},
    {"pnlz", "x", kBsdPrinter, "prints x with no leading zero and no newline",
     "pnlz(.5); print \"\\n\"", ".5", show_zero<false, false>},
    {"plznl", "x", kBsdPrinter, "prints x with a leading zero", "plznl(.5)", "0.5", show_zero<true, true>},
    {"pnlznl", "x", kBsdPrinter, "prints x with no leading zero", "pnlznl(.5)", ".5", show_zero<false, true>},

    {"uint", "x", kBsdPrinter, "prints the unsigned bytes of x in binary and in hex",
     "uint(200)", "11001000\nC8", show_bytes<false, kFitting>},
    {"uint8", "x", kBsdPrinter, "prints x as 8 unsigned bits, in binary and in hex",
     "uint8(200)", "11001000\nC8", show_bytes<false, 1>},
    {"uint16", "x", kBsdPrinter, "prints x as 16 unsigned bits, in binary and in hex",
     "uint16(200)", "00000000 11001000\n00 C8", show_bytes<false, 2>},
    {"uint32", "x", kBsdPrinter, "prints x as 32 unsigned bits, in binary and in hex",
     "uint32(200)", "00000000 00000000 00000000 11001000\n00 00 00 C8", show_bytes<false, 4>},
    {"uint64", "x", kBsdPrinter, "prints x as 64 unsigned bits, in binary and in hex",
     "uint64(200)", "00000000 00000000 00000000 00000000 00000000 00000000 00000000 11001\\\n000\n"
     "00 00 00 00 00 00 00 C8", show_bytes<false, 8>},
    {"uintn", "x,bytes", kBsdPrinter, "prints x as unsigned bytes, in binary and in hex",
     "uintn(200,3)", "00000000 00000000 11001000\n00 00 C8", show_bytes<false, kGiven>},

    {"int", "x", kBsdPrinter, "prints the signed bytes of x in binary and in hex",
     "int(-2)", "11111110\nFE", show_bytes<true, kFitting>},
    {"int8", "x", kBsdPrinter, "prints x as 8 signed bits, in binary and in hex",
     "int8(-2)", "11111110\nFE", show_bytes<true, 1>},
    {"int16", "x", kBsdPrinter, "prints x as 16 signed bits, in binary and in hex",
     "int16(-2)", "11111111 11111110\nFF FE", show_bytes<true, 2>},
    {"int32", "x", kBsdPrinter, "prints x as 32 signed bits, in binary and in hex",
     "int32(-2)", "11111111 11111111 11111111 11111110\nFF FF FF FE", show_bytes<true, 4>},
    {"int64", "x", kBsdPrinter, "prints x as 64 signed bits, in binary and in hex",
     "int64(-2)", "11111111 11111111 11111111 11111111 11111111 11111111 11111111 11111\\\n110\n"
     "FF FF FF FF FF FF FF FE", show_bytes<true, 8>},
    {"intn", "x,bytes", kBsdPrinter, "prints x as signed bytes, in binary and in hex",
     "intn(-2,3)", "11111111 11111111 11111110\nFF FF FE", show_bytes<true, kGiven>},

    {"hex_uint", "x,bytes", kBsdPrinter, "prints the low bytes of x in base 16",
     "hex_uint(255,2)", "00 FF", [](Call c) { return show_low_bytes(c, 16); }},
    {"binary_uint", "x,bytes", kBsdPrinter, "prints the low bytes of x in base 2",
     "binary_uint(5,1)", "00000101", [](Call c) { return show_low_bytes(c, 2); }},
    {"output_uint", "x,bytes", kBsdPrinter, "prints the low bytes of x in obase",
     "output_uint(51300,2)", "200 100",
     [](Call c) { return show_low_bytes(c, c.context.settings.obase); }},
    {"output_byte", "x,i", kBsdPrinter, "prints byte i of x in obase, with no newline; byte 0 is the lowest",
     "output_byte(51300,1); print \"\\n\"", "200", output_byte},
};
// clang-format on

}  // namespace

std::span<const Builtin> printing_functions() {
  return kFunctions;
}

}  // namespace bc::vm
