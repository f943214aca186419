// Finds a call in a loop to a function that, for want of auto, sets the loop's counter. The loop then ends
// too soon, or never.
//
// A function that reads the counter before it assigns it is taken to change it on purpose.
//
//   bad:   define k(n) { for (i = 0; i < n; i++) n } for (i = 0; i < 3; i++) k(5)
//   good:  define k(n) { auto i; for (i = 0; i < n; i++) n } for (i = 0; i < 3; i++) k(5)
//   good:  define skip() { i = i + 1 } for (i = 0; i < 9; i++) skip()
#include <algorithm>
#include <vector>

#include "check/program/flow.h"
#include "check/rules.h"
#include "diagnostics/diagnostic.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

// Further out than this, neither the loops nor a return are looked for.
constexpr std::size_t kMostLevels = 8;

// Whether the loop is left straight after the call, by return, break or halt.
bool ends_loop(const Site& site) {
  const Node* node = &site.node;
  for (std::size_t level = 0; level < kMostLevels && !node->is<Return, ExpressionStatement, If, While, For>();
       ++level) {
    node = &site.tree[node->parent];
  }
  if (!node->is<ExpressionStatement>()) return node->is<Return>();
  if (site.tree[node->parent].is<Sequence>() &&
      &site.tree[site.tree[node->parent].as<Sequence>()->last] == node) {
    node = &site.tree[node->parent];
  }
  const auto* next = site.tree[node->parent].as<Sequence>();
  return next != nullptr && &site.tree[next->earlier] == node &&
         site.tree[next->last].is<Return, Break, Halt>();
}

}  // namespace

Test clobbered(const Site& site) {
  const std::span<const Flow::Loop> loops = site.flow->loops();
  std::vector<NameId> counters;
  for (const Flow::Loop& loop : loops.last(std::min(loops.size(), kMostLevels))) {
    if (loop.counter) counters.push_back(*loop.counter);
  }
  if (counters.empty() || ends_loop(site)) return {};
  return at_end(
      [&outline = *site.outline, callee = site.form<Call>().name, counters](const Facts&) -> Verdict {
        const auto name = [&](NameId id) { return abridge(outline.names()[id]); };
        for (const NameId counter : counters) {
          const std::optional<NameId> culprit = outline.find_overwriter({counter, false}, callee);
          if (!culprit) continue;
          return {"this call of " + name(callee) + " sets the loop's counter " + name(counter) +
                  "; write auto " + name(counter) + " in " + name(*culprit)};
        }
        return {};
      });
}

}  // namespace bc::check::rules
