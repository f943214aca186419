// Strings, input, and questions about bc itself.
#include <string>

#include "builtins/call.h"
#include "builtins/tables.h"
#include "vm/array.h"
#include "vm/host.h"
#include "vm/io/number_reader.h"

namespace bc::vm {
namespace {

using Call = const BuiltinCall&;

// Zero stands for no byte.
char byte_of(const Value& value) {
  if (value.is_string()) return value.text().empty() ? '\0' : value.text()[0];
  // The base of a limb is a multiple of 256, so the lowest limb decides.
  const Natural whole = DecimalView(value)->whole_part();
  return static_cast<char>(whole.is_zero() ? 0 : whole.limbs()[0] % 256);
}

Value asciify(Call c) {
  const char byte = byte_of(c[0]);
  return Value::from_text({&byte, byte == '\0' ? 0U : 1U});
}

Value asciify_array(Call c) {
  std::string text;
  Value element;
  while (text.size() < c.array->length()) {
    c.array->load(text.size(), element);
    const char byte = byte_of(element);
    if (byte == '\0') break;
    text += byte;
  }
  return Value::from_text(text);
}

// clang-format off
constexpr Builtin kFunctions[] = {
    {"eof", "", kOwn, "1 if only white space is left for read(), as in: while (!eof()) s += read()",
     "", "", [](Call c) { return Value(c.reader.is_at_end(c.context.host.data())); }},
    {"is_string", "x", kBsd, "1 if x is a string, and otherwise 0",
     "is_string(\"a\")", "1", [](Call c) { return Value(c[0].is_string()); }},
    {"is_number", "x", kBsd, "1 if x is a number, and otherwise 0",
     "is_number(\"a\")", "0", [](Call c) { return Value(!c[0].is_string()); }},
    {"asciify", "x", kBsd, "a string of the one byte x, or of the first byte of a string",
     "asciify(65)", "A", asciify},
    {"asciify", "a[]", kBsd, "a string with a byte for each element, up to the first zero",
     "a[0]=72; a[1]=105; asciify(a[])", "Hi", asciify_array},

    {"maxibase", "", kBsd, "the largest ibase", "maxibase()", "36", [](Call) { return Value(kMaxIbase); }},
    {"maxobase", "", kBsd, "the largest obase",
     "maxobase()", "2147483647", [](Call) { return Value(kMaxObase); }},
    {"maxscale", "", kBsd, "the largest scale",
     "maxscale()", "2147483647", [](Call) { return Value(kMaxScale); }},
    {"line_length", "", kBsd, "the length of a wrapped line of output, or 0 if lines are not wrapped",
     "line_length()", "70", [](Call c) { return mathlib::to_value(c.context.configuration.line_length); }},
    {"global_stacks", "", kBsd, "1 if bc was started with -g, and otherwise 0",
     "global_stacks()", "0", [](Call c) { return Value(c.context.configuration.global_stacks); }},
    {"leading_zero", "", kBsd, "1 if bc was started with -z, and otherwise 0",
     "leading_zero()", "0", [](Call c) { return Value(c.context.configuration.leading_zero); }},
};
// clang-format on

}  // namespace

std::span<const Builtin> other_functions() {
  return kFunctions;
}

}  // namespace bc::vm
