// Strings, input, ways to fail, and questions about bc itself.
#include <string>

#include "builtins/call.h"
#include "builtins/functions/tables.h"
#include "diagnostics/runtime_error.h"

namespace bc::builtins {
namespace {

// Zero stands for no byte.
char byte_of(const Value& value) {
  if (value.is_string()) return value.text().empty() ? '\0' : value.text()[0];
  // The base of a limb is a multiple of 256, so the lowest limb decides.
  const Natural whole = DecimalView(value)->whole_part();
  return static_cast<char>(whole.is_zero() ? 0 : whole.limbs()[0] % 256);
}

Value asciify(const Call& c) {
  const char byte = byte_of(c[0]);
  return Value::from_text({&byte, byte == '\0' ? 0U : 1U});
}

Value asciify_array(const Call& c) {
  std::string text;
  while (text.size() < c.environment.array_length()) {
    const char byte = byte_of(c.environment.load_element(text.size()));
    if (byte == '\0') break;
    text += byte;
  }
  return Value::from_text(text);
}

Value assert_true(const Call& c) {
  if (!c[0].is_zero()) return {};
  if (c.arguments.size() == 1) throw AssertionFailure("Assertion failed");
  Bytes text;
  convert({.letter = 's'}, c[1], c.configuration(), text);
  // A message ends its own line.
  const std::string_view shown = view(text).substr(0, view(text).find_last_not_of('\n') + 1);
  throw AssertionFailure(std::string("Assertion failed: ").append(shown));
}

Value exit_with(const Call& c) {
  constexpr std::uint64_t kLargestStatus = 255;
  if (c[0].is_negative() || !c[0].is_whole() || c.count(0) > kLargestStatus) {
    throw RuntimeError("exit(n) needs a whole number from 0 to 255");
  }
  throw ExitRequest{static_cast<int>(c.count(0))};
}

// clang-format off
constexpr Builtin kFunctions[] = {
    {"eof", "", kOwn, "1 if only white space is left for read(), as in: while (!eof()) s += read()",
     "", "", [](const Call& c) { return Value(c.environment.is_at_end_of_data()); }},
    {"assert", "x", kOwnVoid, "is a runtime error if x is 0, and bc's final status is then 1",
     "assert(2+2==4); 1", "1", assert_true},
    {"assert", "x,text", kOwnVoid, "does the same, with the text in the message",
     "assert(2+2==4, \"sums are off\"); 1", "1", assert_true},
    {"exit", "n", kOwnVoid, "ends bc with status n, from 0 to 255", "", "", exit_with},

    {"is_string", "x", kBsd, "1 if x is a string, and otherwise 0",
     "is_string(\"a\")", "1", [](const Call& c) { return Value(c[0].is_string()); }},
    {"is_number", "x", kBsd, "1 if x is a number, and otherwise 0",
     "is_number(\"a\")", "0", [](const Call& c) { return Value(!c[0].is_string()); }},
    {"asciify", "x", kBsd, "a string of the one byte x, or of the first byte of a string",
     "asciify(65)", "A", asciify},
    {"asciify", "a[]", kBsd, "a string with a byte for each element, up to the first zero",
     "a[0]=72; a[1]=105; asciify(a[])", "Hi", asciify_array},

    {"maxibase", "", kBsd, "the largest ibase", "maxibase()", "36", [](const Call&) { return Value(kMaxIbase); }},
    {"maxobase", "", kBsd, "the largest obase",
     "maxobase()", "2147483647", [](const Call&) { return Value(kMaxObase); }},
    {"maxscale", "", kBsd, "the largest scale",
     "maxscale()", "2147483647", [](const Call&) { return Value(kMaxScale); }},
    {"line_length", "", kBsd, "the length of a wrapped line of output, or 0 if lines are not wrapped",
     "line_length()", "70", [](const Call& c) { return mathlib::to_value(c.configuration().line_length); }},
    {"global_stacks", "", kBsd, "1 if bc was started with -g, and otherwise 0",
     "global_stacks()", "0", [](const Call& c) { return Value(c.configuration().global_stacks); }},
    {"leading_zero", "", kBsd, "1 if bc was started with -z, and otherwise 0",
     "leading_zero()", "0", [](const Call& c) { return Value(c.configuration().leading_zero); }},
};
// clang-format on

}  // namespace

std::span<const Builtin> other_functions() {
  return kFunctions;
}

}  // namespace bc::builtins
