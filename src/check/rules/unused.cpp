// Finds a parameter or an auto that neither its function nor any that it can call uses. It may be left over,
// or be misspelt where it is used.
//
// It is off by default, since it seldom changes a result.
//
//   bad:   define u(a) { auto spare; return a }
//   bad:   define u(a, b) { return a }
//   good:  define u(rate) { return h(2) } define h(x) { return x * rate }
#include "check/nodes.h"
#include "check/program/outline.h"
#include "check/rules.h"
#include "diagnostics/diagnostic.h"

namespace bc::check::rules {
using namespace syntax;

Test unused(const Site& site) {
  // The root ends the tree, and a parameter comes before the header that starts its function.
  const auto* definition = site.tree[site.tree.size() - 1].as<Definition>();
  if (definition == nullptr) return {};
  const NameId owner = site.tree[definition->header].as<Header>()->name;
  return at_end([&outline = *site.outline, symbol = *symbol_of(site.node), owner](const Facts&) -> Verdict {
    if (outline.may_be_used(symbol, owner)) return {};
    return {abridge(outline.names()[symbol.name]) + (symbol.is_array ? "[]" : "") + " is used neither by " +
            abridge(outline.names()[owner]) + " nor by any function that it calls; remove it"};
  });
}

}  // namespace bc::check::rules
