#pragma once

#include "syntax/ast.h"

namespace bc::check {

// The place that an assignment, an increment or a decrement changes. For any other node, none.
inline syntax::NodeId assigned_place(const syntax::Tree& tree, const syntax::Node& node) {
  using syntax::Kind;
  if (node.kind == Kind::Update) return tree[node.left].left;
  return node.kind >= Kind::Assign && node.kind <= Kind::PostDecrement ? node.left : syntax::kNoNode;
}

}  // namespace bc::check
