#include "check/hints.h"

#include <algorithm>
#include <functional>
#include <new>

#include "check/advice.h"
#include "diagnostics/near_name.h"
#include "ir/lower.h"
#include "number/error.h"
#include "number/value/arithmetic.h"

namespace bc::check {
namespace {

using syntax::Kind;
using syntax::Node;
using vm::Observation;

// A hint does the operation twice more, which must not be felt.
bool is_quick(Kind operation, const Observation& seen) {
  constexpr std::size_t kMostDigits = 2000;
  constexpr std::int64_t kLargestExponent = 1000;
  const auto digits = [](const Value& value) { return value.length() + value.scale(); };
  if (digits(seen.left) > kMostDigits || digits(seen.right) > kMostDigits) return false;
  if (operation != Kind::Power) return seen.settings.scale <= kMostDigits;
  const std::optional<std::int64_t> exponent = seen.right.to_integer();
  return exponent && *exponent >= -kLargestExponent && *exponent <= kLargestExponent &&
         digits(seen.left) * std::abs(*exponent) <= 10 * kMostDigits;
}

Value result_at(std::size_t scale, Kind operation, const Observation& seen) {
  Value result;
  switch (operation) {
    case Kind::Multiply: multiply(result, seen.left, seen.right, scale); break;
    case Kind::Divide: divide(result, seen.left, seen.right, scale); break;
    case Kind::Modulo: modulo(result, seen.left, seen.right, scale); break;
    case Kind::Power: power(result, seen.left, seen.right.to_integer().value_or(0), scale); break;
    default: square_root(result, seen.left, scale);
  }
  return result;
}

bool differ(const Value& a, const Value& b) {
  return holds(a, std::not_equal_to(), b);
}

}  // namespace

void Hints::watch(const Observation& seen) {
  switch (tree_[seen.node].kind) {
    case Kind::Variable: return consider(kName, &Hints::unassigned_name, seen);
    case Kind::Number: return consider(kDigit, &Hints::large_digit, seen);
    case Kind::Scale: scale_was_chosen_ = true; return;
    case Kind::Ibase:
    case Kind::Obase: return consider(kBase, &Hints::misread_base, seen);
    case Kind::ShiftLeft:
    case Kind::ShiftRight: return consider(kShift, &Hints::decimal_shift, seen);
    case Kind::Call: return consider(kLogarithm, &Hints::missing_logarithm, seen);
    case Kind::Modulo: return consider(kRemainder, &Hints::partial_remainder, seen);
    case Kind::Power: consider(kSign, &Hints::sign_before_power, seen); [[fallthrough]];
    case Kind::Multiply:
    case Kind::Divide:
    case Kind::Sqrt: return consider(kLostDigits, &Hints::lost_digits, seen);
    default: return;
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
  const syntax::NameId id = tree_[seen.node].left;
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
  const std::string_view number = text_.slice(node.offset, node.left);
  const unsigned base = seen.settings.ibase;
  const bool draws_warning =
      base == 10 && ir::capital_exponent_length(text_.from(node.offset)) >= number.size();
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
  const Node& number = after(seen.node);
  if (number.kind != Kind::Number || !is_new_base(seen.node + 1)) return {};
  return explain_misread_base(tree_[seen.node].kind == Kind::Ibase ? "ibase" : "obase",
                              text_.slice(number.offset, number.left), seen.settings.ibase);
}

std::string Hints::sign_before_power(const Observation& seen) const {
  const Node& node = tree_[seen.node];
  const Node& base = tree_[node.left];
  const bool is_even = seen.right.to_integer().value_or(1) % 2 == 0;
  if (base.kind != Kind::Negate || base.has(Node::kParenthesized) || !is_even || seen.left.is_zero())
    return {};
  return "the sign binds before ^, so the power is positive; for a negative one write -(" +
         spelling(base.left, "a") + "^" + spelling(node.right, "b") + ")";
}

std::string Hints::decimal_shift(const Observation& seen) const {
  // Nobody expects the bits of a fraction to move.
  if (seen.left.scale() != 0 || seen.left.is_zero() || seen.right.is_zero()) return {};
  const Node& node = tree_[seen.node];
  const bool is_left = node.kind == Kind::ShiftLeft;
  return std::string(is_left ? "<<" : ">>") + " moves the decimal point; to shift bits write " +
         offer((is_left ? "bshl" : "bshr") + operands(node), configuration_);
}

std::string Hints::missing_logarithm(const Observation& seen) const {
  const syntax::NameId name = tree_[seen.node].left;
  if (program_.names()[name] != "l" || program_.is_users_function(name)) return {};
  if (!seen.left.is_zero() && !seen.left.is_negative()) return {};
  const std::string checked = offer("ln(x)", configuration_);
  return "only a number above 0 has a logarithm, and l(x) gives 1-10^scale for the rest; " +
         (checked.empty() ? "test x > 0 first" : checked + " makes that an error");
}

std::string Hints::partial_remainder(const Observation& seen) const {
  const std::size_t scale = seen.settings.scale;
  if (scale == 0 || !is_quick(Kind::Modulo, seen)) return {};
  if (!differ(result_at(scale, Kind::Modulo, seen), result_at(0, Kind::Modulo, seen))) return {};
  const std::string call = offer("mod" + operands(tree_[seen.node]), configuration_);
  return "% gives what is left after dividing to " + std::to_string(scale) +
         (scale == 1 ? " place" : " places") + "; for the whole remainder " +
         (call.empty() ? "set scale=0 first" : "write " + call);
}

std::string Hints::lost_digits(const Observation& seen) const {
  const Kind operation = tree_[seen.node].kind;
  if (scale_was_chosen_ || seen.scale_was_set || seen.settings.scale != 0 || !is_quick(operation, seen))
    return {};
  const auto is_its_remainder = [&](const Node& other) {
    return other.kind == Kind::Modulo && spelling(other.right, {}) == spelling(tree_[seen.node].right, {});
  };
  // These ask for a whole number: x/1, a[n/2], (n/2)$, and a quotient beside a remainder.
  const Node& next = after(seen.node);
  if ((next.kind == Kind::Element && next.right == seen.node) || next.kind == Kind::Truncate) return {};
  if (operation == Kind::Divide &&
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
  if (next.kind != Kind::Assign || next.right != id) return false;
  return tree_[next.left].kind == Kind::Ibase || tree_[next.left].kind == Kind::Obase;
}

std::string Hints::spelling(syntax::NodeId id, std::string_view otherwise) const {
  const Node& node = tree_[id];
  if (node.kind == Kind::Number) return abridge(text_.slice(node.offset, node.left));
  if (node.kind == Kind::Negate && tree_[node.left].kind == Kind::Number)
    return "-" + spelling(node.left, {});
  return abridge(node.kind == Kind::Variable ? program_.names()[node.left] : otherwise);
}

std::string Hints::operands(const Node& operation) const {
  return '(' + spelling(operation.left, "a") + ',' + spelling(operation.right, "b") + ')';
}

}  // namespace bc::check
