#include "check/calls.h"

#include <algorithm>
#include <utility>

#include "syntax/walk.h"

namespace bc::check {
namespace {

using namespace syntax;

// A call to one of POSIX's six that is read before the user defines the name stays with the library.
bool is_bound_when_read(const builtins::WrittenCall& call, const Configuration& configuration) {
  const std::span<const builtins::Builtin> forms = builtins::builtins_named(call.name);
  return configuration.math_library && !forms.empty() && forms[0].kind.dialects.has(Dialect::Posix);
}

// BSD bc reserves the names of the functions that it has without -l.
bool is_reserved(const builtins::WrittenCall& call, const Configuration& configuration) {
  return configuration.standard.enforces(Dialect::Bsd) &&
         std::ranges::any_of(builtins::builtins_named(call.name), [&](const builtins::Builtin& form) {
           return form.kind.dialects.has(Dialect::Bsd) && !form.needs_library(configuration);
         });
}

}  // namespace

Calls::Function& Calls::function(NameId name) {
  if (name >= functions_.size()) functions_.resize(name + 1);
  return functions_[name];
}

Calls::ShapeId Calls::shape_of(syntax::NodeId list) {
  std::string shape;
  for (const syntax::NodeId id : items<List>(tree_, list)) {
    const auto* local = tree_[id].as<Local>();
    shape +=
        tree_[id].is<ArrayArgument>() || (local != nullptr && local->kind != LocalKind::Variable) ? 'a' : 'n';
  }
  return shapes_.intern(shape);
}

void Calls::define(const Node& signature, bool is_void) {
  Function& defined = function(signature.as<Header>()->name);
  const Calls::Form form{shape_of(signature.as<Header>()->parameters), is_void};
  if (defined.is_defined) {
    defined.is_redefined = true;
    defined.is_ambiguous = defined.is_ambiguous || defined.form != form;
  } else {
    const Location where = findings_.locate(signature.offset);
    defined.file = where.file;
    defined.line = where.line;
  }
  defined.is_defined = true;
  defined.form = form;
  for (const Node& node : tree_) {
    if (node.is<Local>() && node.as<Local>()->kind == LocalKind::ArrayReference)
      defined.takes_references = true;
  }
}

void Calls::define_unreadable(NameId name) {
  Function& defined = function(name);
  defined.form.reset();
  defined.is_defined = defined.is_ambiguous = defined.takes_references = true;
}

void Calls::note_change_of_base(NameId name) {
  if (configuration_.global_stacks) return;
  for (std::vector<NameId> pending{name}; !pending.empty();) {
    Function& changer = function(pending.back());
    pending.pop_back();
    if (std::exchange(changer.changes_base, true)) continue;
    pending.insert(pending.end(), changer.callers.begin(), changer.callers.end());
  }
}

void Calls::call(const Node& call, bool uses_value, std::optional<NameId> caller) {
  Function& callee = function(call.as<syntax::Call>()->name);
  if (caller) {
    function(*caller).callees.push_back(call.as<syntax::Call>()->name);
    callee.callers.push_back(*caller);
    if (callee.changes_base) note_change_of_base(*caller);
  } else {
    callee.is_called_at_top_level = true;
  }
  const ShapeId shape = shape_of(call.as<syntax::Call>()->arguments);
  const builtins::WrittenCall made{names_[call.as<syntax::Call>()->name], shapes_[shape], uses_value};
  bool fits_builtin = false;
  if (callee.is_defined) {
    std::string error = callee.form ? mismatch(made, *callee.form) : "";
    if (error.empty()) return;
    // A later definition may yet suit a call in a function, but a void value is refused as it is read.
    if (!caller || (uses_value && callee.form->is_void)) {
      return findings_.add(findings_.place(call.offset), Level::Error, std::move(error));
    }
  } else {
    builtins::ResolvedCall verdict = builtins::resolve_call(made, configuration_);
    fits_builtin = verdict.error.empty();
    if (fits_builtin && verdict.warning.empty()) return;
    if (caller ? is_bound_when_read(made, configuration_) : !verdict.is_undefined) {
      return report(findings_.place(call.offset), std::move(verdict));
    }
  }
  waiting_.push_back(
      {findings_.place(call.offset), call.as<syntax::Call>()->name, shape, caller, uses_value, fits_builtin});
}

std::string Calls::mismatch(const builtins::WrittenCall& call, Form form) const {
  return builtins::users_call_error(call, shapes_[form.shape], form.is_void);
}

void Calls::report(const Place& place, builtins::ResolvedCall verdict) {
  if (!verdict.error.empty()) return findings_.add(place, Level::Error, std::move(verdict.error));
  if (!verdict.warning.empty()) findings_.add(place, Level::Warning, std::move(verdict.warning));
}

void Calls::judge_waiting(const Waiting& waiting, bool may_run, Candidates& near_names) {
  const Function& callee = functions_[waiting.callee];
  const builtins::WrittenCall made{names_[waiting.callee], shapes_[waiting.shape], waiting.uses_value};
  if (callee.is_defined && !waiting.caller) {
    std::string error = "Function " + abridge(made.name) + " not defined yet. Its definition comes later";
    if (callee.line != 0)
      error.append(", at ").append(callee.file).append(":").append(std::to_string(callee.line));
    return report(waiting.place, {.error = std::move(error)});
  }
  if (callee.is_defined) {
    // A built-in function that fits answers until the definition is read.
    if (callee.is_ambiguous || waiting.fits_builtin) return;
    return report(waiting.place, {.error = mismatch(made, *callee.form)});
  }
  builtins::ResolvedCall verdict = builtins::resolve_call(made, configuration_, near_names.for_one_search());
  // A library may leave a function to another file, and that may be one whose name is built in here.
  const bool may_be_elsewhere = waiting.caller && !configuration_.is_posix() &&
                                !is_reserved(made, configuration_) && (verdict.is_undefined || !may_run);
  if (may_be_elsewhere && !verdict.error.empty()) {
    verdict.warning = std::exchange(verdict.error, {});
    if (!verdict.is_undefined)
      verdict.warning += " (unless another file defines " + std::string(made.name) + ")";
  }
  report(waiting.place, std::move(verdict));
}

std::vector<bool> Calls::reachable() const {
  std::vector<bool> is_reached(names_.size());
  std::vector<NameId> pending;
  for (NameId name = 0; name < functions_.size(); ++name) {
    if (functions_[name].is_called_at_top_level) pending.push_back(name);
  }
  while (!pending.empty()) {
    const NameId name = pending.back();
    pending.pop_back();
    if (is_reached[name]) continue;
    is_reached[name] = true;
    pending.insert(pending.end(), functions_[name].callees.begin(), functions_[name].callees.end());
  }
  return is_reached;
}

std::vector<bool> Calls::finish() {
  std::vector<bool> is_reached = reachable();
  Candidates near_names;
  for (NameId name = 0; name < functions_.size(); ++name) {
    if (functions_[name].is_defined) near_names.add(names_[name]);
  }
  for (; !waiting_.empty(); waiting_.pop_front()) {
    const Waiting& waiting = waiting_.front();
    judge_waiting(waiting, !waiting.caller || is_reached[*waiting.caller], near_names);
  }
  return is_reached;
}

}  // namespace bc::check
