// Finds scale first set in the last statement, after a division. It cannot change a result already computed.
//
//   bad:   7 / 2; scale = 2
//   good:  scale = 2; 7 / 2
//   good:  7 / 2; scale = 2; 7 / 2
#include "check/nodes.h"
#include "check/program/flow.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test late_scale(const Site& site) {
  const Outline& outline = *site.outline;
  const bool is_statement =
      !site.is_in_function && site.parent().is<ExpressionStatement>() && site.flow->loops().empty();
  if (!is_statement || !is_setting(site.tree[site.form<Assign>().place], SettingName::Scale)) return {};
  if (outline.has_set_scale() || !outline.has_divided()) return {};
  return at_end([&outline, own_number = outline.statement_count() + 1](const Facts&) -> Verdict {
    if (outline.statement_count() != own_number) return {};
    return {"scale is set after the division, and so does not bear on it; set it first"};
  });
}

}  // namespace bc::check::rules
