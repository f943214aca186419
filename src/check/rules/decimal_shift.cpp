// Hints at << or >> on a whole number. They move the decimal point, where C shifts bits.
//
//   bad:   1 << 4
//   good:  1.5 << 2
#include "check/advice.h"
#include "check/nodes.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test decimal_shift(const Site& site) {
  const Binary shift = *operation_of(site.node);
  const bool is_left = shift.op == Arithmetic::ShiftLeft;
  if (!is_left && shift.op != Arithmetic::ShiftRight) return {};
  const std::string operands = "(" + spelling(site, shift.left) + "," + spelling(site, shift.right) + ")";
  const std::string call = offer((is_left ? "bshl" : "bshr") + operands, site.configuration);
  return depends([is_left, call](const Facts& facts) -> Verdict {
    if (facts.left->scale() != 0 || facts.left->is_zero() || facts.right->is_zero()) return {};
    return {std::string(is_left ? "<<" : ">>") + " moves the decimal point; to shift bits " +
                (call.empty() ? "use a power of 2" : "write " + call),
            Severity::Hint};
  });
}

}  // namespace bc::check::rules
