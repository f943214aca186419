#include "syntax/tree_builder.h"

#include <algorithm>

#include "text/encoding.h"

namespace bc::syntax {

// A plain number joins the Terms node before it, or starts one. Any other term gets its usual node.
SemanticValue TreeBuilder::fold_term(SemanticValue left, SemanticValue op, SemanticValue right,
                                     const SourceText& text) {
  const NodeId first = at(right).kind == Kind::Negate ? at(right).left : right.index;
  const Node number = nodes()[first];
  // The text rules out parentheses, comments and continuations.
  const auto holds_only = [&](Offset start, Offset end, auto allowed) {
    return std::ranges::all_of(text.slice(start, end - start), allowed);
  };
  if (number.kind != Kind::Number || number.has(Node::kUnusualDigits) ||
      !holds_only(op.offset + 1, number.offset, [](char c) { return c == '-' || is_blank(c); })) {
    return binary(left, op, right);
  }
  nodes().truncate(first);
  SemanticValue terms = left;
  if (const Node& run = at(left);
      run.kind != Kind::Terms || !holds_only(run.offset + run.right, op.offset, is_blank)) {
    terms = link(Kind::Terms, op, left);
  }
  at(terms).right = number.offset + number.left - at(terms).offset;
  return terms;
}

}  // namespace bc::syntax
