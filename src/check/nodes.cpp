#include "check/nodes.h"

#include <algorithm>

#include "diagnostics/diagnostic.h"
#include "diagnostics/runtime_error.h"
#include "ir/numerals.h"
#include "number/value/arithmetic.h"
#include "vm/setting_range.h"

namespace bc::check {
using namespace syntax;

namespace {

// The variable that this steps, as i++, i+=2 and i=i+2 do.
std::optional<NameId> stepped_variable(const Tree& tree, const Node& node) {
  const auto* variable = tree[assigned_place(node)].as<Variable>();
  if (variable == nullptr) return std::nullopt;
  if (const auto* assignment = node.as<Assign>()) {
    const auto* value = tree[assignment->value].as<Binary>();
    if (value == nullptr || symbol_of(tree[value->left]) != Symbol{variable->name, false})
      return std::nullopt;
  }
  return variable->name;
}

std::string bare_spelling(const Site& site, const Node& node) {
  static constexpr const char* kOperators[] = {"+", "-", "*", "/", "%", "^", "@", "<<", ">>"};
  const auto part = [&](NodeId id) { return operand_spelling(site, id); };
  return visit(
      node, [&](const Number&) { return abridge(digits_of(site.text, node)); },
      [&](const Variable& variable) { return abridge(site.name(variable.name)); },
      [&](const Element& element) {
        return abridge(site.name(element.name)) + "[" + part(element.subscript) + "]";
      },
      [&](const Setting& setting) {
        return std::string(vm::range_of(setting.which, site.configuration).name);
      },
      [&](const Last&) { return std::string("last"); }, [&](const Nothing&) { return std::string(); },
      [&](const Call& call) { return abridge(site.name(call.name)) + "(" + part(call.arguments) + ")"; },
      [&](const List& list) { return part(list.earlier) + "," + part(list.last); },
      [&](const Binary& binary) {
        return part(binary.left) + kOperators[static_cast<unsigned>(binary.op)] + part(binary.right);
      },
      [&](const Unary& unary) {
        if (unary.op == UnaryOperator::Sqrt) return "sqrt(" + part(unary.operand) + ")";
        return unary.op == UnaryOperator::Negate ? "-" + part(unary.operand) : "...";
      },
      [](const auto&) { return std::string("..."); });
}

}  // namespace

bool is_setting(const Node& node, SettingName which) {
  return node.is<Setting>() && node.as<Setting>()->which == which;
}

bool is_unary(const Node& node, UnaryOperator op) {
  return node.is<Unary>() && node.as<Unary>()->op == op;
}

std::optional<Binary> operation_of(const Node& node) {
  if (const auto* update = node.as<Update>()) return Binary{update->op, update->place, update->value};
  return node.is<Binary>() ? std::optional(*node.as<Binary>()) : std::nullopt;
}

bool is_operation(const Node& node, Arithmetic op) {
  const std::optional<Binary> operation = operation_of(node);
  return operation && operation->op == op;
}

std::optional<Symbol> symbol_of(const Node& node) {
  using Found = std::optional<Symbol>;
  return visit(
      node,
      [](const Variable& variable) -> Found {
        return Symbol{variable.name, false};
      },
      [](const Local& local) -> Found {
        return Symbol{local.name, local.kind != LocalKind::Variable};
      },
      [](const auto& form) -> Found {
        if constexpr (OneOf<std::decay_t<decltype(form)>, Element, ArrayArgument, ArrayLength>) {
          return Symbol{form.name, true};
        }
        return std::nullopt;
      });
}

std::span<const Node> nearby(const Tree& tree, NodeId root) {
  constexpr std::size_t kMostNodes = 64;
  const std::span<const Node> nodes = subtree(tree, root);
  return nodes.last(std::min(nodes.size(), kMostNodes));
}

std::optional<NameId> counter_of(const Tree& tree, const Node& loop) {
  if (const auto* counted = loop.as<For>(); counted != nullptr && counted->step != kNoNode) {
    for (const Node& node : nearby(tree, counted->step)) {
      if (const std::optional<NameId> name = stepped_variable(tree, node)) return name;
    }
    return std::nullopt;
  }
  // Otherwise it is a variable of the condition that the condition itself steps, or the end of the body.
  const std::span<const Node> condition = nearby(tree, condition_of(loop));
  for (const std::span<const Node> part : {condition, nearby(tree, tree.id_of(loop))}) {
    for (const Node& node : part) {
      const std::optional<NameId> name = stepped_variable(tree, node);
      if (name && std::ranges::count(condition, Symbol{*name, false}, symbol_of) != 0) return name;
    }
  }
  return std::nullopt;
}

std::string shape_of(const Tree& tree, NodeId list) {
  std::string shape;
  for (const NodeId id : items<List>(tree, list)) {
    shape += tree[id].is<ArrayArgument, Local>() && symbol_of(tree[id])->is_array ? 'a' : 'n';
  }
  return shape;
}

bool is_one_over_zero(const Tree& tree, const SourceText& text, const Node& node) {
  const auto* quotient = node.as<Binary>();
  if (quotient == nullptr || quotient->op != Arithmetic::Divide) return false;
  const Node& left = tree[quotient->left];
  const std::string_view dividend =
      digits_of(text, is_unary(left, UnaryOperator::Negate) ? tree[left.as<Unary>()->operand] : left);
  return (dividend == "1" || dividend == "0") && digits_of(text, tree[quotient->right]) == "0";
}

std::string_view digits_of(const SourceText& text, const Node& node) {
  return node.is<Number>() ? text.slice(node.offset, node.as<Number>()->length) : std::string_view();
}

std::string spelling(const Site& site, NodeId id) {
  // This also bounds the recursion.
  constexpr std::size_t kMostNodes = 12;
  return subtree(site.tree, id).size() <= kMostNodes ? bare_spelling(site, site.tree[id]) : "...";
}

std::string operand_spelling(const Site& site, NodeId id) {
  return site.tree[id].has(Node::kParenthesized) ? "(" + spelling(site, id) + ")" : spelling(site, id);
}

Constant::Constant(const Tree& tree, const SourceText& text, NodeId id) {
  // Longer ones, and longer exponents, are not worth their memory.
  constexpr std::size_t kLongest = 100;
  constexpr std::size_t kLongestExponent = 4;
  while (is_unary(tree[id], UnaryOperator::Negate) || is_unary(tree[id], UnaryOperator::Plus)) {
    is_negative_ ^= is_unary(tree[id], UnaryOperator::Negate);
    id = tree[id].as<Unary>()->operand;
  }
  const std::string_view digits = digits_of(text, tree[id]);
  if (digits.size() > kLongest) return;
  const std::size_t exponent = digits.starts_with("0x") ? digits.npos : digits.find('e');
  if (exponent == digits.npos || digits.size() - exponent <= kLongestExponent) digits_ = digits;
}

std::optional<Value> Constant::value(unsigned base, const Configuration& configuration) const {
  if (!exists()) return std::nullopt;
  try {
    Value value;
    ir::read_numeral(value, digits_, base, configuration);
    if (is_negative_) negate(value, value);
    return value;
  } catch (const RuntimeError&) {
    return std::nullopt;
  }
}

}  // namespace bc::check
