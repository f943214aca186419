// Finds a call to a function that is not defined, or at top level not yet. Each name is reported once.
//
// Inside a function it is only a warning, since a library may leave the definition to another file.
//
//   bad:   sqaure(2)
//   bad:   f(1); define f(x) { return x }
//   bad:   define g(x) { return h(x) }
//   good:  define g(x) { return h(x) } define h(x) { return x } g(1)
#include <algorithm>
#include <vector>

#include "builtins/resolve_call.h"
#include "check/nodes.h"
#include "check/program/outline.h"
#include "check/rules.h"
#include "diagnostics/diagnostic.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

bool is_built_in(std::string_view name, const Configuration& configuration) {
  return std::ranges::any_of(builtins::builtins_named(name),
                             [&](const builtins::Builtin& form) { return form.is_available(configuration); });
}

std::string not_defined(const builtins::WrittenCall& call, const Outline& outline,
                        const Configuration& configuration) {
  std::vector<std::string_view> candidates;
  if (outline.may_seek_near_name()) {
    for (NameId name = 0; name < outline.names().size(); ++name) {
      if (outline.is_users_function(name)) candidates.push_back(outline.names()[name]);
    }
  }
  return builtins::resolve_call(call, configuration, candidates).error;
}

}  // namespace

Test undefined(const Site& site) {
  const NameId name = site.form<Call>().name;
  const Outline& outline = *site.outline;
  const Outline::Function& so_far = outline.function(name);
  const bool is_first = site.is_in_function ? so_far.callers.empty() : so_far.latest_top_level_call == 0;
  if (!is_first || so_far.is_defined || outline.is_unknown(name) ||
      is_built_in(site.name(name), site.configuration))
    return {};

  return at_end([&outline, name, shape = shape_of(site.tree, site.form<Call>().arguments),
                 is_in_function = site.is_in_function](const Facts& facts) -> Verdict {
    const Outline::Function& callee = outline.function(name);
    // If the name is also called at top level, it is reported there.
    const bool is_settled = is_in_function && (callee.is_defined || callee.latest_top_level_call != 0);
    if (is_settled || outline.has_unseen_code()) return {};
    const std::string& written = outline.names()[name];
    if (!callee.is_defined) {
      const std::string message = not_defined({written, shape, false}, outline, facts.configuration);
      if (!is_in_function || facts.configuration.is_posix()) return {message, Severity::Error};
      return {message + " (if another file defines it, name that file too)", Severity::Warning};
    }
    const Location& later = callee.defined_at;
    return {"Function " + abridge(written) + " not defined yet. Its definition comes later" +
                (later.line != 0 ? ", at " + std::string(later.file) + ":" + std::to_string(later.line) : ""),
            Severity::Error};
  });
}

}  // namespace bc::check::rules
