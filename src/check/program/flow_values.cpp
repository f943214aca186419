// The expressions: what they come to, and what they do to the settings.
#include <algorithm>

#include "builtins/builtins.h"
#include "check/nodes.h"
#include "check/program/flow.h"
#include "vm/setting_range.h"

namespace bc::check {
using namespace syntax;

Quantity Flow::evaluate(const Node& node) {
  const auto opaque = [&](std::uint64_t detail, std::int64_t operands) {
    // The operators have the tags below this.
    constexpr std::size_t kFirstTag = 100;
    return Quantity::unknown(kFirstTag + node.form.index(), detail, operands);
  };
  const auto both = [&](std::uint64_t detail, NodeId left, NodeId right) {
    Quantity result = opaque(opaque(detail, values_[left].number).number, values_[right].number);
    result.is_from_setting = values_[left].is_from_setting || values_[right].is_from_setting;
    return result;
  };
  if (node.is<Number>()) return number(node);
  if (node.is<Variable, Element>()) return state_.value(*symbol_of(node));
  if (const auto* setting = node.as<Setting>();
      setting != nullptr && setting->which != SettingName::History) {
    Quantity value = state_.value(setting->which);
    value.is_from_setting = true;
    return value;
  }
  if (const auto* assignment = node.as<Assign>())
    return assign(tree_[assignment->place], values_[assignment->value]);
  if (const std::optional<Binary> operation = operation_of(node)) {
    const bool divides = operation->op == Arithmetic::Divide || operation->op == Arithmetic::Modulo;
    if (divides && digits_of(text_, tree_[operation->right]) == "0") state_.is_reachable = false;
    const Quantity result = calculate(operation->op, values_[operation->left], values_[operation->right]);
    return node.is<Update>() ? assign(tree_[operation->left], result) : result;
  }
  if (const auto* step = node.as<Step>()) {
    const Quantity result =
        assign(tree_[step->place], calculate(step->op, values_[step->place], Quantity::constant(1)));
    return step->is_postfix ? values_[step->place] : result;
  }
  if (const auto* unary = node.as<Unary>()) {
    const Quantity operand = values_[unary->operand];
    if (unary->op == UnaryOperator::Negate)
      return calculate(Arithmetic::Subtract, Quantity::constant(0), operand);
    if (unary->op == UnaryOperator::Not) return opposite(operand);
    // Like 1/0, sqrt(-1) is written to stop the program.
    if (unary->op == UnaryOperator::Sqrt && operand.is_constant && operand.number < 0)
      state_.is_reachable = false;
    return opaque(static_cast<unsigned>(unary->op), operand.number);
  }
  if (const auto* test = node.as<Comparison>())
    return compare(test->op, values_[test->left], values_[test->right]);
  if (const auto* test = node.as<Logical>())
    return both(static_cast<unsigned>(test->op), test->left, test->right);
  if (const auto* list = node.as<List>()) return both(0, list->earlier, list->last);
  if (const auto* made = node.as<Call>()) {
    call(made->name);
    return opaque(made->name, values_[made->arguments].number);
  }
  return opaque(node.offset, 0);
}

// A function is taken to be called in the initial ibase.
Quantity Flow::number(const Node& node) const {
  const std::string_view digits = digits_of(text_, node);
  const std::optional<std::int64_t> base = known(SettingName::Ibase);
  if (base || is_in_function_ || digits.size() == 1) {
    const std::optional<Value> value =
        Constant(tree_, text_, tree_.id_of(node))
            .value(base.value_or(configuration_.initial.ibase), configuration_);
    if (value && value->is_integer_word()) return Quantity::constant(value->word());
  }
  return Quantity::unknown(std::hash<std::string_view>()(digits));
}

Quantity Flow::assign(const Node& place, Quantity value) {
  if (const std::optional<Symbol> symbol = symbol_of(place)) state_.assign(*symbol, value);
  if (const auto* setting = place.as<Setting>();
      setting != nullptr && setting->which != SettingName::History) {
    const vm::SettingRange range = vm::range_of(setting->which, configuration_);
    Quantity taken = value;
    if (taken.is_constant) taken.number = std::clamp(taken.number, range.least, range.most);
    state_.assign(setting->which, taken);
  }
  return value;
}

void Flow::call(NameId name) {
  const Outline::Function& callee = outline_.function(name);
  const std::string& written = outline_.names()[name];
  const bool is_undefined = !callee.is_defined && builtins::builtins_named(written).empty();
  const bool is_unseen = is_undefined && outline_.has_unseen_code();
  if (is_undefined) state_.undefined_callee = name;
  if (callee.is_defined ? callee.effects.never_returns : written == "exit") state_.is_reachable = false;
  for (const SettingName which : kFollowedSettings) {
    if (is_in_function_) {
      if (callee.effects.may_restore[static_cast<unsigned>(which)]) state_.assume_restored(which);
    } else if (is_unseen || callee.effects.may_change[static_cast<unsigned>(which)]) {
      state_.forget(which);
    }
  }
}

}  // namespace bc::check
