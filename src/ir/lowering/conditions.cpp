// Comparisons, !, && and ||, which become jumps wherever only their truth matters.
#include <utility>

#include "ir/lowering/expressions.h"
#include "ir/opcodes.h"

namespace bc::ir {

using namespace syntax;

namespace {

// The instruction that gives 1 where the jump would be taken, and otherwise 0.
Instruction as_value(const Instruction& jump) {
  const Op op = jump.op == Op::JumpIfZero        ? Op::Not
                : jump.op == Op::JumpIfLess      ? Op::Less
                : jump.op == Op::JumpIfLessEqual ? Op::LessEqual
                : jump.op == Op::JumpIfEqual     ? Op::Equal
                                                 : Op::NotEqual;
  return {op, kScale, 0, jump.a, jump.b};
}

}  // namespace

void ExpressionLowering::branch(NodeId condition, bool when, JumpList& target) {
  start(condition, Use::Value);
  sweep(&tree_[root_->first], root_);
  out_.append(target, jump_if(when));
}

// Ends the test. Returns the jumps that are taken if its truth is `when`; otherwise it goes on from here.
JumpList ExpressionLowering::jump_if(bool when) {
  // A copy made after this jump would be skipped by it.
  copy_changeable_operands(test_.origin, 0);
  JumpList& taken = when ? test_.if_true : test_.if_false;
  out_.jump(test_.origin, taken, when ? test_.jump : opposite(test_.jump));
  out_.land_here(when ? test_.if_false : test_.if_true);
  return taken;
}

// The node's truth is in `test_`.
void ExpressionLowering::leave_test(const Node& node) {
  if (node.has(Node::kTested)) {
    if (node.has(Node::kDecides)) decide(node);
    return;
  }
  if (test_.if_true.empty() && test_.if_false.empty()) {
    const Instruction value = as_value(test_.jump);
    push(out_.temporary(depth_));
    out_.emit(test_.origin, value.op, top(), value.b, value.c);
  } else {
    JumpList is_true = jump_if(true);
    JumpList done;
    produce(node, Op::Move, kZero);
    out_.jump(node.offset, done);
    out_.land_here(is_true);
    out_.emit(node.offset, Op::Merge, top(), kOne);
    out_.land_here(done);
  }
  leave_value(node);
}

void ExpressionLowering::lower(const Node& node, const Comparison& comparison) {
  const Register right = pop();
  const Register left = pop();
  offer(node, left, right);
  const auto test = [&](Op op, Register a, Register b) {
    test_ = {{op, kScale, a, b, 0}, node.offset, {}, {}};
    leave_test(node);
  };
  switch (comparison.op) {
    case Relation::Less: return test(Op::JumpIfLess, left, right);
    case Relation::LessEqual: return test(Op::JumpIfLessEqual, left, right);
    case Relation::Greater: return test(Op::JumpIfLess, right, left);
    case Relation::GreaterEqual: return test(Op::JumpIfLessEqual, right, left);
    case Relation::Equal: return test(Op::JumpIfEqual, left, right);
    case Relation::NotEqual: return test(Op::JumpIfNotEqual, left, right);
  }
}

void ExpressionLowering::negate_test(const Node& node) {
  test_.jump = opposite(test_.jump);
  std::swap(test_.if_true, test_.if_false);
  leave_test(node);
}

// Jumps past the right operand of && or || if the left one settles the result.
void ExpressionLowering::decide(const Node& left_operand) {
  const Node& parent = tree_[left_operand.parent];
  if (left_operand.has(Node::kTested))
    return decided_.push_back(jump_if(parent.as<Logical>()->op == Connective::Or));
  // As in GNU bc, a false && gives the zero operand itself, with its scale.
  copy_changeable_operands(parent.offset, 1);
  produce(parent, Op::Move, pop());
  out_.jump(parent.offset, decided_.emplace_back(), {Op::JumpIfZero, kScale, top(), 0, 0});
}

void ExpressionLowering::lower(const Node& node, const Logical& logical) {
  JumpList decided = decided_.back();
  decided_.pop_back();
  if (tree_[logical.left].has(Node::kTested)) {
    out_.append(logical.op == Connective::Or ? test_.if_true : test_.if_false, decided);
    return leave_test(node);
  }
  const Register right = pop();
  const Register result = top();
  out_.emit(node.offset, Op::Merge, result, right);
  out_.jump(node.offset, decided, {Op::JumpIfZero, kScale, result, 0, 0});
  out_.emit(node.offset, Op::Merge, result, kOne);
  out_.land_here(decided);
  leave_value(node);
}

}  // namespace bc::ir
