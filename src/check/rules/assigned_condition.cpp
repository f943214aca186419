// Finds a whole condition that assigns a constant. It goes the same way every time, so == was meant.
//
// Any other = in a condition is usually meant, and so is one in parentheses of its own.
//
//   bad:   if (x = 0) 1
//   good:  while (x = read()) x
#include "check/nodes.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test assigned_condition(const Site& site) {
  const auto [place, value] = site.form<Assign>();
  const bool is_condition =
      condition_of(site.parent()) == site.tree.id_of(site.node) && !site.node.has(Node::kParenthesized);
  if (!is_condition || !Constant(site.tree, site.text, value).exists()) return {};
  return found({"this condition assigns, and so always goes the same way; to compare write " +
                spelling(site, place) + " == " + spelling(site, value)});
}

}  // namespace bc::check::rules
