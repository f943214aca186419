// The dialects of each construct that some bc lacks.
#pragma once

#include <cstdint>

#include "dialect/dialect.h"

namespace bc {

// clang-format off
// Each row is a name, the dialects that have it, and what the others are told. Where GNU bc has words for an
// extension, the message starts with them. {bc} stands for the dialect, and {name} for the name at fault.
#define BC_CONSTRUCTS(ROW) \
  /* What GNU bc and BSD bc both add to POSIX. */ \
  ROW(LongName,        kGnuAndBsd, "multiple letter name - {name}: POSIX names are one letter") \
  ROW(DigitAboveF,     kGnuAndBsd, "Non-standard base in numeric constant: POSIX has no digit above F") \
  ROW(FreeComparison,  kGnuAndBsd, "comparison in expression: POSIX allows one only as the whole condition of " \
                                   "an if, while or for") \
  ROW(And,             kGnuAndBsd, "&& operator is not in {bc}") \
  ROW(Or,              kGnuAndBsd, "|| operator is not in {bc}") \
  ROW(Not,             kGnuAndBsd, "! operator is not in {bc}") \
  ROW(History,         kGnuAndBsd, "History variable: history is not in {bc}") \
  ROW(Last,            kGnuAndBsd, "Last variable: last, or a lone '.', is not in {bc}") \
  ROW(Read,            kGnuAndBsd, "read function is not in {bc}") \
  ROW(Else,            kGnuAndBsd, "else clause in if statement is not in {bc}") \
  ROW(ShortFor,        kGnuAndBsd, "Missing expression in for statement: POSIX needs all three") \
  ROW(Continue,        kGnuAndBsd, "Continue statement: continue is not in {bc}") \
  ROW(Print,           kGnuAndBsd, "print statement is not in {bc}") \
  ROW(Halt,            kGnuAndBsd, "halt statement is not in {bc}") \
  ROW(Limits,          kGnuAndBsd, "limits statement is not in {bc}") \
  ROW(Void,            kGnuAndBsd, "void functions are not in {bc}") \
  ROW(StarReference,   kGnuAndBsd, "Call by variable arrays: an array passed by reference is not in {bc}") \
  ROW(BareReturnValue, kGnuAndBsd, "return expression requires parenthesis: POSIX writes return (x), around " \
                                   "the whole value") \
  ROW(BodyOnNextLine,  kGnuAndBsd, "newline not allowed before the body of an if, while or for in {bc}") \
  ROW(BraceOnNextLine, kGnuAndBsd, "newline not allowed before a function's { in {bc}") \
  ROW(CodeAfterBrace,  kGnuAndBsd, "End of line required: POSIX needs a newline after a function's {") \
  ROW(GapBeforeAuto,   kGnuAndBsd, "Too many end of lines: POSIX needs auto first on the line after a " \
                                   "function's {") \
  ROW(HashComment,     kGnuAndBsd, "# comment is not in {bc}; write /* */") \
  /* GNU bc's own. */ \
  ROW(Random,             kGnuOnly, "random function is not in {bc}") \
  ROW(Warranty,           kGnuOnly, "warranty statement is not in {bc}") \
  ROW(AmpersandReference, kGnuOnly, "Call by variable arrays: an array passed with & is not in {bc}") \
  /* BSD bc's own. */ \
  ROW(Exponent,             kBsdOnly, "exponent notation is not in {bc}; write a power of ten") \
  ROW(Truncate,             kBsdOnly, "$ operator is not in {bc}; divide by 1 at scale 0") \
  ROW(Places,               kBsdOnly, "@ operator is not in {bc}; set scale and divide by 1") \
  ROW(ShiftLeft,            kBsdOnly, "<< operator is not in {bc}; multiply by a power of ten") \
  ROW(ShiftRight,           kBsdOnly, ">> operator is not in {bc}; divide by a power of ten") \
  ROW(ArrayLength,          kBsdOnly, "length of an array is not in {bc}") \
  ROW(StringValue,          kBsdOnly, "a string as a value is not in {bc}") \
  ROW(Stream,               kBsdOnly, "stream statement is not in {bc}") \
  ROW(DetachedElse,         kBsdOnly, "else clause in if statement, after a semicolon or a newline, is not in " \
                                      "{bc}") \
  ROW(EmptyBody,            kBsdOnly, "empty statement as a body is not in {bc}; write {}") \
  ROW(GapBeforeBody,        kBsdOnly, "newline not allowed before the body of an if, while or for: {bc} takes " \
                                      "no blank or comment line there") \
  ROW(GapBeforeBrace,       kBsdOnly, "newline not allowed before a function's {: {bc} takes no blank or " \
                                      "comment line there") \
  ROW(DefineAfterSemicolon, kBsdOnly, "define after a semicolon is not in {bc}; start a new line") \
  ROW(AutoEndedByBrace,     kBsdOnly, "auto list must end in a newline or a semicolon in {bc}") \
  ROW(IndentedDigits,       kBsdOnly, "a blank inside a continued number is not in {bc}") \
  ROW(FormFeed,             kBsdOnly, "form feed or vertical tab is not white space in {bc}") \
  ROW(ReturnAndLineFeed,    kBsdOnly, "carriage return is not a line end in {bc}; save the file with LF line ends") \
  /* POSIX has these, and one of the others does not. */ \
  ROW(EmptyReturnValue,   kPosixAndBsd, "return () is not in {bc}; write return") \
  ROW(DanglingBackslash,  kPosixAndBsd, "a backslash-newline that no digit follows cannot touch a number in " \
                                        "{bc}; put a space before it") \
  ROW(NoFinalNewline,     kPosixAndBsd, "a last line with no newline is an error in {bc}; end the file with one") \
  ROW(WordReservedByBsd,  kPosixAndGnu, "{name} is a reserved word in {bc}; choose another name") \
  /* This bc's own. */ \
  ROW(UnaryPlus,           kNoDialect, "unary plus is not in {bc}; leave it out") \
  ROW(TwoSigns,            kNoDialect, "++ or -- before a number is not in {bc}; put the number and its sign in " \
                                       "parentheses") \
  ROW(BasePrefix,          kNoDialect, "a prefix 0x, 0o or 0b is not in {bc}; set ibase") \
  ROW(SemicolonBeforeAuto, kNoDialect, "a semicolon before auto is not in {bc}") \
  ROW(TypesetCharacter,    kNoDialect, "typeset sign or space is not in {bc}; write it in ASCII") \
  ROW(ByteOrderMark,       kNoDialect, "byte-order mark is not in {bc}; save the file as ASCII or plain UTF-8") \
  ROW(OtherReturn,         kNoDialect, "carriage return is not a line end in {bc}; save the file with LF line ends")
// clang-format on

enum class Construct : std::uint8_t {
#define ROW(name, dialects, objection) name,
  BC_CONSTRUCTS(ROW)
#undef ROW
};

constexpr DialectSet dialects_of(Construct construct) {
  constexpr DialectSet kPosixAndBsd{Dialect::Posix, Dialect::Bsd};
  constexpr DialectSet kPosixAndGnu{Dialect::Posix, Dialect::Gnu};
#define ROW(name, dialects, objection) dialects,
  const DialectSet sets[] = {BC_CONSTRUCTS(ROW)};
#undef ROW
  return sets[static_cast<unsigned>(construct)];
}

}  // namespace bc
