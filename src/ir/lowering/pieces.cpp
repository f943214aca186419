// A piece of a very long chain of operators. The longest lines are sums of numbers, as `paste -sd+` makes
// them. Sums are exact in any order, so neighbouring constant terms are added up here, if their base is
// known.
#include "ir/lowering/expressions.h"
#include "number/value/arithmetic.h"

namespace bc::ir {

using namespace syntax;

void ExpressionLowering::piece(NodeId start_of_chain, NodeId root) {
  start(root, Use::Value);
  push(out_.temporary(0));
  leave_value(tree_[start_of_chain]);
  const bool adds_constants = context_.is_base_ten && !offers_every_node_;
  Value total;
  const Node* first_added = nullptr;
  const auto emit_total = [&] {
    if (first_added == nullptr) return;
    const Op op = total.is_negative() ? Op::Subtract : Op::Add;
    produce_number(*first_added, {static_cast<std::uint64_t>(std::abs(total.word())), total.word_scale()});
    const Register term = pop();
    produce(*std::exchange(first_added, nullptr), op, pop(), term);
    total = Value();
  };

  for (const Node* link = &tree_[start_of_chain]; link != root_;) {
    const Node* const first = link + 1;
    link = &tree_[link->parent];
    Value term;
    if (!adds_constants || !is_constant_term(*link, term)) {
      emit_total();
      sweep(first, link);
      continue;
    }
    Value sum;
    add(sum, total, term);
    if (!ShortDecimal::holds(sum)) {
      emit_total();
      sum = term;
    }
    total = std::move(sum);
    if (first_added == nullptr) first_added = link;
  }
  emit_total();
  out_.move(root_->offset, out_.temporary(0), top());
}

// Whether the link only adds or subtracts a short number, which may have a sign. If so, sets `term`.
bool ExpressionLowering::is_constant_term(const Node& link, Value& term) const {
  const auto* sum = link.as<Binary>();
  if (sum == nullptr || (sum->op != Arithmetic::Add && sum->op != Arithmetic::Subtract)) return false;
  const auto* sign = tree_[sum->right].as<Unary>();
  const bool is_negated = sign != nullptr && sign->op == UnaryOperator::Negate;
  const Node& node = tree_[is_negated ? sign->operand : sum->right];
  const auto* number = node.as<Number>();
  if (number == nullptr || !ShortDecimal::can_spell(*number) ||
      (link.flags & (Node::kTested | Node::kDecides)) != 0)
    return false;
  const ShortDecimal digits = ShortDecimal::from(context_.text.slice(node.offset, number->length));
  const auto size = static_cast<std::int64_t>(digits.mantissa);
  term.set_word(is_negated != (sum->op == Arithmetic::Subtract) ? -size : size, digits.places);
  return true;
}

}  // namespace bc::ir
