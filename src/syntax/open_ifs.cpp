#include "syntax/open_ifs.h"

namespace bc::syntax {

void OpenIfs::follow(TreeBuilder& built, ParseErrors& errors) {
  Block& block = built.block();
  const Tree& tree = block.tree;
  if (built.has_late_else()) {
    for (const NodeId id : tree.flatten(block.statements, Kind::Sequence)) {
      if (tree[id].kind != Kind::LateElse) {
        count_ = 0;
      } else if (state_ == State::Lost) {
        block.statements = kNoNode;
        break;
      } else if (state_ == State::InLoop) {
        return errors.report(tree[id].offset,
                             "syntax error: found 'else', but the loop around its if has run already; put "
                             "the body of the loop in braces");
      } else if (count_ == 0) {
        return errors.report_stray(tree[id].offset, "syntax error: found 'else' with no if before it");
      } else {
        built.attach_late_else(id, count_--);
      }
      open_along(tree, id);
    }
  } else {
    NodeId last = block.statements;
    while (tree[last].kind == Kind::Sequence)
      last = tree[last].right != kNoNode ? tree[last].right : tree[last].left;
    if (last != kNoNode) {
      count_ = 0;
      open_along(tree, last);
    }
  }
  if (block.starts_definition) lose(false);
}

void OpenIfs::open_along(const Tree& tree, NodeId statement) {
  state_ = State::Plain;
  for (bool is_in_loop = false;;) {
    const Node& node = tree[statement];
    statement = node.kind == Kind::LateElse ? node.left : node.right;
    if (node.kind == Kind::While || node.kind == Kind::For) {
      is_in_loop = true;
    } else if (node.kind == Kind::If && tree[statement].kind != Kind::Else) {
      if (is_in_loop) state_ = State::InLoop;
      ++count_;
    } else if (node.kind != Kind::If && node.kind != Kind::Else && node.kind != Kind::LateElse) {
      return;
    }
  }
}

}  // namespace bc::syntax
