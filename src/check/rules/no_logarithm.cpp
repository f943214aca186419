// Hints at l() of a number that has no logarithm. As in GNU bc, it gives a large negative number and no
// error.
//
//   bad (-l):   l(0)
//   good (-l):  l(2)
#include "check/advice.h"
#include "check/nodes.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test no_logarithm(const Site& site) {
  const Call& call = site.form<Call>();
  if (site.name(call.name) != "l") return {};
  return depends([name = call.name,
                  argument = spelling(site, call.arguments)](const Facts& facts) -> Verdict {
    if (facts.definitions.is_users_function(name) || !(facts.left->is_zero() || facts.left->is_negative()))
      return {};
    const std::string checked = offer("ln(" + argument + ")", facts.configuration);
    return {"only a number above 0 has a logarithm, and l gives 1-10^scale for the rest; " +
                (checked.empty() ? "test for that first" : checked + " makes that an error"),
            Severity::Hint};
  });
}

}  // namespace bc::check::rules
