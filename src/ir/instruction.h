// The instruction set. Variables, constants and temporaries are all registers of one file, so an
// operand needs no addressing mode and `s += i` is one instruction.
#pragma once

#include <cstddef>
#include <cstdint>

namespace bc::ir {

// This list makes the enum, the dispatch table and the listing. The string gives operands a, b, c:
//   r register   n array   j jump   i integer   s setting   t string   f call site
//   x the offset of some source text, with its length in the next operand   - unused
// clang-format off
#define BC_OPCODES(X)                                                                             \
  X(Move,             "rr-") /* a = b                                                          */ \
  X(Integer,          "ri-") /* a = the integer b                                              */ \
  X(Literal,          "rx-") /* a = the number in the text, read in the current base           */ \
  X(String,           "rt-") /* a = string b                                                   */ \
  X(AddTerms,         "rx-") /* a = a plus the signed numbers in the text                      */ \
  X(Add,              "rrr") /* a = b + c                                                      */ \
  X(Increment,        "rr-") /* a = b + 1                                                      */ \
  X(Subtract,         "rrr") /* a = b - c                                                      */ \
  X(Decrement,        "rr-") /* a = b - 1                                                      */ \
  X(Multiply,         "rrr") /* a = b * c                                                      */ \
  X(Divide,           "rrr") /* a = b / c                                                      */ \
  X(DivideByConstant, "rrr") /* the same, by way of the reciprocal that follows c              */ \
  X(DivideByOne,      "rr-") /* a = b / 1                                                      */ \
  X(Modulo,           "rrr") /* a = b % c                                                      */ \
  X(ModuloByConstant, "rrr") /* the same, by way of the reciprocal that follows c              */ \
  X(Power,            "rrr") /* a = b ^ c                                                      */ \
  X(Places,           "rrr") /* a = b @ c                                                      */ \
  X(ShiftLeft,        "rrr") /* a = b << c                                                     */ \
  X(ShiftRight,       "rrr") /* a = b >> c                                                     */ \
  X(Less,             "rrr") /* a = b < c                                                      */ \
  X(LessEqual,        "rrr") /* a = b <= c                                                     */ \
  X(Equal,            "rrr") /* a = b == c                                                     */ \
  X(NotEqual,         "rrr") /* a = b != c                                                     */ \
  X(Not,              "rr-") /* a = !b                                                         */ \
  X(Negate,           "rr-") /* a = -b                                                         */ \
  X(Truncate,         "rr-") /* a = b$                                                         */ \
  X(Sqrt,             "rr-") /* a = sqrt(b)                                                    */ \
  X(Length,           "rr-") /* a = length(b)                                                  */ \
  X(ScaleOf,          "rr-") /* a = scale(b)                                                   */ \
  X(LoadElement,      "rnr") /* a = b[c]                                                       */ \
  X(StoreElement,     "rnr") /* b[c] = a                                                       */ \
  X(AddToElement,     "rnr") /* b[c] += a                                                      */ \
  X(TakeFromElement,  "rnr") /* b[c] -= a                                                      */ \
  X(ArrayLength,      "rn-") /* a = length(b[])                                                */ \
  X(LoadSetting,      "rs-") /* a = scale, ibase, obase or history                             */ \
  X(LoadScale,        "r--") /* a = scale                                                      */ \
  X(StoreSetting,     "rs-") /* that setting = a, brought into its range                       */ \
  X(StoreScale,       "r--") /* scale = a                                                      */ \
  X(Jump,             "--j") /* go to c                                                        */ \
  X(JumpIfZero,       "r-j") /* if a == 0                                                      */ \
  X(JumpIfNonZero,    "r-j") /* if a != 0                                                      */ \
  X(JumpIfLess,       "rrj") /* if a < b                                                       */ \
  X(JumpIfLessEqual,  "rrj") /* if a <= b                                                      */ \
  X(JumpIfEqual,      "rrj") /* if a == b                                                      */ \
  X(JumpIfNotEqual,   "rrj") /* if a != b                                                      */ \
  X(Call,             "rf-") /* a = the result of call b                                       */ \
  X(Return,           "r--") /* return a                                                       */ \
  X(Print,            "r--") /* print a, and last = a                                          */ \
  X(PrintLine,        "r--") /* the same, and a newline                                        */ \
  X(PrintResult,      "r--") /* the same, unless the call just made was to a void function     */ \
  X(PrintText,        "-t-") /* print string b                                                 */ \
  X(Stream,           "r--") /* write a as bytes                                               */ \
  X(Read,             "r--") /* a = read()                                                     */ \
  X(Random,           "r--") /* a = random()                                                   */ \
  X(WarnOfCapitalE,   "-x-") /* in base ten, warn that the E of this number is a digit         */ \
  X(WarnOfHexName,    "-x-") /* in base 16, warn that this never-assigned name is no number    */ \
  X(WarnOfLargeDigit, "-x-") /* warn if this number has a digit too large for the base         */ \
  X(Watch,            "---") /* show the host some operands, then become what it replaced      */ \
  X(Halt,             "---") /* end the program                                                */ \
  X(End,              "---") /* end the block                                                  */

// Instructions that often follow each other. The first then takes an opcode that runs both, which saves a
// dispatch and means nothing new. The first of a pair is never a jump.
#define BC_PAIRS(X)                                                                                        \
  X(Move, Move) X(Move, Call) X(Move, Subtract) X(Move, Decrement) X(Move, Jump) X(Add, Add)               \
  X(Add, Increment) X(Add, Return) X(Add, Call) X(Add, JumpIfLess) X(Add, JumpIfLessEqual) X(Add, Jump)    \
  X(Increment, JumpIfLess) X(Increment, JumpIfLessEqual) X(Increment, JumpIfNotEqual)                      \
  X(Increment, LoadElement) X(Increment, Increment) X(Subtract, Call) X(Subtract, LoadElement)             \
  X(Decrement, Call) X(Decrement, JumpIfLess) X(Decrement, JumpIfLessEqual) X(Decrement, LoadElement)      \
  X(Multiply, Add) X(Multiply, Subtract) X(Multiply, Multiply) X(Multiply, Increment) X(Multiply, Divide)  \
  X(Multiply, Modulo) X(Divide, Add) X(DivideByConstant, Jump) X(DivideByOne, StoreScale)                  \
  X(Modulo, JumpIfZero) X(Modulo, JumpIfNonZero) X(ModuloByConstant, Add) X(ModuloByConstant, Multiply)    \
  X(ModuloByConstant, JumpIfZero) X(ModuloByConstant, JumpIfNonZero) X(LoadElement, LoadElement)           \
  X(LoadElement, Add) X(LoadElement, StoreElement) X(LoadElement, AddToElement) X(LoadElement, JumpIfZero) \
  X(LoadElement, JumpIfNonZero) X(LoadElement, JumpIfLess) X(LoadElement, JumpIfLessEqual)                 \
  X(StoreElement, Add) X(StoreElement, Increment) X(LoadScale, StoreScale) X(StoreScale, Return)           \
  X(Multiply, JumpIfLess) X(Multiply, JumpIfLessEqual) X(Multiply, ModuloByConstant) X(Negate, Return)     \
  X(DivideByConstant, JumpIfNonZero) X(DivideByConstant, Add) X(DivideByConstant, DivideByConstant)        \
  X(Add, DivideByConstant) X(Subtract, Add) X(Subtract, Multiply) X(Add, Multiply) X(Move, JumpIfNonZero)
// clang-format on

enum class Op : std::uint32_t {
#define BC_ENUMERATOR(name, operands) name,
#define BC_PAIR_ENUMERATOR(first, second) first##Then##second,
  BC_OPCODES(BC_ENUMERATOR) BC_PAIRS(BC_PAIR_ENUMERATOR)
#undef BC_PAIR_ENUMERATOR
#undef BC_ENUMERATOR
};

enum class Setting : std::uint32_t { Scale, Ibase, Obase, History };

// Registers and jumps are distances in bytes, which saves the interpreter a shift for each.
using Register = std::uint32_t;
inline constexpr std::uint32_t kRegisterSize = 16;

struct Instruction {
  Op op;
  std::uint32_t a;
  std::uint32_t b;
  std::uint32_t c;

  // For a jump.
  const Instruction* target() const {
    return reinterpret_cast<const Instruction*>(reinterpret_cast<const char*>(this) +
                                                static_cast<std::int32_t>(c));
  }
  void aim(const Instruction* target) {
    c = static_cast<std::uint32_t>((target - this) * sizeof(Instruction));
  }
};

}  // namespace bc::ir
