// The catalogue of rules. A rule has one name, one test and one text, wherever it is met.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace bc {

// Who asks about a rule.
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
};

// clang-format off
// The test of each ROW is the function of that name in check/rules/, in a file of that name. What a READ
// row finds comes to light as the text is read. Hints are given in this order.
#define BC_RULES(READ, ROW) \
  READ(Syntax,             "syntax",              kCheck) \
  READ(MissingOperand,     "missing-operand",     kCheck) \
  READ(UnknownRule,        "unknown-rule",        kCheck) \
  ROW(Dialect,             "dialect",             kCheck,                          dialect) \
  ROW(Differs,             "differs",             kCheck | kRun,                   differs) \
  ROW(Arguments,           "arguments",           kCheck,                          arguments) \
  ROW(Undefined,           "undefined",           kCheck,                          undefined) \
  ROW(Range,               "range",               kCheck,                          range) \
  ROW(FractionalExponent,  "fractional-exponent", kCheck,                          fractional_exponent) \
  ROW(ExponentBase,        "exponent-base",       kCheck,                          exponent_base) \
  ROW(Unassigned,          "unassigned",          kCheck | kHint | kRun | kStrict, unassigned) \
  ROW(Digit,               "digit",               kCheck | kHint | kRun | kStrict, digit) \
  ROW(BaseOrder,           "base-order",          kCheck | kHint,                  base_order) \
  ROW(NotRestored,         "not-restored",        kCheck,                          not_restored) \
  ROW(Redefined,           "redefined",           kCheck,                          redefined) \
  ROW(Clobbered,           "clobbered",           kCheck,                          clobbered) \
  ROW(EarlyTruncation,     "early-truncation",    kCheck | kHint,                  early_truncation) \
  ROW(ScaleRemainder,      "scale-remainder",     kCheck | kHint | kRun,           scale_remainder) \
  ROW(LateScale,           "late-scale",          kCheck,                          late_scale) \
  ROW(EarlyQuit,           "early-quit",          kCheck,                          early_quit) \
  ROW(AssignedCondition,   "assigned-condition",  kCheck,                          assigned_condition) \
  ROW(MissingAuto,         "missing-auto",        kCheckIfEnabled,                 missing_auto) \
  ROW(Unused,              "unused",              kCheckIfEnabled,                 unused) \
  ROW(SignedPower,         "signed-power",        kHint,                           signed_power) \
  ROW(PowerForXor,         "power-for-xor",       kHint,                           power_for_xor) \
  ROW(DecimalShift,        "decimal-shift",       kHint,                           decimal_shift) \
  ROW(DroppedSign,         "dropped-sign",        kHint,                           dropped_sign) \
  ROW(NoLogarithm,         "no-logarithm",        kHint,                           no_logarithm) \
  ROW(LostDigits,          "lost-digits",         kHint,                           lost_digits)
// clang-format on

enum class Rule : std::uint8_t {
#define ROW(rule, ...) rule,
  BC_RULES(ROW, ROW)
#undef ROW
};

std::string_view name_of(Rule rule);
std::optional<Rule> rule_named(std::string_view name);
// As in "no rule is named unasigned; did you mean unassigned?".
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
  constexpr bool has(Rule rule) const {
    return (bits_ & bit(rule)) != 0;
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
