// The one way to look on while a program runs. Hints, the warnings about numbers, and --strict all use it.
#pragma once

#include <memory>
#include <string>

#include "dialect/configuration.h"
#include "number/value/value.h"
#include "syntax/ast.h"

namespace bc::ir {

// The calls in progress.
class Scope {
 public:
  virtual ~Scope() = default;
  // Whether the variable is a parameter or an auto of one of them. It takes time by their depth.
  virtual bool is_local(syntax::NameId variable) const = 0;
};

// What a watch is shown, just before its node acts. An operand may be a string, and the node may yet fail.
//   Variable                     its value, as `left`
//   Element                      its subscript, as `left`
//   Unary, Assign                the operand or the new value, as `left`
//   Binary, Comparison, Update   both operands
//   Step                         the old value, as `left`
//   Call                         its first two arguments that are no arrays
struct Observation {
  const Value& left;
  const Value& right;
  const Settings& settings;
  // The base of the numbers here: in a function, the ibase of its call.
  unsigned base;
  // Whether the program has assigned scale outside its functions. Options do not count.
  bool scale_was_set;
  const Scope& scope;
};

class Watch {
 public:
  virtual ~Watch() = default;
  // Returns a runtime warning, or nothing. It may throw RuntimeError.
  virtual std::string observe(const Observation& seen) = 0;

  // Once set, the watch is shown nothing more, and optimised code leaves it out.
  bool is_spent = false;
};

struct WatchSite {
  const syntax::Tree& tree;
  const SourceText& text;
  const syntax::Node& node;
  bool is_in_function;
  // The node is, or assigns, a variable of that function's own.
  bool is_local;
  // The tree and the text last for as long as the code can run. They do not for a function, or for a piece
  // of a compiled chain, whose last node has no parent yet.
  bool tree_lasts;
};

// Lowering offers it each Number, each Variable that is read, and the other nodes that an Observation names.
class Watcher {
 public:
  virtual ~Watcher() = default;
  // Null to leave the node unwatched. Several nodes may share a watch.
  virtual std::shared_ptr<Watch> watch(const WatchSite& site) = 0;

  // Unless this is set, only variables outside functions and numbers that are not plain are offered, so that
  // an ordinary script pays next to nothing.
  bool wants_every_node = false;
};

}  // namespace bc::ir
