// What a rule is given, and what it gives back.
//
// A rule works in two steps. It looks at a Site, which is a node in its text, and returns a Test unless the
// text alone clears the node. The test is then put to Facts: those that --check can work out, or those that a
// run observes. A test copies what it needs of the site, since the tree may be gone by then.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "check/definitions.h"
#include "dialect/configuration.h"
#include "number/value/value.h"
#include "syntax/ast.h"

namespace bc::check {

class Flow;
class Outline;

enum class Severity : std::uint8_t {
  // Worth telling a person, and no one else.
  Hint,
  // --check warns of it too, and --strict may fail on it.
  Doubt,
  // Hardly anyone means it, so any run may warn.
  Warning,
  Error,
};

struct Site {
  const syntax::Tree& tree;
  const SourceText& text;
  const syntax::Node& node;
  const Configuration& configuration;
  const Definitions& definitions;
  // The lowest severity that will be reported, so that a rule can spare its work.
  Severity least_reported;
  bool is_in_function;
  // The statements before a quit on its line run.
  bool runs_up_to_quit = false;
  // Under --check, the base that the numbers here are known or taken to be in.
  std::optional<unsigned> base{};
  // Under --check, the program up to this node and the state in which it is reached. Null in a run.
  const Outline* outline = nullptr;
  const Flow* flow = nullptr;

  const syntax::Node& parent() const { return tree[node.parent]; }
  const std::string& name(syntax::NameId id) const { return definitions.names()[id]; }
  // For a node that must be of that kind.
  template <typename Kind>
  const Kind& form() const {
    return std::get<Kind>(node.form);
  }
};

struct Facts {
  const Configuration& configuration;
  const Definitions& definitions;
  // The base of the numbers here. Where --check does not know it, it tries several.
  unsigned base;
  std::optional<std::size_t> scale;
  // By the program or by an option, as against the scale that bc starts with.
  bool scale_was_chosen;
  // The operands, as an ir::Observation has them. Null if not known.
  const Value* left;
  const Value* right;
  // A run has seen these, and so knows them all.
  bool is_observed;
};

struct Verdict {
  // Empty if nothing is wrong.
  std::string message{};
  Severity severity = Severity::Doubt;
  // The rule speaks only once of one subject, such as a name.
  std::optional<std::size_t> subject{};

  bool operator==(const Verdict&) const = default;
};

struct Test {
  enum class Needs : std::uint8_t { Nothing, Facts, WholeProgram };
  using Judge = std::function<Verdict(const Facts&)>;

  // Null if there is nothing to test.
  Judge judge;
  Needs needs = Needs::Nothing;
};

// For a fault that the text settles.
inline Test found(Verdict verdict) {
  return {[verdict = std::move(verdict)](const Facts&) { return verdict; }, Test::Needs::Nothing};
}
// For one that depends on the operands, the base or the scale.
inline Test depends(Test::Judge judge) {
  return {std::move(judge), Test::Needs::Facts};
}
// For one that later text may yet clear.
inline Test at_end(Test::Judge judge) {
  return {std::move(judge), Test::Needs::WholeProgram};
}

}  // namespace bc::check
