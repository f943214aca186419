// Suggestions for the characters that bc has no use for.
#include "syntax/errors/suggestions.h"

namespace bc::syntax {
namespace {

std::string suggestion_for_bar(const ErrorContext& context) {
  if (!context.may_advise(Construct::Or)) return {};
  if (!context.may_advise(kBsdOnly)) return "'or' is ||";
  if (!context.follows_operand()) return "for an absolute value write abs()";
  return "'or' is ||, and bitwise 'or' is " + call_with_operands("bor", context) + library_note(context);
}

}  // namespace

std::string suggestion_for_character(std::string_view shown, const ErrorContext& context) {
  const auto is_any = [shown](std::initializer_list<std::string_view> characters) {
    return std::ranges::count(characters, shown) != 0;
  };
  if (is_any({"“", "”", "„", "‘", "’", "\\223", "\\224"}))
    return "replace curly quotes by straight ones (\")";
  if (shown == "'") return "strings go in double quotes (\"), and digits are not grouped";
  if (shown == "`") {
    return context.is_typed ? "bc runs no commands"
                            : "the shell did not run this command: use double quotes around it, not single";
  }
  if (is_any({"–", "—", "\\226", "\\227"})) return "for a minus sign write -";
  if (is_any({"·", "⋅", "∙", "✕"})) return "for a product write *";
  if (is_any({"²", "³"})) return shown == "²" ? "for a power write ^2" : "for a power write ^3";
  if (is_any({"≤", "≥", "≠"})) return "the comparisons are <=, >= and !=";
  if (is_any({"€", "£", "¥", "₹"})) return "leave out the currency sign";
  if (shown == "√") return "for a square root write sqrt()";
  if (shown == "π")
    return context.may_advise(kNoDialect) ? "for pi write pi() under -l" : "for pi write 4*a(1) under -l";
  if (shown == "°") {
    return context.may_advise(kBsdOnly) ? "angles are in radians; d2r() converts degrees under -l"
                                        : "angles are in radians; multiply degrees by a(1)/45 under -l";
  }
  if (shown == "|") return suggestion_for_bar(context);
  if (shown == "~" && context.may_advise(kBsdOnly)) return "bitwise 'not' is bnot()" + library_note(context);
  if (shown == "?")
    return context.may_advise(Construct::Else) ? "to choose a value, use if and else"
                                               : "to choose a value, use if";
  if (shown == ":") return "to divide write /, to assign =, and a body goes in braces";
  if (shown == "_") return "a name starts with a letter and is in lower case, and digits are not grouped";
  if (shown == "\\") return "a backslash continues a line only as its last character";
  if (shown == "^@") return "if this is UTF-16, save it as UTF-8";
  if (shown == "^[")
    return "this starts a colour code or a special key; turn colour off where the text came from";
  return {};
}

}  // namespace bc::syntax
