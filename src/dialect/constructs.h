// The dialects of each construct that some bc lacks.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "dialect/dialect.h"

namespace bc {

// clang-format off
// Each row is a name, the dialects that have it, and what the others are told. Where GNU bc has words for an
// extension, the message starts with them. {bc} stands for the dialect, and {name} for the name at fault.
#define BC_CONSTRUCTS(ROW) \
  /* What the others all add to POSIX. */ \
  ROW(LongName,        kAllButPosix, "multiple letter name - {name}: POSIX names are one letter") \
  ROW(DigitAboveF,     kAllButPosix, "Non-standard base in numeric constant: POSIX has no digit above F") \
  ROW(FreeComparison,  kAllButPosix, "comparison in expression: POSIX allows one only as the whole condition of " \
                                     "an if, while or for") \
  ROW(And,             kAllButPosix, "&& operator is not in {bc}") \
  ROW(Or,              kAllButPosix, "|| operator is not in {bc}") \
  ROW(Not,             kAllButPosix, "! operator is not in {bc}") \
  ROW(Last,            kAllButPosix, "Last variable: last, or a lone '.', is not in {bc}") \
  ROW(Read,            kAllButPosix, "read function is not in {bc}") \
  ROW(Else,            kAllButPosix, "else clause in if statement is not in {bc}") \
  ROW(ShortFor,        kAllButPosix, "Missing expression in for statement: POSIX needs all three") \
  ROW(Continue,        kAllButPosix, "Continue statement: continue is not in {bc}") \
  ROW(Print,           kAllButPosix, "print statement is not in {bc}") \
  ROW(Halt,            kAllButPosix, "halt statement is not in {bc}") \
  ROW(Limits,          kAllButPosix, "limits statement is not in {bc}") \
  ROW(Void,            kAllButPosix, "void functions are not in {bc}") \
  ROW(StarReference,   kAllButPosix, "Call by variable arrays: an array passed by reference is not in {bc}") \
  ROW(BareReturnValue, kAllButPosix, "return expression requires parenthesis: POSIX writes return (x), around " \
                                     "the whole value") \
  ROW(BodyOnNextLine,  kAllButPosix, "newline not allowed before the body of an if, while or for in {bc}") \
  ROW(BraceOnNextLine, kAllButPosix, "newline not allowed before a function's { in {bc}") \
  ROW(CodeAfterBrace,  kAllButPosix, "End of line required: POSIX needs a newline after a function's {") \
  ROW(GapBeforeAuto,   kAllButPosix, "Too many end of lines: POSIX needs auto first on the line after a " \
                                     "function's {") \
  ROW(HashComment,     kAllButPosix, "# comment is not in {bc}; write /* */") \
  /* GNU bc's own, which the others mostly lack. */ \
  ROW(History,            kGnuAndBsd, "History variable: history is not in {bc}") \
  ROW(Random,             kGnuOnly,   "random function is not in {bc}") \
  ROW(Warranty,           kGnuOnly,   "warranty statement is not in {bc}") \
  ROW(AmpersandReference, kGnuOnly,   "Call by variable arrays: an array passed with & is not in {bc}") \
  /* BSD bc's own. */ \
  ROW(Exponent,             kBsdOnly, "exponent notation is not in {bc}; write a power of ten") \
  ROW(Truncate,             kBsdOnly, "$ operator is not in {bc}; divide by 1 at scale 0") \
  ROW(Places,               kBsdOnly, "@ operator is not in {bc}; set scale and divide by 1") \
  ROW(ShiftLeft,            kBsdOnly, "<< operator is not in {bc}; multiply by a power of ten") \
  ROW(ShiftRight,           kBsdOnly, ">> operator is not in {bc}; divide by a power of ten") \
  ROW(StringValue,          kBsdOnly, "a string as a value is not in {bc}") \
  ROW(Stream,               kBsdOnly, "stream statement is not in {bc}") \
  ROW(DetachedElse,         kBsdOnly, "else clause in if statement, after a semicolon or a newline, is not in " \
                                      "{bc}") \
  ROW(MissingBody,          kBsdOnly, "empty statement as a body is not in {bc} before } or else; write {}") \
  ROW(GapBeforeBody,        kBsdOnly, "newline not allowed before the body of an if, while or for: {bc} takes " \
                                      "no blank or comment line there") \
  ROW(GapBeforeBrace,       kBsdOnly, "newline not allowed before a function's {: {bc} takes no blank or " \
                                      "comment line there") \
  ROW(AutoEndedByBrace,     kBsdOnly, "auto list must end in a newline or a semicolon in {bc}") \
  ROW(NewlineInCall,        kBsdOnly, "a newline between arguments is not in {bc}; put a backslash before it") \
  ROW(IndentedDigits,       kBsdOnly, "a blank inside a continued number is not in {bc}") \
  ROW(FormFeed,             kBsdOnly, "form feed or vertical tab is not white space in {bc}") \
  /* BusyBox bc shares these with it. */ \
  ROW(ArrayLength,          kBsdAndBusybox, "length of an array is not in {bc}") \
  ROW(EmptyBody,            kBsdAndBusybox, "empty statement as a body is not in {bc}; write {}") \
  ROW(DefineAfterSemicolon, kBsdAndBusybox, "define after a semicolon is not in {bc}; start a new line") \
  ROW(ReturnAndLineFeed,    kBsdAndBusybox, "carriage return is not a line end in {bc}; save the file with LF line " \
                                            "ends") \
  /* What only one or two fail on. */ \
  ROW(DanglingBackslash,   all_but({Gnu}), "a backslash-newline that no digit follows cannot touch a number in " \
                                           "{bc}; put a space before it") \
  ROW(NoFinalNewline,      all_but({Gnu}), "a last line with no newline is an error in {bc}; end the file with one") \
  ROW(WordReservedByGnu,   all_but({Gnu}), "{name} is a reserved word in {bc}; choose another name") \
  ROW(WordReservedByBsd,   all_but({Bsd}), "{name} is a reserved word in {bc}; choose another name") \
  ROW(StepAfterCondition,  all_but({Bsd}), "++ or -- straight after a ) is an error in {bc}; put the body in " \
                                           "braces") \
  ROW(EmptyReturnValue,    all_but({Gnu, Busybox}), "return () is not in {bc}; write return") \
  ROW(NegatedNot,          all_but({Bsd, Busybox}), "! after a minus sign is an error in {bc}; subtract from 0") \
  ROW(FractionalExponent,  all_but({Bsd, Busybox}), "a fraction as an exponent is an error in {bc}; the power must " \
                                                    "be whole") \
  ROW(AssignedOperand,     all_but({Busybox}), "an assignment straight after an operator is an error in {bc}; put " \
                                               "it in parentheses") \
  ROW(NoDigitAfterPoint,   all_but({Busybox}), "only 0 to 9 can follow a leading point in {bc}; put a 0 before " \
                                               "the point") \
  ROW(ReturnBeforeElse,    all_but({Busybox}), "return straight before else is an error in {bc}; put it in braces") \
  ROW(CodeAfterDefinition, all_but({Busybox}), "a statement straight after a function's } is an error in {bc}; " \
                                               "start a new line") \
  /* This bc's own. */ \
  ROW(UnaryPlus,           kNoDialect, "unary plus is not in {bc}; leave it out") \
  ROW(TwoSigns,            kNoDialect, "++ or -- before a number is not in {bc}; put the number and its sign in " \
                                       "parentheses") \
  ROW(BasePrefix,          kNoDialect, "a prefix 0x, 0o or 0b is not in {bc}; set ibase") \
  ROW(OperatorAfterString, kNoDialect, "an operator after a string is not in {bc}") \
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
  using enum Dialect;
  constexpr DialectSet kGnuAndBsd{Gnu, Bsd};
  constexpr DialectSet kBsdAndBusybox{Bsd, Busybox};
  const auto all_but = [](DialectSet lacking) { return kEveryDialect.without(lacking); };
#define ROW(name, dialects, objection) dialects,
  const DialectSet sets[] = {BC_CONSTRUCTS(ROW)};
#undef ROW
  return sets[static_cast<unsigned>(construct)];
}

// What the dialects in `lacking` are told of it.
std::string objection_to(Construct construct, DialectSet lacking, std::string_view name);

}  // namespace bc
