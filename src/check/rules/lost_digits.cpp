// Hints at a result that lost digits while scale has never been set.
//
// x/1, a[n/2], (n/2)$ and a quotient beside its remainder all ask for a whole number.
//
//   bad:   1 / 3
//   bad:   1.5 * 1.5
//   good:  6 / 3
//   good:  scale = 0; 7 / 2
//   good:  17 / 5; 17 % 5
#include <algorithm>
#include <cstdlib>
#include <functional>

#include "check/nodes.h"
#include "check/rules.h"
#include "number/value/arithmetic.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

enum class Operation { Exact, Multiply, Divide, Power, Root };

Operation operation_at(const Node& node) {
  if (is_operation(node, Arithmetic::Multiply)) return Operation::Multiply;
  if (is_operation(node, Arithmetic::Divide)) return Operation::Divide;
  if (is_operation(node, Arithmetic::Power)) return Operation::Power;
  return is_unary(node, UnaryOperator::Sqrt) ? Operation::Root : Operation::Exact;
}

// The hint repeats the operation twice, so it is tried only on operands small enough to cause no delay.
bool is_quick(Operation operation, const Facts& facts) {
  constexpr std::size_t kMostDigits = 2000;
  constexpr std::int64_t kLargestExponent = 1000;
  const auto digits = [](const Value& value) { return value.length() + value.scale(); };
  if (digits(*facts.left) > kMostDigits || digits(*facts.right) > kMostDigits) return false;
  if (operation != Operation::Power) return true;
  const std::optional<std::int64_t> exponent = facts.right->to_integer();
  return exponent && *exponent >= -kLargestExponent && *exponent <= kLargestExponent &&
         digits(*facts.left) * std::abs(*exponent) <= 10 * kMostDigits;
}

Value result_at(std::size_t scale, Operation operation, const Facts& facts) {
  Value result;
  if (operation == Operation::Root) square_root(result, *facts.left, scale);
  if (operation == Operation::Multiply) multiply(result, *facts.left, *facts.right, scale);
  if (operation == Operation::Divide) divide(result, *facts.left, *facts.right, scale);
  if (operation == Operation::Power) power(result, *facts.left, facts.right->to_integer().value_or(0), scale);
  return result;
}

bool stands_beside_remainder(const Site& site, NodeId divisor) {
  constexpr NodeId kReach = 32;
  const NodeId id = site.tree.id_of(site.node);
  return std::any_of(&site.tree[id - std::min(id, kReach)],
                     &site.tree[id] + std::min<std::size_t>(site.tree.size() - id, kReach),
                     [&](const Node& other) {
                       return is_operation(other, Arithmetic::Modulo) &&
                              spelling(site, operation_of(other)->right) == spelling(site, divisor);
                     });
}

}  // namespace

Test lost_digits(const Site& site) {
  const Operation operation = operation_at(site.node);
  if (operation == Operation::Exact || site.parent().is<Element>() ||
      is_unary(site.parent(), UnaryOperator::Truncate))
    return {};
  if (operation == Operation::Divide && stands_beside_remainder(site, operation_of(site.node)->right))
    return {};

  return depends([operation](const Facts& facts) -> Verdict {
    if (facts.scale_was_chosen || facts.scale != 0U || !is_quick(operation, facts)) return {};
    if (operation == Operation::Divide && holds(*facts.right, std::equal_to(), Value(1))) return {};
    constexpr std::size_t kFurtherPlaces = 20;
    const Value result = result_at(0, operation, facts);
    const Value finer = result_at(result.scale() + kFurtherPlaces, operation, facts);
    const bool has_vanished = result.is_zero() && !facts.left->is_zero() && !facts.right->is_zero();
    if (!has_vanished && holds(result, std::equal_to(), finer)) return {};
    return {"digits after the point were dropped, as scale is 0; type scale=20 first, or start with bc -l",
            Severity::Hint};
  });
}

}  // namespace bc::check::rules
