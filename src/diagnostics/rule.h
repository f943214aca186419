// The catalogue of rules. A rule has one name, one test and one text, wherever it is met.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace bc {

// When a rule is tested. The machine also tests a few itself in every run; their texts are in messages.h.
enum Occasion : std::uint8_t {
  kCheck = 1,
  // --check, but only with --enable.
  kCheckIfEnabled = 2,
  // A run that gives hints.
  kHint = 4,
  // Any run, which warns of the cases that hardly anyone means.
  kRun = 8,
  // A run under --strict, which fails on the merely doubtful cases too.
  kStrict = 16,
  kAlways = kCheck | kHint | kRun | kStrict,
};

// clang-format off
// A row is a rule, its name and its occasions. A READ rule is found while the text is read. A ROW also names
// its test, which has a file in check/rules/, and the kinds of node that the test is asked about. Hints are
// given in this order.
#define BC_RULES(READ, ROW) \
  READ(Syntax,            "syntax",              kCheck) \
  READ(MissingOperand,    "missing-operand",     kCheck | kRun) \
  READ(UnknownRule,       "unknown-rule",        kCheck) \
  ROW(Dialect,            "dialect",             kCheck,          dialect, Call) \
  ROW(Arguments,          "arguments",           kCheck,          arguments, Call) \
  ROW(Undefined,          "undefined",           kCheck,          undefined, Call) \
  ROW(Range,              "range",               kCheck,          range, Assign, Element, Binary, Update) \
  ROW(FractionalExponent, "fractional-exponent", kCheck,          fractional_exponent, Binary, Update) \
  ROW(ExponentBase,       "exponent-base",       kCheck,          exponent_base, Number) \
  ROW(Unassigned,         "unassigned",          kAlways,         unassigned, \
      Variable, Element, Update, ArrayArgument, ArrayLength) \
  ROW(Digit,              "digit",               kAlways,         digit, Number) \
  ROW(Differs,            "differs",             kCheck | kRun,   differs, \
      Number, String, Unary, Binary, Comparison, Logical, Assign, Update, Call, List, Quit, Header) \
  ROW(BaseOrder,          "base-order",          kCheck | kHint,  base_order, Assign) \
  ROW(NotRestored,        "not-restored",        kCheck,          not_restored, Return, Definition) \
  ROW(Redefined,          "redefined",           kCheck,          redefined, Header) \
  ROW(Clobbered,          "clobbered",           kCheck,          clobbered, Call) \
  ROW(EarlyTruncation,    "early-truncation",    kCheck | kHint,  early_truncation, Binary) \
  ROW(ScaleRemainder,     "scale-remainder",     kCheck | kHint | kRun, scale_remainder, Binary, Update) \
  ROW(LateScale,          "late-scale",          kCheck,          late_scale, Assign) \
  ROW(EarlyQuit,          "early-quit",          kCheck,          early_quit, Quit) \
  ROW(AssignedCondition,  "assigned-condition",  kCheck,          assigned_condition, Assign) \
  ROW(MissingAuto,        "missing-auto",        kCheckIfEnabled, missing_auto, For) \
  ROW(Unused,             "unused",              kCheckIfEnabled, unused, Local) \
  ROW(SignedPower,        "signed-power",        kHint,           signed_power, Binary) \
  ROW(PowerForXor,        "power-for-xor",       kHint,           power_for_xor, Binary, Update) \
  ROW(DecimalShift,       "decimal-shift",       kHint,           decimal_shift, Binary, Update) \
  ROW(DroppedSign,        "dropped-sign",        kHint,           dropped_sign, Call) \
  ROW(NoLogarithm,        "no-logarithm",        kHint,           no_logarithm, Call) \
  ROW(LostDigits,         "lost-digits",         kHint,           lost_digits, Binary, Update, Unary)
// clang-format on

enum class Rule : std::uint8_t {
#define ROW(rule, ...) rule,
  BC_RULES(ROW, ROW)
#undef ROW
};

std::string_view name_of(Rule rule);
std::optional<Rule> rule_named(std::string_view name);
// As in "no rule is named 'unasigned'; did you mean unassigned?".
std::string unknown_rule_message(std::string_view name);

class RuleSet {
 public:
  // The rules that are met on any of these occasions.
  static constexpr RuleSet met_on(unsigned occasions) {
    RuleSet rules;
#define ROW(rule, name, its_occasions, ...) \
  if (((its_occasions)&occasions) != 0) rules.add(Rule::rule);
    BC_RULES(ROW, ROW)
#undef ROW
    return rules;
  }
  static constexpr RuleSet all() {
    return met_on(~0U);
  }

  constexpr void add(Rule rule) {
    bits_ |= bit(rule);
  }
  constexpr void add(RuleSet others) {
    bits_ |= others.bits_;
  }
  constexpr bool empty() const {
    return bits_ == 0;
  }
  constexpr bool has(Rule rule) const {
    return (bits_ & bit(rule)) != 0;
  }
  constexpr RuleSet within(RuleSet others) const {
    others.bits_ &= bits_;
    return others;
  }
  constexpr RuleSet without(RuleSet others) const {
    others.bits_ = bits_ & ~others.bits_;
    return others;
  }
  // In the order of the catalogue.
  template <typename Visit>
  void for_each(Visit visit) const {
    for (std::uint64_t rest = bits_; rest != 0; rest &= rest - 1) {
      visit(static_cast<Rule>(std::countr_zero(rest)));
    }
  }

 private:
  static constexpr std::uint64_t bit(Rule rule) {
    return std::uint64_t{1} << static_cast<unsigned>(rule);
  }

  std::uint64_t bits_ = 0;
};

// What --enable and --allow have asked for. To allow a rule silences its warnings, and never an error.
struct RuleChoice {
  RuleSet enabled;
  RuleSet allowed;
};

}  // namespace bc
