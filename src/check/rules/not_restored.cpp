// Finds a way out of a function that leaves scale, ibase or obase changed, where another way out puts it
// back. The caller goes on with the wrong one, and its digits are lost far from the cause.
//
// A function that never puts a setting back is taken to set it on purpose. One whose last statement is an if
// or a loop that returns a value is taken never to get past it.
//
//   bad:   define k(x) { auto s; s = scale; scale = 0; if (x < 0) return 0; x /= 1; scale = s; return x }
//   bad:   define k(x) { scale += 5; if (x) return 1; scale -= 5; return 2 }
//   bad:   define k(x) { auto b; b = obase; obase = 16; if (x) { x; obase = b } }
//   good:  define k(x) { auto s; s = scale; if (x < 0) return 0; scale = 0; x /= 1; scale = s; return x }
//   good:  define k(x) { auto s; s = scale; if (x) scale = 0; x /= 1; if (x) scale = s; return x }
//   good:  define void places(n) { scale = n }
//   good (-g):  define k(x) { scale += 5; if (x) return 1; scale -= 5; return 2 }
#include <algorithm>

#include "check/nodes.h"
#include "check/program/flow.h"
#include "check/rules.h"
#include "diagnostics/diagnostic.h"
#include "vm/setting_range.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

bool ends_by_returning_a_value(const Tree& tree, const Definition& definition) {
  NodeId last = definition.body;
  while (tree[last].is<Compound, Sequence>())
    last = tree[last].is<Compound>() ? tree[last].as<Compound>()->body : tree[last].as<Sequence>()->last;
  return last != kNoNode && std::ranges::any_of(subtree(tree, last), [](const Node& node) {
           return node.is<Return>() && node.as<Return>()->value != kNoNode;
         });
}

}  // namespace

Test not_restored(const Site& site) {
  const FlowState& state = site.flow->state();
  if (!site.is_in_function || !state.is_reachable || site.configuration.global_stacks) return {};
  if (site.node.is<Definition>() && ends_by_returning_a_value(site.tree, site.form<Definition>())) return {};
  SettingSet left_changed;
  std::string settings;
  std::string assignments;
  bool has_copies = true;
  for (const SettingName which : kFollowedSettings) {
    if (!state.is_changed(which) || !site.flow->is_ever_restored(which)) continue;
    left_changed.set(static_cast<unsigned>(which));
    const std::string_view name = vm::range_of(which, site.configuration).name;
    settings.append(settings.empty() ? "" : " and ").append(name);
    const std::optional<Symbol> copy = state.saved_copy(which);
    has_copies = has_copies && copy && !copy->is_array;
    if (has_copies)
      assignments.append(assignments.empty() ? "" : "; ")
          .append(name)
          .append("=" + abridge(site.name(copy->name)));
  }
  if (settings.empty()) return {};
  const Verdict verdict{abridge(site.name(site.outline->current_function())) +
                        (site.node.is<Return>() ? " returns" : " ends") +
                        " here without putting back its caller's " + settings + "; " +
                        (has_copies ? "write " + assignments : "undo the change") + " first"};
  if (!state.undefined_callee) return found(verdict);
  return at_end(
      [&outline = *site.outline, callee = *state.undefined_callee, left_changed, verdict](const Facts&) {
        const CallEffects& effects = outline.function(callee).effects;
        return effects.never_returns || (left_changed & ~effects.may_restore).none() ? Verdict() : verdict;
      });
}

}  // namespace bc::check::rules
