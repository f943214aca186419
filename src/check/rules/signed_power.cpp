// Hints at an even power of a number with a minus sign. The sign binds first, so -2^2 is 4.
//
//   bad:   -2 ^ 2
//   good:  (-2) ^ 2
//   good:  -2 ^ 3
#include "check/nodes.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test signed_power(const Site& site) {
  const Binary& power = site.form<Binary>();
  const Node& base = site.tree[power.left];
  if (power.op != Arithmetic::Power || !is_unary(base, UnaryOperator::Negate) ||
      base.has(Node::kParenthesized))
    return {};
  const std::string cure = "-(" + operand_spelling(site, base.as<Unary>()->operand) + "^" +
                           operand_spelling(site, power.right) + ")";
  return depends([cure](const Facts& facts) -> Verdict {
    if (facts.right->to_integer().value_or(1) % 2 != 0 || facts.left->is_zero()) return {};
    return {"the sign binds before ^, so the power is positive; for a negative one write " + cure,
            Severity::Hint};
  });
}

}  // namespace bc::check::rules
