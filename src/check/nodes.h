// The small questions about a node that several rules ask. Each takes a bounded time, however large the tree.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "check/test.h"
#include "syntax/walk.h"

namespace bc::check {

bool is_setting(const syntax::Node& node, syntax::SettingName which);
bool is_unary(const syntax::Node& node, syntax::UnaryOperator op);
// What a Binary or an Update does.
std::optional<syntax::Binary> operation_of(const syntax::Node& node);
bool is_operation(const syntax::Node& node, syntax::Arithmetic op);
// The variable or array that the node names.
std::optional<Symbol> symbol_of(const syntax::Node& node);

// The end of a subtree, which for any that a person wrote is all of it.
std::span<const syntax::Node> nearby(const syntax::Tree& tree, syntax::NodeId root);
// The variable that a loop steps.
std::optional<syntax::NameId> counter_of(const syntax::Tree& tree, const syntax::Node& loop);

// A letter for each argument or parameter: `a` for an array, and `n` for a value.
std::string shape_of(const syntax::Tree& tree, syntax::NodeId list);
// Whether the node is 1/0, or 0/0 or -1/0.
bool is_one_over_zero(const syntax::Tree& tree, const SourceText& text, const syntax::Node& node);

// Empty for a node that is no Number.
std::string_view digits_of(const SourceText& text, const syntax::Node& node);
// An expression as its author might have written it, or "..." if it is too long to quote.
std::string spelling(const Site& site, syntax::NodeId id);
// The same, with the parentheses that it stands in.
std::string operand_spelling(const Site& site, syntax::NodeId id);

// A number in the text, perhaps with signs, whose value waits for a base.
class Constant {
 public:
  Constant(const syntax::Tree& tree, const SourceText& text, syntax::NodeId id);

  // False for any other expression, and for a very long number.
  bool exists() const { return !digits_.empty(); }
  std::optional<Value> value(unsigned base, const Configuration& configuration) const;

 private:
  std::string digits_;
  bool is_negative_ = false;
};

}  // namespace bc::check
