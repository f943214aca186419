// Matches each call with the function that will answer it.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "builtins/resolve_call.h"
#include "check/candidates.h"
#include "check/findings.h"
#include "syntax/ast.h"
#include "syntax/names.h"

namespace bc::check {

class Calls {
 public:
  Calls(const Configuration& configuration, const syntax::Names& names, const syntax::Tree& tree,
        Findings& findings)
      : configuration_(configuration), names_(names), tree_(tree), findings_(findings) {}

  void define(const syntax::Node& signature, bool is_void);
  // For a definition whose header could not be read. No call to it is judged.
  void define_unreadable(syntax::NameId name);
  // `caller` is none at top level.
  void call(const syntax::Node& call, bool uses_value, std::optional<syntax::NameId> caller);

  bool is_users_function(syntax::NameId name) const {
    return name < functions_.size() && functions_[name].is_defined;
  }
  bool is_defined_once(syntax::NameId name) const {
    return is_users_function(name) && !functions_[name].is_redefined;
  }
  // For a function that assigns ibase. Those that call it, now or later, may then change it too.
  void note_change_of_base(syntax::NameId name);
  // For one of the user's functions.
  bool changes_base(syntax::NameId name) const { return functions_[name].changes_base; }
  bool may_fill_arrays(syntax::NameId name) const {
    return !is_users_function(name) || functions_[name].takes_references;
  }
  // Judges the calls that had to wait. Returns, by name, the functions that top-level code can reach.
  std::vector<bool> finish();

 private:
  using ShapeId = syntax::NameId;
  struct Form {
    ShapeId shape = 0;
    bool is_void = false;
    bool operator==(const Form&) const = default;
  };
  struct Function {
    // Of the latest definition, if that could be read.
    std::optional<Form> form;
    bool is_defined = false;
    // Its definitions do not all have one form.
    bool is_ambiguous = false;
    bool is_redefined = false;
    bool changes_base = false;
    bool takes_references = false;
    bool is_called_at_top_level = false;
    // Of the first definition.
    std::uint32_t line = 0;
    std::string_view file;
    std::vector<syntax::NameId> callees;
    std::vector<syntax::NameId> callers;
  };
  struct Waiting {
    Place place;
    syntax::NameId callee;
    ShapeId shape;
    std::optional<syntax::NameId> caller;
    bool uses_value;
    bool fits_builtin;
  };

  Function& function(syntax::NameId name);
  ShapeId shape_of(syntax::NodeId list);
  std::string mismatch(const builtins::WrittenCall& call, Form form) const;
  void report(const Place& place, builtins::ResolvedCall verdict);
  void judge_waiting(const Waiting& waiting, bool may_run, Candidates& near_names);
  std::vector<bool> reachable() const;

  const Configuration& configuration_;
  const syntax::Names& names_;
  const syntax::Tree& tree_;
  Findings& findings_;
  // As in ir::CallSite.
  syntax::Names shapes_;
  std::deque<Function> functions_;
  std::deque<Waiting> waiting_;
};

}  // namespace bc::check
