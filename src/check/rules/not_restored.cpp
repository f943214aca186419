// Finds a way out of a function that leaves scale, ibase or obase changed, where another way out puts it
// back. The caller goes on with the wrong one, and its digits are lost far from the cause.
//
// A function that never puts a setting back is taken to set it on purpose.
//
//   bad:   define k(x) { auto s; s = scale; scale = 0; if (x < 0) return 0; x /= 1; scale = s; return x }
//   bad:   define k(x) { scale += 5; if (x) return 1; scale -= 5; return 2 }
//   bad:   define k(x) { auto b; b = obase; obase = 16; if (x) { x; obase = b } }
//   good:  define k(x) { auto s; s = scale; if (x < 0) return 0; scale = 0; x /= 1; scale = s; return x }
//   good:  define k(x) { auto s; s = scale; if (x) scale = 0; x /= 1; if (x) scale = s; return x }
//   good:  define void places(n) { scale = n }
//   good (-g):  define k(x) { scale += 5; if (x) return 1; scale -= 5; return 2 }
#include "check/program/flow.h"
#include "check/rules.h"
#include "diagnostics/diagnostic.h"
#include "vm/setting_range.h"

namespace bc::check::rules {
using namespace syntax;

Test not_restored(const Site& site) {
  const FlowState& state = site.flow->state();
  if (!site.is_in_function || !state.is_reachable || site.configuration.global_stacks) return {};
  std::string settings;
  std::string assignments;
  bool has_copies = true;
  for (const SettingName which : kFollowedSettings) {
    if (!state.is_changed(which) || !site.flow->is_ever_restored(which)) continue;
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
  return found({abridge(site.name(site.outline->current_function())) +
                (site.node.is<Return>() ? " returns" : " ends") + " here without putting back its caller's " +
                settings + "; " + (has_copies ? "write " + assignments : "undo the change") + " first"});
}

}  // namespace bc::check::rules
