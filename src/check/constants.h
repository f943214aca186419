// The faults that show in a program's numbers, as far as the text tells which base they are read in.
#pragma once

#include <functional>
#include <optional>
#include <unordered_set>
#include <vector>

#include "check/findings.h"
#include "dialect/configuration.h"
#include "number/value/value.h"
#include "syntax/ast.h"

namespace bc::check {

class Constants {
 public:
  Constants(const Configuration& configuration, const syntax::Tree& tree, const SourceText& text,
            Findings& findings)
      : configuration_(configuration),
        tree_(tree),
        text_(text),
        findings_(findings),
        base_(configuration.initial.ibase) {}

  // What follows is in this function, or with none at top level.
  void enter(std::optional<syntax::NameId> function);
  void visit(const syntax::Node& node);

  // The base after a top-level statement that only assigns a constant, and assigns it to ibase.
  std::optional<unsigned> base_set_by(syntax::NodeId statement) const;
  // At top level; none if it is not known.
  std::optional<unsigned> base() const { return base_; }
  void set_base(std::optional<unsigned> base) { base_ = base; }
  // For text that could not be read, and that names ibase.
  void expect_any_base();
  // Whether any function may then set it.
  bool has_unread_base() const { return has_unread_base_; }
  // For a call to a function that has been defined.
  void note_call(syntax::NameId callee);

  void finish(const std::vector<bool>& is_called);

 private:
  struct Fault {
    Level level;
    std::string message;
    bool operator==(const Fault&) const = default;
  };
  using Verdict = std::optional<Fault>;
  // A fault in a function, which holds if that is called in the first base, or if there is never another.
  struct Presumed {
    Place place;
    Fault fault;
    syntax::NameId function;
    // Since a library may be meant for another base.
    bool needs_a_call;
  };

  void check_number(Offset offset, std::string_view number);
  void check_divisor(const syntax::Node& node, const syntax::Binary& operation);
  void check_setting(const syntax::Assign& assignment);
  void note_new_base(syntax::NodeId value);
  Verdict rate_setting(syntax::SettingName setting, const Value& value) const;
  void judge(Offset offset, syntax::NodeId operand, const std::function<Verdict(const Value&)>& rate);
  std::optional<Value> constant(syntax::NodeId id, unsigned base) const;

  const Configuration& configuration_;
  const syntax::Tree& tree_;
  const SourceText& text_;
  Findings& findings_;
  std::optional<unsigned> base_;
  std::optional<syntax::NameId> function_;
  bool function_has_branched_ = false;
  bool base_varies_ = false;
  bool has_unread_base_ = false;
  std::unordered_set<syntax::NameId> called_in_first_base_;
  // The number that the latest setting was given, if that has been remarked on.
  const syntax::Node* explained_ = nullptr;
  std::vector<Presumed> presumed_;
};

}  // namespace bc::check
