// Hints at a negative argument of a bit function. It takes the absolute value, where C takes two's
// complement.
//
//   bad:   band(-256, 0x1234)
//   good:  band(s2u(-256), 0x1234)
#include <algorithm>
#include <vector>

#include "builtins/builtins.h"
#include "check/advice.h"
#include "check/nodes.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test dropped_sign(const Site& site) {
  const NameId id = site.form<Call>().name;
  const std::string& name = site.name(id);
  const bool takes_two = is_one_of(name, {"band", "bor", "bxor"});
  const bool takes_one = is_one_of(std::string_view(name).substr(0, 4),
                                   {"bshl", "bshr", "bnot", "brev", "bmod", "brol", "bror"});
  const std::vector<NodeId> list = items<List>(site.tree, site.form<Call>().arguments);
  if (!(takes_one || takes_two) || builtins::builtins_named(name).empty() || list.empty()) return {};
  return depends([&name, id, takes_two, first = spelling(site, list.front()),
                  last = spelling(site, list.back())](const Facts& facts) -> Verdict {
    const bool is_first = facts.left->is_negative();
    if (facts.definitions.is_users_function(id) || !(is_first || (takes_two && facts.right->is_negative())))
      return {};
    const std::string call = offer("s2u(" + (is_first ? first : last) + ")", facts.configuration);
    return {name + " drops the sign of a negative number" +
                (call.empty() ? "" : "; for two's complement write " + call),
            Severity::Hint};
  });
}

}  // namespace bc::check::rules
