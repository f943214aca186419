// Finds a power whose constant exponent has a fraction, which ^ drops: 2^.5 is 1.
//
//   bad:   2 ^ .5
//   good:  2 ^ 2.0
#include "check/nodes.h"
#include "check/rules.h"
#include "diagnostics/messages.h"

namespace bc::check::rules {
using namespace syntax;

Test fractional_exponent(const Site& site) {
  if (!is_operation(site.node, Arithmetic::Power)) return {};
  return depends([](const Facts& facts) -> Verdict {
    if (facts.right == nullptr || facts.right->is_whole()) return {};
    return {exponent_has_fraction(!facts.configuration.standard.objects_to(kBsdOnly)), Severity::Warning};
  });
}

}  // namespace bc::check::rules
