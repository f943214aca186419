#include "syntax/open_ifs.h"

namespace bc::syntax {

void OpenIfs::follow(TreeBuilder& built, ParseErrors& errors) {
  Block& block = built.block();
  const Tree& tree = block.tree;
  if (built.has_late_else()) {
    for (const NodeId id : items<Sequence>(tree, block.statements)) {
      if (!tree[id].is<LateElse>()) {
        count_ = 0;
      } else if (state_ == State::Lost) {
        block.statements = kNoNode;
        break;
      } else if (state_ == State::InLoop) {
        return errors.report(tree[id].offset,
                             "syntax error: found 'else', but the loop around its if has run already; put "
                             "the body of the loop in braces");
      } else if (count_ == 0) {
        return errors.report_outside_body(tree[id].offset, "syntax error: found 'else' with no if before it");
      } else {
        built.attach_late_else(id, count_--);
      }
      open_along(tree, id);
    }
  } else {
    NodeId last = block.statements;
    while (const auto* link = tree[last].as<Sequence>())
      last = link->last != kNoNode ? link->last : link->earlier;
    if (last != kNoNode) {
      count_ = 0;
      open_along(tree, last);
    }
  }
  if (block.starts_definition) lose(false);
}

// An if without an else is open, and more may be open in the body that ends the statement, which is
// the node just before it.
void OpenIfs::open_along(const Tree& tree, NodeId statement) {
  state_ = State::Plain;
  for (bool is_in_loop = false; tree[statement].is<If, LateElse, While, For>(); --statement) {
    const Node& node = tree[statement];
    is_in_loop = is_in_loop || node.is<While, For>();
    if (node.is<If>() && node.as<If>()->otherwise == kNoNode) {
      if (is_in_loop) state_ = State::InLoop;
      ++count_;
    }
  }
}

}  // namespace bc::syntax
