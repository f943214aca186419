// Finds a call to a built-in function that a dialect lacks, where -w lets it run. The reader finds the rest
// of what a dialect lacks, by dialect/constructs.h.
//
//   bad (-lw):        t(1)
//   bad (--std=gnu):  1e3
//   good (-lw):       s(1) / c(1)
#include "builtins/resolve_call.h"
#include "check/nodes.h"
#include "check/program/outline.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test dialect(const Site& site) {
  const auto [name, list] = site.form<Call>();
  const Outline& outline = *site.outline;
  if (site.configuration.standard.policy != ExtensionPolicy::Warn || outline.is_users_function(name))
    return {};
  if (builtins::builtins_named(site.name(name)).empty()) return {};
  const Verdict verdict{
      builtins::resolve_call({site.name(name), shape_of(site.tree, list), false}, site.configuration)
          .warning};
  if (!site.is_in_function) return found(verdict);
  return at_end([&outline, name = name, verdict](const Facts&) {
    return outline.is_users_function(name) ? Verdict() : verdict;
  });
}

}  // namespace bc::check::rules
