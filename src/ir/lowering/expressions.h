// Lowers an expression in one sweep over its nodes, which are in postfix order. Each node takes its operands
// from a stack and leaves its value there. The operand at depth n of that stack is either a register that
// already held its value, such as a variable's, or temporary n.
#pragma once

#include <vector>

#include "ir/lowering/context.h"
#include "ir/numerals.h"
#include "syntax/walk.h"

namespace bc::ir {

class ExpressionLowering {
 public:
  explicit ExpressionLowering(LoweringContext& context)
      : context_(context), tree_(context.tree), out_(context.out) {}

  // Returns the register that holds the value.
  Register value(syntax::NodeId root);
  // For its effects alone.
  void discard(syntax::NodeId root);
  // For a Call that is a whole statement, and so may be to a void function.
  Register call_statement(syntax::NodeId root);
  // Adds to `target` the jumps that are taken if the condition's truth is `when`. Otherwise it falls through.
  void branch(syntax::NodeId condition, bool when, JumpList& target);
  // For a piece of a chain, which finds the value of `start` in temporary 0 and leaves its own there.
  void piece(syntax::NodeId start, syntax::NodeId root);

  bool is_known_void(NameId name) const;

 private:
  using Node = syntax::Node;

  // What becomes of the root's value.
  enum class Use { Value, None, Statement };

  // A condition whose last jump has not been emitted, so that whatever uses it may still invert it.
  struct Test {
    // Taken if the condition is true.
    Instruction jump;
    Offset origin;
    JumpList if_true;
    JumpList if_false;
  };

  void start(syntax::NodeId root, Use use);
  void sweep(const Node* first, const Node* last);
  bool is_used(const Node& node) const { return &node != root_ || use_ == Use::Value; }

  // values.cpp
  void lower(const Node& node, const syntax::Number& number);
  void lower(const Node& node, const syntax::String& string);
  void lower(const Node& node, const syntax::Variable& variable);
  void lower(const Node& node, const syntax::Element& element);
  void lower(const Node& node, const syntax::Setting& setting);
  void lower(const Node& node, const syntax::Last& last);
  void lower(const Node& node, const syntax::Unary& unary);
  void lower(const Node& node, const syntax::Binary& binary);
  void lower(const Node& node, const syntax::ArrayArgument& array);
  void lower(const Node& node, const syntax::ArrayLength& length);
  void lower(const Node& node, const syntax::Read& read);
  void lower(const Node& node, const syntax::Random& random);
  void lower(const Node& node, const syntax::CompiledChain& chain);
  void leave_value(const Node& node);

  // pieces.cpp
  bool is_constant_term(const Node& link, Value& term) const;

  // effects.cpp
  void lower(const Node& node, const syntax::Assign& assign);
  void lower(const Node& node, const syntax::Update& update);
  void lower(const Node& node, const syntax::Step& step);
  void lower(const Node& node, const syntax::Call& call);
  void store(const Node& change, const Node& place);
  void copy_changeable_operands(Offset origin, std::size_t spared);

  // conditions.cpp
  void lower(const Node& node, const syntax::Comparison& comparison);
  void lower(const Node& node, const syntax::Logical& logical);
  void negate_test(const Node& node);
  void leave_test(const Node& node);
  void decide(const Node& left_operand);
  JumpList jump_if(bool when);

  void push(Register value) { operands_[depth_++] = value; }
  Register top() const { return operands_[depth_ - 1]; }
  Register pop() {
    unchangeable_ = std::min(unchangeable_, --depth_);
    return operands_[depth_];
  }
  // Emits an instruction whose result is the new top of the stack.
  [[gnu::always_inline]] void produce(const Node& node, Op op, std::uint32_t b = 0, std::uint32_t c = 0) {
    const Register result = out_.temporary(depth_);
    push(result);
    out_.emit(node.offset, op, result, b, c);
  }
  [[gnu::always_inline]] void produce_number(const Node& node, ShortDecimal number) {
    produce(node, Op::ShortNumber, number.high_operand(), number.low_operand());
  }
  static Op opcode_of(syntax::Arithmetic op);

  // Offers the node to the watcher, if that wants every node.
  void offer(const Node& node, Register left = kZero, Register right = kZero) {
    if (offers_every_node_) [[unlikely]] {
      watch(node, left, right);
    }
  }
  void watch(const Node& node, Register left, Register right);

  LoweringContext& context_;
  const syntax::Tree& tree_;
  Emitter& out_;
  const Node* root_ = nullptr;
  Use use_ = Use::Value;
  bool offers_every_node_ = false;

  // The stack is the first `depth_` of these.
  std::vector<Register> operands_;
  std::size_t depth_ = 0;
  // How many operands at the bottom of the stack no assignment or call can change.
  std::size_t unchangeable_ = 0;
  // The pending test of the latest node, if that is kTested. Such a node leaves nothing on the stack.
  Test test_{};
  // For each && and || whose right operand is being lowered, the jumps past that operand.
  std::vector<JumpList> decided_;
};

}  // namespace bc::ir
