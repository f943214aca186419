#include "check/hints.h"

#include <algorithm>
#include <functional>
#include <new>

#include "check/advice.h"
#include "diagnostics/diagnostic.h"
#include "diagnostics/near_name.h"
#include "number/error.h"
#include "number/value/arithmetic.h"
#include "syntax/walk.h"

namespace bc::check {
namespace {

using namespace syntax;
// None stands for sqrt.
using Operation = std::optional<Arithmetic>;

// A hint does the operation twice more, which must not be felt.
bool is_quick(Operation operation, const Observation& seen) {
  constexpr std::size_t kMostDigits = 2000;
  constexpr std::int64_t kLargestExponent = 1000;
  const auto digits = [](const Value& value) { return value.length() + value.scale(); };
  if (digits(seen.left) > kMostDigits || digits(seen.right) > kMostDigits) return false;
  if (operation != Arithmetic::Power) return seen.settings.scale <= kMostDigits;
  const std::optional<std::int64_t> exponent = seen.right.to_integer();
  return exponent && *exponent >= -kLargestExponent && *exponent <= kLargestExponent &&
         digits(seen.left) * std::abs(*exponent) <= 10 * kMostDigits;
}

Value result_at(std::size_t scale, Operation operation, const Observation& seen) {
  Value result;
  switch (operation.value_or(Arithmetic::Add)) {
    case Arithmetic::Multiply: multiply(result, seen.left, seen.right, scale); break;
    case Arithmetic::Divide: divide(result, seen.left, seen.right, scale); break;
    case Arithmetic::Modulo: modulo(result, seen.left, seen.right, scale); break;
    case Arithmetic::Power: power(result, seen.left, seen.right.to_integer().value_or(0), scale); break;
    default: square_root(result, seen.left, scale);
  }
  return result;
}

bool differ(const Value& a, const Value& b) {
  return holds(a, std::not_equal_to(), b);
}

}  // namespace

void Hints::watch(const Observation& seen) {
  const Node& node = tree_[seen.node];
  if (node.is<Variable>()) consider(kName, &Hints::unassigned_name, seen);
  if (node.is<Number>()) consider(kDigit, &Hints::large_digit, seen);
  if (node.is<Call>()) consider(kLogarithm, &Hints::missing_logarithm, seen);
  if (is_setting(tree_[assigned_place(node)], SettingName::Scale)) scale_was_chosen_ = true;
  if (node.is<Assign>() && is_new_base(seen.node - 1)) consider(kBase, &Hints::misread_base, seen);
  const std::optional<Arithmetic> op =
      operation_of(node) ? std::optional(operation_of(node)->op) : std::nullopt;
  if (op == Arithmetic::ShiftLeft || op == Arithmetic::ShiftRight)
    consider(kShift, &Hints::decimal_shift, seen);
  if (op == Arithmetic::Modulo) consider(kRemainder, &Hints::partial_remainder, seen);
  if (op == Arithmetic::Power) consider(kSign, &Hints::sign_before_power, seen);
  if (op == Arithmetic::Power || op == Arithmetic::Multiply || op == Arithmetic::Divide ||
      is_unary(node, UnaryOperator::Sqrt)) {
    consider(kLostDigits, &Hints::lost_digits, seen);
  }
}

void Hints::consider(Topic topic, Rule rule, const Observation& seen) {
  if (given_[topic] || !earned_[topic].empty()) return;
  try {
    earned_[topic] = (this->*rule)(seen);
  } catch (const RuntimeError&) {
    // The program is about to meet the same error.
    return;
  } catch (const std::bad_alloc&) {
    return;
  }
}

std::string Hints::unassigned_name(const Observation& seen) const {
  const syntax::NameId id = tree_[seen.node].as<Variable>()->name;
  const syntax::Names& names = program_.names();
  // A name such as ff has a warning of its own.
  const bool draws_warning = seen.settings.ibase == 16 && looks_hexadecimal(names[id]);
  if (program_.is_assigned(id) || !seen.left.is_zero() || draws_warning) return {};

  const std::string name = abridge(names[id]);
  const std::string cause = name + " is 0, as it was never assigned; ";
  if (program_.function(id) != nullptr) return cause + "to call the function write " + name + "(...)";
  if (program_.is_filled_array(id)) return cause + "for an element of the array write " + name + "[0]";
  if (const std::string meaning = usual_meaning(name, configuration_); !meaning.empty())
    return cause + meaning;
  NearName near(names[id]);
  for (syntax::NameId other = 0; other < names.size(); ++other) {
    if (program_.is_assigned(other)) near.consider(names[other]);
  }
  if (!near.best().empty()) return cause + "did you mean " + abridge(near.best()) + "?";
  return cause + "give it a value first, as in " + name + "=5";
}

std::string Hints::large_digit(const Observation& seen) const {
  const Node& node = tree_[seen.node];
  const std::string_view number = text_.slice(node.offset, node.as<Number>()->length);
  const unsigned base = seen.settings.ibase;
  const bool draws_warning = base == 10 && capital_exponent_length(text_.from(node.offset)) >= number.size();
  if (draws_warning) return {};
  if (is_new_base(seen.node)) {
    if (number.size() == 1 || !explain_misread_base({}, number, base).empty()) return {};
  } else if (base == 10 && number.size() == 1 && number[0] > 'F') {
    const std::string name(1, static_cast<char>(number[0] - 'A' + 'a'));
    return std::string(number) + " is the digit for " + std::to_string(number[0] - 'A' + 10) + "; " +
           (name == "q" ? usual_meaning(name, configuration_) : "names are in lower case: " + name);
  }
  return explain_large_digit(number, base, configuration_);
}

std::string Hints::misread_base(const Observation& seen) const {
  const Node& number = tree_[seen.node - 1];
  if (!number.is<Number>()) return {};
  return explain_misread_base(
      is_setting(tree_[assigned_place(tree_[seen.node])], SettingName::Ibase) ? "ibase" : "obase",
      text_.slice(number.offset, number.as<Number>()->length), seen.settings.ibase);
}

std::string Hints::sign_before_power(const Observation& seen) const {
  const Binary node = *operation_of(tree_[seen.node]);
  const Node& base = tree_[node.left];
  const bool is_even = seen.right.to_integer().value_or(1) % 2 == 0;
  if (!is_unary(base, UnaryOperator::Negate) || base.has(Node::kParenthesized) || !is_even ||
      seen.left.is_zero())
    return {};
  return "the sign binds before ^, so the power is positive; for a negative one write -(" +
         spelling(node.left - 1, "a") + "^" + spelling(node.right, "b") + ")";
}

std::string Hints::decimal_shift(const Observation& seen) const {
  // Nobody expects the bits of a fraction to move.
  if (seen.left.scale() != 0 || seen.left.is_zero() || seen.right.is_zero()) return {};
  const Binary node = *operation_of(tree_[seen.node]);
  const bool is_left = node.op == Arithmetic::ShiftLeft;
  return std::string(is_left ? "<<" : ">>") + " moves the decimal point; to shift bits write " +
         offer((is_left ? "bshl" : "bshr") + operands(node), configuration_);
}

std::string Hints::missing_logarithm(const Observation& seen) const {
  const syntax::NameId name = tree_[seen.node].as<Call>()->name;
  if (program_.names()[name] != "l" || program_.is_users_function(name)) return {};
  if (!seen.left.is_zero() && !seen.left.is_negative()) return {};
  const std::string checked = offer("ln(x)", configuration_);
  return "only a number above 0 has a logarithm, and l(x) gives 1-10^scale for the rest; " +
         (checked.empty() ? "test x > 0 first" : checked + " makes that an error");
}

std::string Hints::partial_remainder(const Observation& seen) const {
  const std::size_t scale = seen.settings.scale;
  if (scale == 0 || !is_quick(Arithmetic::Modulo, seen)) return {};
  if (!differ(result_at(scale, Arithmetic::Modulo, seen), result_at(0, Arithmetic::Modulo, seen))) return {};
  const std::string call = offer("mod" + operands(*operation_of(tree_[seen.node])), configuration_);
  return "% gives what is left after dividing to " + std::to_string(scale) +
         (scale == 1 ? " place" : " places") + "; for the whole remainder " +
         (call.empty() ? "set scale=0 first" : "write " + call);
}

std::string Hints::lost_digits(const Observation& seen) const {
  const std::optional<Binary> binary = operation_of(tree_[seen.node]);
  const Operation operation = binary ? Operation(binary->op) : std::nullopt;
  if (scale_was_chosen_ || seen.scale_was_set || seen.settings.scale != 0 || !is_quick(operation, seen))
    return {};
  const auto is_its_remainder = [&](const Node& other) {
    return operation_of(other) && operation_of(other)->op == Arithmetic::Modulo &&
           spelling(operation_of(other)->right, {}) == spelling(binary->right, {});
  };
  // These ask for a whole number: x/1, a[n/2], (n/2)$, and a quotient beside a remainder.
  const Node& next = after(seen.node);
  if (next.is<Element>() || is_unary(next, UnaryOperator::Truncate)) return {};
  if (operation == Arithmetic::Divide &&
      (!differ(seen.right, Value(1)) || std::ranges::any_of(tree_, is_its_remainder))) {
    return {};
  }
  constexpr std::size_t kFurtherPlaces = 20;
  const Value result = result_at(0, operation, seen);
  const Value finer = result_at(result.scale() + kFurtherPlaces, operation, seen);
  const bool has_vanished = result.is_zero() && !seen.left.is_zero() && !seen.right.is_zero();
  if (!has_vanished && !differ(result, finer)) return {};
  return "digits after the point were dropped, as scale is 0; type scale=20 first, or start with bc -l";
}

// Nodes are numbered in the order that they end, so a last operand comes just before its operator.
const Node& Hints::after(syntax::NodeId id) const {
  return tree_[id + 1 < tree_.size() ? id + 1 : syntax::kNoNode];
}

bool Hints::is_new_base(syntax::NodeId id) const {
  const Node& next = after(id);
  if (!next.is<Assign>()) return false;
  return is_setting(tree_[assigned_place(next)], SettingName::Ibase) ||
         is_setting(tree_[assigned_place(next)], SettingName::Obase);
}

std::string Hints::spelling(syntax::NodeId id, std::string_view otherwise) const {
  const Node& node = tree_[id];
  if (node.is<Number>()) return abridge(text_.slice(node.offset, node.as<Number>()->length));
  if (is_unary(node, UnaryOperator::Negate) && tree_[id - 1].is<Number>()) return "-" + spelling(id - 1, {});
  return abridge(node.is<Variable>() ? program_.names()[node.as<Variable>()->name] : otherwise);
}

std::string Hints::operands(const Binary& operation) const {
  return '(' + spelling(operation.left, "a") + ',' + spelling(operation.right, "b") + ')';
}

}  // namespace bc::check
