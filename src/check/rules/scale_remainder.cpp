// Finds % at a scale above 0. It gives what is left after dividing to that many places, so under -l 7%2 is 0.
//
// Any run warns where only --round or --format raised the scale, since the program did not ask for that.
//
//   bad (-l):          n = 7; n % 2
//   bad (--round=2):   7 % 2
//   good (-l):         n = 7; scale = 0; n % 2
#include <functional>

#include "check/advice.h"
#include "check/nodes.h"
#include "check/rules.h"
#include "number/value/arithmetic.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

// Whether the result differs from that at scale 0. Long operands are skipped, so that a hint causes no delay.
bool surprises(const Facts& facts) {
  constexpr std::size_t kMostDigits = 2000;
  const auto digits = [](const Value& value) { return value.length() + value.scale(); };
  if (*facts.scale > kMostDigits || digits(*facts.left) > kMostDigits || digits(*facts.right) > kMostDigits)
    return false;
  Value given;
  Value whole;
  modulo(given, *facts.left, *facts.right, *facts.scale);
  modulo(whole, *facts.left, *facts.right, 0);
  return holds(given, std::not_equal_to(), whole);
}

bool is_whole(const Value* operand) {
  return operand == nullptr || operand->is_whole();
}

}  // namespace

Test scale_remainder(const Site& site) {
  if (site.is_in_function || !is_operation(site.node, Arithmetic::Modulo)) return {};
  if (site.least_reported > Severity::Doubt && !site.configuration.scale_is_for_printing) return {};
  const Binary operation = *operation_of(site.node);
  const std::string call =
      "mod(" + spelling(site, operation.left) + "," + spelling(site, operation.right) + ")";
  return depends([call, least = site.least_reported](const Facts& facts) -> Verdict {
    // Dividing by zero has its own error.
    if (facts.scale.value_or(0) == 0 || (facts.right != nullptr && facts.right->is_zero())) return {};
    const Configuration& configuration = facts.configuration;
    const bool is_unasked = configuration.scale_is_for_printing && !facts.scale_was_chosen &&
                            facts.scale == configuration.initial.scale && is_whole(facts.left) &&
                            is_whole(facts.right);
    if (!is_unasked && facts.is_observed && (least != Severity::Hint || !surprises(facts))) return {};
    const std::string whole = offer(call, configuration);
    const std::string option = configuration.format ? "--format" : "--round";
    return {"% gives what is left after dividing to " + places(*facts.scale) +
                (is_unasked ? ", the scale that " + option + " set" : "") + "; for the whole remainder " +
                (whole.empty() ? "set scale=0 first" : "write " + whole + ", or set scale=0 first"),
            is_unasked ? Severity::Warning : Severity::Doubt};
  });
}

}  // namespace bc::check::rules
