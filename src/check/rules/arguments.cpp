// Finds a call with the wrong count or kind of arguments, a literal format of printf that does not fit them,
// and the use of a void function's value.
//
// It is an error, except where a run would not fail, or where another file may redefine the function.
//
//   bad:   define f(x) { return x } f(1, 2)
//   bad:   printf("%d of %d", 1)
//   bad:   define k() { x = v(); return 1 } define void v() {}
//   good:  define g() { return abs(1, 2) } define abs(a, b) { return a }
#include <algorithm>
#include <vector>

#include "builtins/format/format.h"
#include "builtins/resolve_call.h"
#include "check/nodes.h"
#include "check/program/outline.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

using builtins::ArgumentKind;
using builtins::Builtin;

// Under -l, a call to s, c, a, l, e or j keeps the library's function even if the user defines it later.
bool is_bound_when_read(std::span<const Builtin> forms, const Configuration& configuration) {
  return configuration.math_library && !forms.empty() && forms[0].kind.dialects.has(Dialect::Posix);
}

// BSD bc reserves the names of the functions that it has without -l.
bool is_reserved(std::span<const Builtin> forms, const Configuration& configuration) {
  return configuration.standard.enforces(Dialect::Bsd) &&
         std::ranges::any_of(forms, [&](const Builtin& form) {
           return form.kind.dialects.has(Dialect::Bsd) && !form.needs_library(configuration);
         });
}

std::string format_misfit(const Site& site) {
  const std::vector<NodeId> list = items<List>(site.tree, site.form<Call>().arguments);
  const Node& format = site.tree[list.front()];
  if (!format.is<String>()) return {};
  std::vector<ArgumentKind> kinds;
  for (const NodeId id : std::span(list).subspan(1)) {
    const Node& argument = site.tree[id];
    kinds.push_back(argument.is<String>()                            ? ArgumentKind::String
                    : argument.is<Variable, Element, Call, Assign>() ? ArgumentKind::Unknown
                                                                     : ArgumentKind::Number);
  }
  return builtins::Format(site.text.slice(format.offset + 1, format.as<String>()->length - 2)).misfit(kinds);
}

// What is wrong with the call if a built-in function answers it; none if no such function is there.
std::optional<std::string> builtin_misfit(const Site& site, const builtins::WrittenCall& call) {
  if (builtins::builtins_named(call.name).empty()) return std::nullopt;
  builtins::ResolvedCall resolved = builtins::resolve_call(call, site.configuration);
  if (resolved.is_undefined) return std::nullopt;
  return resolved.error.empty() && call.name == "printf" ? format_misfit(site) : resolved.error;
}

// In max($list), the shell's variable may hold the missing arguments too, with their commas.
bool may_hide_arguments(const Site& site, const Outline::Function& callee,
                        const builtins::WrittenCall& call) {
  const auto is_unknown = [&](NodeId id) {
    const auto* variable = site.tree[id].as<Variable>();
    return variable != nullptr && site.outline->is_unknown(variable->name);
  };
  if (std::ranges::none_of(items<List>(site.tree, site.form<Call>().arguments), is_unknown)) return false;
  if (callee.signature) return callee.signature->shape.size() > call.shape.size();
  return std::ranges::any_of(builtins::builtins_named(call.name), [&](const Builtin& form) {
    return form.accepts(std::string(call.shape) + 'n');
  });
}

// For a call in a function, once every definition is known.
struct LateCall {
  Verdict operator()(const Facts& facts) const {
    const Outline::Function& callee = outline.function(name);
    const std::string& written = outline.names()[name];
    if (callee.is_defined) {
      if (callee.is_ambiguous || !callee.signature) return {};
      // A run refuses a void value only if the function was defined first, and else gives 0: so a warning.
      return {builtins::users_call_error({written, shape, uses_value}, callee.signature->shape,
                                         callee.signature->is_void),
              shape == callee.signature->shape ? Severity::Warning : Severity::Error};
    }
    if (misfit.empty() || outline.has_unseen_code()) return {};
    const bool is_certain = facts.configuration.is_posix() || written == "printf" ||
                            is_reserved(builtins::builtins_named(written), facts.configuration) ||
                            outline.is_reached(caller).value_or(false);
    if (is_certain) return {misfit, Severity::Error};
    return {misfit + " (unless " + written + " is your own function, from another file)", Severity::Warning,
            name};
  }

  const Outline& outline;
  NameId name;
  NameId caller;
  std::string shape;
  bool uses_value;
  // What is wrong with it as a call of the built-in function.
  std::string misfit;
};

}  // namespace

Test arguments(const Site& site) {
  const NameId name = site.form<Call>().name;
  const Outline& outline = *site.outline;
  const Outline::Function& callee = outline.function(name);
  const std::string shape = shape_of(site.tree, site.form<Call>().arguments);
  const bool uses_value = !site.parent().is<ExpressionStatement>() || site.node.has(Node::kParenthesized);
  const builtins::WrittenCall call{site.name(name), shape, uses_value};
  if (may_hide_arguments(site, callee, call)) return {};
  const auto later = [&](const std::string& misfit) {
    return at_end(LateCall{outline, name, outline.current_function(), shape, uses_value, misfit});
  };

  if (callee.is_defined) {
    const std::string error = callee.signature ? builtins::users_call_error(call, callee.signature->shape,
                                                                            callee.signature->is_void)
                                               : "";
    if (error.empty()) return {};
    // A later definition may yet suit a call in a function, but a void value is refused as it is read.
    return site.is_in_function && !(uses_value && callee.signature->is_void)
               ? later("")
               : found({error, Severity::Error});
  }
  const std::optional<std::string> misfit = builtin_misfit(site, call);
  if (!misfit) return site.is_in_function ? later("") : Test();
  if (misfit->empty() || outline.has_unseen_code()) return {};
  const bool is_final =
      !site.is_in_function || is_bound_when_read(builtins::builtins_named(call.name), site.configuration);
  return is_final ? found({*misfit, Severity::Error}) : later(*misfit);
}

}  // namespace bc::check::rules
