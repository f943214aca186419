// The void functions, which print.
#include <vector>

#include "builtins/call.h"
#include "builtins/functions/tables.h"
#include "mathlib/discrete/bits.h"
#include "number/interrupt.h"

namespace bc::builtins {
namespace {

using namespace mathlib;

constexpr unsigned kByteBase = 256;
// In place of a width in bytes: the function's last argument gives it.
constexpr int kGiven = -1;

Value print_formatted(const Call& c) {
  if (!c[0].is_string()) throw RuntimeError("printf: the first argument must be a format, such as \"%d\\n\"");
  const std::string_view text =
      c.environment.formats.apply(c[0].text(), c.arguments.subspan(1), c.configuration());
  if (c.configuration().prints_values) c.environment.print_unwrapped(text);
  return {};
}

template <bool kLeadingZero, bool kNewline>
Value show_zero(const Call& c) {
  c.environment.print_number(c[0], {c.obase(), kLeadingZero, kNewline});
  return {};
}

Value show_in(const Call& c, unsigned base) {
  c.environment.print_number(c[0], {base, c.configuration().leading_zero, true});
  return {};
}

Value output(const Call& c) {
  const std::uint64_t base = c.count(1);
  if (c[1].is_negative() || base > kMaxObase) {
    throw RuntimeError("An output base must be from 2 to 2147483647, or 0 or 1 for an exponent");
  }
  return show_in(c, static_cast<unsigned>(base));
}

// As on macOS, a byte is padded with zeros to one digit fewer than 256 has in that base: 8 in binary, and 2
// in hex or decimal.
void show_byte(const Call& c, unsigned byte, unsigned base) {
  if (!c.configuration().prints_values) return;
  if (base <= kEngineering) base = 10;
  for (std::uint64_t power = base; power <= kByteBase; power *= base) {
    if (byte < power / base) c.environment.print_text("0");
  }
  if (byte != 0) c.environment.print_digits(byte, base);
}

void show_row(const Call& c, std::span<const std::uint8_t> bytes, unsigned base) {
  for (std::size_t i = 0; i < bytes.size() && c.configuration().prints_values; ++i) {
    poll_interrupt();
    show_byte(c, bytes[i], base);
    c.environment.print_text(i + 1 < bytes.size() ? " " : "\n");
  }
}

Value show_low_bytes(const Call& c, unsigned base) {
  const std::uint64_t count = c.count(1);
  const Value low = low_bytes(c[0], c[1]);
  if (count > 0) show_row(c, stored_bytes(*DecimalView(low), false, count), base);
  return {};
}

Value output_byte(const Call& c) {
  const Value shifted = shift_bits_right(c[0], to_value(c.whole(1) * Natural(8)));
  show_byte(c, static_cast<unsigned>(low_bytes(shifted, Value(1)).word()), c.obase());
  return {};
}

// A line in binary, then one in hexadecimal.
Value show_stored(const Call& c, bool is_signed, int width) {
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
Value show_bytes(const Call& c) {
  return show_stored(c, kSigned, kWidth);
}

// clang-format off
constexpr Builtin kFunctions[] = {
    {"printf", "format,...", kOwnVoid,
     "prints the values as the format says, with %f %e %d %x %X %o %b %s, and flags, widths and precisions as in C; "
     "the flag ' puts commas between thousands",
     "printf(\"%-5s %'10.2f\\n\", \"rent\", 1234.5)", "rent    1,234.50", print_formatted},
    {"hex", "x", kPromotedVoid, "prints x in base 16", "hex(255)", "FF", [](const Call& c) { return show_in(c, 16); }},
    {"binary", "x", kPromotedVoid, "prints x in base 2",
     "binary(10)", "1010", [](const Call& c) { return show_in(c, 2); }},
    {"output", "x,base", kPromotedVoid, "prints x in that base; 0 is scientific notation, and 1 engineering",
     "output(1200,0)", "1.200e3", output},
    {"plz", "x", kBsdLibraryVoid, "prints x with a leading zero and no newline",
     "plz(.5); print \"\\n\"", "0.5", show_zero<true, false>},
    {"pnlz", "x", kBsdLibraryVoid, "prints x with no leading zero and no newline",
     "pnlz(.5); print \"\\n\"", ".5", show_zero<false, false>},
    {"plznl", "x", kBsdLibraryVoid, "prints x with a leading zero", "plznl(.5)", "0.5", show_zero<true, true>},
    {"pnlznl", "x", kBsdLibraryVoid, "prints x with no leading zero", "pnlznl(.5)", ".5", show_zero<false, true>},

    {"uint", "x", kPromotedVoid, "prints the unsigned bytes of x in binary and in hex",
     "uint(200)", "11001000\nC8", show_bytes<false, kFitting>},
    {"uint8", "x", kPromotedVoid, "prints x as 8 unsigned bits, in binary and in hex",
     "uint8(200)", "11001000\nC8", show_bytes<false, 1>},
    {"uint16", "x", kPromotedVoid, "prints x as 16 unsigned bits, in binary and in hex",
     "uint16(200)", "00000000 11001000\n00 C8", show_bytes<false, 2>},
    {"uint32", "x", kPromotedVoid, "prints x as 32 unsigned bits, in binary and in hex",
     "uint32(200)", "00000000 00000000 00000000 11001000\n00 00 00 C8", show_bytes<false, 4>},
    {"uint64", "x", kPromotedVoid, "prints x as 64 unsigned bits, in binary and in hex",
     "uint64(200)", "00000000 00000000 00000000 00000000 00000000 00000000 00000000 11001\\\n000\n"
     "00 00 00 00 00 00 00 C8", show_bytes<false, 8>},
    {"uintn", "x,bytes", kPromotedVoid, "prints x as unsigned bytes, in binary and in hex",
     "uintn(200,3)", "00000000 00000000 11001000\n00 00 C8", show_bytes<false, kGiven>},

    {"int", "x", kPromotedVoid, "prints the signed bytes of x in binary and in hex",
     "int(-2)", "11111110\nFE", show_bytes<true, kFitting>},
    {"int8", "x", kPromotedVoid, "prints x as 8 signed bits, in binary and in hex",
     "int8(-2)", "11111110\nFE", show_bytes<true, 1>},
    {"int16", "x", kPromotedVoid, "prints x as 16 signed bits, in binary and in hex",
     "int16(-2)", "11111111 11111110\nFF FE", show_bytes<true, 2>},
    {"int32", "x", kPromotedVoid, "prints x as 32 signed bits, in binary and in hex",
     "int32(-2)", "11111111 11111111 11111111 11111110\nFF FF FF FE", show_bytes<true, 4>},
    {"int64", "x", kPromotedVoid, "prints x as 64 signed bits, in binary and in hex",
     "int64(-2)", "11111111 11111111 11111111 11111111 11111111 11111111 11111111 11111\\\n110\n"
     "FF FF FF FF FF FF FF FE", show_bytes<true, 8>},
    {"intn", "x,bytes", kPromotedVoid, "prints x as signed bytes, in binary and in hex",
     "intn(-2,3)", "11111111 11111111 11111110\nFF FF FE", show_bytes<true, kGiven>},

    {"hex_uint", "x,bytes", kPromotedVoid, "prints the low bytes of x in base 16",
     "hex_uint(255,2)", "00 FF", [](const Call& c) { return show_low_bytes(c, 16); }},
    {"binary_uint", "x,bytes", kPromotedVoid, "prints the low bytes of x in base 2",
     "binary_uint(5,1)", "00000101", [](const Call& c) { return show_low_bytes(c, 2); }},
    {"output_uint", "x,bytes", kPromotedVoid, "prints the low bytes of x in obase",
     "output_uint(51300,2)", "200 100",
     [](const Call& c) { return show_low_bytes(c, c.obase()); }},
    {"output_byte", "x,i", kPromotedVoid, "prints byte i of x in obase, with no newline; byte 0 is the lowest",
     "output_byte(51300,1); print \"\\n\"", "200", output_byte},
};
// clang-format on

}  // namespace

std::span<const Builtin> printing_functions() {
  return kFunctions;
}

}  // namespace bc::builtins
