#include "syntax/tree_builder.h"

namespace bc::syntax {

// Marks an expression of which only the truth matters, and its operands if it is && or ||. Those of && are
// not always tested: where its value is used, a false && gives its zero operand, scale and all.
TreeBuilder::Phrase TreeBuilder::tested(Phrase expression) {
  for (NodeId id = expression.index; !at(id).has(Node::kTested);) {
    at(id).flags |= Node::kTested;
    const auto* logical = at(id).as<Logical>();
    if (logical == nullptr) break;
    at(logical->right).flags |= Node::kTested;
    id = logical->left;
  }
  return expression;
}

// As in GNU bc, !a=1, -a=1 and a=1&&b=2 are as silent as the assignments in them. POSIX prints -a=1.
TreeBuilder::Phrase TreeBuilder::prefix(UnaryOperator op, Token token, Phrase operand) {
  unsigned flags = standard_.enforces(Dialect::Posix) ? 0 : at(operand.index).flags & Node::kSilent;
  if (op == UnaryOperator::Not) {
    tested(operand);
    flags |= Node::kTruthValue;
  }
  return add(token, Unary{op, operand.index}, flags);
}

TreeBuilder::Phrase TreeBuilder::logical(Connective connective, Phrase left, Token op, Phrase right) {
  unsigned flags = at(left.index).flags & at(right.index).flags & (Node::kSilent | Node::kTruthValue);
  if (connective == Connective::Or) flags |= Node::kTruthValue;
  if ((flags & Node::kTruthValue) != 0) {
    tested(left);
    tested(right);
  }
  at(left.index).flags |= Node::kDecides;
  return shortened(add(op, Logical{connective, left.index, right.index}, flags));
}

TreeBuilder::Phrase TreeBuilder::sequence(Phrase earlier, Token separator, Phrase last,
                                          bool is_after_newline) {
  const Phrase link = add(separator, Sequence{earlier.index, last.index, is_after_newline});
  // An else may yet look for its if among the last statements.
  return has_late_else_ || at(last.index).is<Nothing, If>() ? link : shortened(link);
}

bool TreeBuilder::is_declaring() const {
  const Node& latest = block_.tree[block_.tree.size() - 1];
  const auto* list = latest.as<List>();
  return (list != nullptr ? block_.tree[list->last] : latest).is<Auto, Local>();
}

TreeBuilder::Phrase TreeBuilder::compiled(Phrase link) {
  // A compiled chain is not optimised, so where code may repeat, statements stay whole, and an expression
  // up to a megabyte of nodes.
  constexpr NodeId kRepeatedPieceNodes = 16 * kPieceNodes;
  const Node top = at(link.index);
  const NodeId size = link.index - std::max(top.first, latest_pinned_);
  if (compiler_ == nullptr || top.depth > kMaxNesting) return link;
  const bool may_repeat = is_in_loop() || block_.starts_definition;
  if (may_repeat && (top.is<Sequence>() || size < kRepeatedPieceNodes)) return link;

  NodeId start = link.index;
  while (at(start).is<Binary, Comparison, Logical, Sequence>()) {
    const NodeId earlier = visit(at(start), [](const auto& form) {
      return form.children().empty() ? kNoNode : *form.children().begin();
    });
    if (earlier == kNoNode || earlier < latest_pinned_) break;
    start = earlier;
  }
  const std::optional<std::uint32_t> index =
      start != link.index ? compiler_->compile(block_, start, may_repeat) : std::nullopt;
  if (!index) {
    latest_pinned_ = link.index;
    return link;
  }
  nodes().truncate(start + 1);
  at(start).flags &= ~(Node::kTested | Node::kDecides);
  at(start).parent = kNoNode;
  const Phrase chain =
      at(start).is<CompiledChain>() ? Phrase{link.offset, start} : add(link, CompiledChain{start, *index});
  at(chain.index).flags = top.flags;
  at(chain.index).depth = top.depth;
  return chain;
}

}  // namespace bc::syntax
