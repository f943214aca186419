// The instruction set. Variables, arrays, constants and temporaries are all registers of one file, so an
// operand needs no addressing mode and `s += i` is one instruction.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace bc::ir {

// What a pass may assume of an instruction.
enum Trait : std::uint8_t {
  kNoTraits = 0,
  // It gives the same result from the same operands, and has no other effect than perhaps to fail.
  kPure = 1,
  // It neither fails nor has any effect but its result.
  kHarmless = 2,
  kUsesScale = 4,
  // Its result is a whole number that fits a word.
  kGivesWord = 8,
  kReadsArray = 16,
  kWritesArray = 32,
  // It never goes on to the next instruction.
  kLeaves = 64,
};

// This list makes the enum, the dispatch table and the listing. The string gives operands a, b, c:
//   w  a register that is written    r  one that is read    n  the register of an array    j  a jump
//   t  the length of a text, with its offset in the next operand    f  a call site
//   d  a decimal number, in this operand and the next    s  a setting    i  an integer    -  unused
// clang-format off
#define BC_OPCODES(X)                                                                                           \
  X(Move,             "wr-", kPure | kHarmless)   /* a = b                                                   */ \
  X(Merge,            "wr-", kHarmless)           /* the same, where another path has written a too          */ \
  X(Integer,          "wi-", kHarmless)           /* a = the integer b                                       */ \
  X(ShortNumber,      "wd-", kNoTraits)           /* a = these decimal digits, read in the current base      */ \
  X(Number,           "wt-", kNoTraits)           /* a = the number spelt so, read in the current base       */ \
  X(CachedNumber,     "wr-", kNoTraits)           /* the same, spelt in b, and kept until the base changes   */ \
  X(String,           "wt-", kNoTraits)           /* a = this string                                         */ \
  X(Add,              "wrr", kPure)               /* a = b + c                                               */ \
  X(Subtract,         "wrr", kPure)               /* a = b - c                                               */ \
  X(Multiply,         "wrr", kPure | kUsesScale)  /* a = b * c                                               */ \
  X(Divide,           "wrr", kPure | kUsesScale)  /* a = b / c                                               */ \
  X(DivideByConstant, "wrr", kPure | kUsesScale)  /* the same, by way of the reciprocal that follows c       */ \
  X(DivideByOne,      "wr-", kPure | kUsesScale)  /* a = b / 1                                               */ \
  X(Modulo,           "wrr", kPure | kUsesScale)  /* a = b % c                                               */ \
  X(ModuloByConstant, "wrr", kPure | kUsesScale)  /* the same, by way of the reciprocal that follows c       */ \
  X(Power,            "wrr", kUsesScale)          /* a = b ^ c, with a warning if c has a fraction           */ \
  X(Places,           "wrr", kPure)               /* a = b @ c                                               */ \
  X(ShiftLeft,        "wrr", kPure)               /* a = b << c                                              */ \
  X(ShiftRight,       "wrr", kPure)               /* a = b >> c                                              */ \
  X(Less,             "wrr", kPure | kGivesWord)  /* a = b < c                                               */ \
  X(LessEqual,        "wrr", kPure | kGivesWord)  /* a = b <= c                                              */ \
  X(Equal,            "wrr", kPure | kGivesWord)  /* a = b == c                                              */ \
  X(NotEqual,         "wrr", kPure | kGivesWord)  /* a = b != c                                              */ \
  X(Not,              "wr-", kPure | kGivesWord)  /* a = !b                                                  */ \
  X(Negate,           "wr-", kPure)               /* a = -b                                                  */ \
  X(Truncate,         "wr-", kPure)               /* a = b$                                                  */ \
  X(Sqrt,             "wr-", kPure | kUsesScale)  /* a = sqrt(b)                                             */ \
  X(Length,           "wr-", kPure | kGivesWord)  /* a = length(b)                                           */ \
  X(ScaleOf,          "wr-", kPure | kGivesWord)  /* a = scale(b)                                            */ \
  X(LoadElement,      "wnr", kPure | kReadsArray) /* a = b[c]                                                */ \
  X(TouchElement,     "-nr", kReadsArray)         /* the same with no a: checks c, and lengthens the array   */ \
  X(StoreElement,     "rnr", kWritesArray)        /* b[c] = a                                                */ \
  X(AddToElement,     "rnr", kWritesArray)        /* b[c] += a                                               */ \
  X(TakeFromElement,  "rnr", kWritesArray)        /* b[c] -= a                                               */ \
  X(ArrayLength,      "wn-", kGivesWord)          /* a = length(b[])                                         */ \
  X(NewArray,         "w--", kGivesWord)          /* a = an empty array that lasts until the return          */ \
  X(CopyArray,        "wn-", kGivesWord)          /* the same, with the elements of b                        */ \
  X(LoadSetting,      "ws-", kHarmless | kGivesWord) /* a = ibase, obase or history                          */ \
  X(StoreSetting,     "rs-", kNoTraits)           /* that setting, or scale, = a, brought into its range     */ \
  X(StoreScale,       "r--", kNoTraits)           /* scale = a, likewise                                     */ \
  X(Jump,             "--j", kLeaves)             /* go to c                                                 */ \
  X(JumpIfZero,       "r-j", kNoTraits)           /* if a == 0                                               */ \
  X(JumpIfNonZero,    "r-j", kNoTraits)           /* if a != 0                                               */ \
  X(JumpIfLess,       "rrj", kNoTraits)           /* if a < b                                                */ \
  X(JumpIfLessEqual,  "rrj", kNoTraits)           /* if a <= b                                               */ \
  X(JumpIfEqual,      "rrj", kNoTraits)           /* if a == b                                               */ \
  X(JumpIfNotEqual,   "rrj", kNoTraits)           /* if a != b                                               */ \
  X(Enter,            "i--", kNoTraits)           /* count a call, as a instructions                         */ \
  X(Loop,             "i--", kNoTraits)           /* count a round likewise, and if hot optimise             */ \
  X(Label,            "i--", kNoTraits)           /* where jumps to a go; only inside the optimiser          */ \
  X(CheckWords,       "rrr", kNoTraits)           /* stop assuming a word in any of these that holds none    */ \
  X(Call,             "wf-", kNoTraits)           /* a = the result of call b                                */ \
  X(Return,           "r--", kLeaves)             /* return a                                                */ \
  X(RunChain,         "wri", kNoTraits)           /* a = the value of packed chain c, which starts from b    */ \
  X(NextPiece,        "---", kLeaves)             /* unpack and run the chain's next piece, or leave it      */ \
  X(Print,            "r--", kNoTraits)           /* print a, and last = a                                   */ \
  X(PrintLine,        "r--", kNoTraits)           /* the same, and a newline                                 */ \
  X(PrintResult,      "r--", kNoTraits)           /* the same, unless the call just made was to a void one   */ \
  X(PrintText,        "-t-", kNoTraits)           /* print this text                                         */ \
  X(Stream,           "r--", kNoTraits)           /* write a as bytes                                        */ \
  X(Read,             "w--", kNoTraits)           /* a = read()                                              */ \
  X(Random,           "w--", kGivesWord)          /* a = random()                                            */ \
  X(Watch,            "rri", kNoTraits)           /* show a and b to watch c                                 */ \
  X(Halt,             "---", kLeaves)             /* end the program                                         */ \
  X(End,              "---", kLeaves)             /* end the block                                           */

// These have a second form, such as AddWords, for registers that are known to hold whole numbers in words.
#define BC_WORD_FORMS(X)                                                                                        \
  X(Move) X(Add) X(Subtract) X(Multiply) X(Divide) X(DivideByConstant) X(DivideByOne) X(Modulo)                 \
  X(ModuloByConstant) X(Power) X(Less) X(LessEqual) X(Equal) X(NotEqual) X(Not) X(Negate) X(LoadElement)        \
  X(TouchElement) X(StoreElement) X(AddToElement) X(JumpIfZero) X(JumpIfNonZero) X(JumpIfLess)                  \
  X(JumpIfLessEqual) X(JumpIfEqual) X(JumpIfNotEqual)

// Instructions that often follow each other. The first then takes an opcode that runs both, which saves a
// dispatch and means nothing new. The first of a pair is never a jump.
#define BC_PAIRS(X)                                                                                             \
  X(AddWords, JumpIfLessWords) X(AddWords, JumpIfLessEqualWords) X(AddWords, AddWords)                          \
  X(AddWords, LoadElementWords) X(SubtractWords, LoadElementWords) X(MultiplyWords, AddWords)                   \
  X(LoadElementWords, LoadElementWords) X(LoadElementWords, JumpIfLessWords)                                    \
  X(LoadElementWords, JumpIfLessEqualWords) X(StoreElementWords, AddWords)                                      \
  X(ModuloByConstantWords, JumpIfNonZeroWords) X(Multiply, Add)
// clang-format on

enum class Op : std::uint16_t {
#define BC_ENUMERATOR(name, operands, traits) name,
#define BC_WORD_ENUMERATOR(general) general##Words,
#define BC_PAIR_ENUMERATOR(first, second) first##Then##second,
  BC_OPCODES(BC_ENUMERATOR) BC_WORD_FORMS(BC_WORD_ENUMERATOR) BC_PAIRS(BC_PAIR_ENUMERATOR)
#undef BC_PAIR_ENUMERATOR
#undef BC_WORD_ENUMERATOR
#undef BC_ENUMERATOR
};

// Registers and jumps are distances in bytes, which saves the interpreter a shift for each.
using Register = std::uint32_t;
inline constexpr std::uint32_t kRegisterSize = 16;

// A lone digit means the same in every base, so all code shares these. Each is followed by its reciprocal.
inline constexpr std::uint32_t kDigits = 36;
constexpr Register digit_register(std::uint32_t value) {
  return 2 * value * kRegisterSize;
}
inline constexpr Register kZero = digit_register(0);
inline constexpr Register kOne = digit_register(1);
inline constexpr Register kScale = digit_register(kDigits);
inline constexpr Register kLast = kScale + kRegisterSize;
// The variable `seed`, which the random functions share with the program.
inline constexpr Register kSeed = kLast + kRegisterSize;
// Whether a `seed` of 0 is the program's choice. A call that hides `seed` hides this too.
inline constexpr Register kSeedIsSet = kSeed + kRegisterSize;
// For an else on a later line: the depth of the open if whose condition was false, or 0.
inline constexpr Register kFailedIf = kSeedIsSet + kRegisterSize;
// For the hints: whether the program has assigned scale outside its functions.
inline constexpr Register kScaleWasSet = kFailedIf + kRegisterSize;

struct Instruction {
  Op op;
  // The register that holds the scale in force: kScale, or a digit where a change of scale was optimised
  // away.
  std::uint16_t scale;
  std::uint32_t a;
  std::uint32_t b;
  std::uint32_t c;

  // For a jump.
  const Instruction* target() const {
    return reinterpret_cast<const Instruction*>(reinterpret_cast<const char*>(this) +
                                                static_cast<std::int32_t>(c));
  }
};

inline constexpr std::array kOperands{&Instruction::a, &Instruction::b, &Instruction::c};

}  // namespace bc::ir
