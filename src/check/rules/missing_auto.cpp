// Finds a for in a function that counts with a name that is not the function's own. It changes the caller's
// variable of that name.
//
// It is off by default, since much working code does this.
//
//   bad:   define k(n) { for (i = 0; i < n; i++) n }
//   good:  define k(n) { auto i; for (i = 0; i < n; i++) n }
#include "check/nodes.h"
#include "check/program/outline.h"
#include "check/rules.h"
#include "diagnostics/diagnostic.h"

namespace bc::check::rules {
using namespace syntax;

Test missing_auto(const Site& site) {
  const std::optional<NameId> counter = site.is_in_function ? counter_of(site.tree, site.node) : std::nullopt;
  if (!counter || site.outline->is_own({*counter, false})) return {};
  const std::string name = abridge(site.name(*counter));
  return found({"this loop counts with the caller's " + name + "; write auto " + name + " in " +
                abridge(site.name(site.outline->current_function()))});
}

}  // namespace bc::check::rules
