// Finds the variables and arrays that are read, and that nothing gives a value.
//
// Scope is dynamic, so an assignment, a parameter or an auto anywhere in the program may be the one.
#pragma once

#include <deque>
#include <set>
#include <utility>

#include "check/calls.h"
#include "check/candidates.h"
#include "check/findings.h"

namespace bc::check {

class Variables {
 public:
  Variables(const Configuration& configuration, const syntax::Names& names, const syntax::Tree& tree,
            Findings& findings)
      : configuration_(configuration), names_(names), tree_(tree), findings_(findings) {}

  // An assignment must be visited before its place.
  void visit(const syntax::Node& node, bool is_in_base_sixteen);
  void assign_variable(syntax::NameId name) { assign(name, false); }
  // For a name in text that could not be read.
  void assume_assigned(syntax::NameId name);

  void finish(const Calls& calls);

 private:
  struct Use {
    // Kept only until there is an assignment.
    Place first_read;
    bool is_assigned = false;
    bool is_read_in_base_sixteen = false;
  };

  // A variable and an array may have one name.
  Use& use(syntax::NameId name, bool is_array);
  void assign(syntax::NameId name, bool is_array) { use(name, is_array) = {{}, true, false}; }
  void assign(const syntax::Node& place);
  void read(const syntax::Node& node, syntax::NameId name, bool is_array, bool is_in_base_sixteen);
  void note_call(const syntax::Node& call);
  std::string advice(syntax::NameId name, bool is_array, const Calls& calls, Candidates& near_names);

  const Configuration& configuration_;
  const syntax::Names& names_;
  const syntax::Tree& tree_;
  Findings& findings_;
  std::deque<Use> uses_;
  // An array, and a function that it is passed to.
  std::set<std::pair<syntax::NameId, syntax::NameId>> passed_;
  bool may_draw_numbers_ = false;
};

}  // namespace bc::check
