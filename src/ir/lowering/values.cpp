// The sweep over an expression, and the nodes that only compute a value.
#include "ir/lowering/expressions.h"

namespace bc::ir {

using namespace syntax;

Register ExpressionLowering::value(NodeId root) {
  start(root, Use::Value);
  sweep(&tree_[root_->first], root_);
  return top();
}

void ExpressionLowering::discard(NodeId root) {
  if (root == kNoNode) return;
  start(root, Use::None);
  sweep(&tree_[root_->first], root_);
}

Register ExpressionLowering::call_statement(NodeId root) {
  start(root, Use::Statement);
  sweep(&tree_[root_->first], root_);
  return top();
}

void ExpressionLowering::start(NodeId root, Use use) {
  root_ = &tree_[root];
  use_ = use;
  offers_every_node_ = context_.watcher != nullptr && context_.watcher->wants_every_node;
  // A node adds at most one operand, and a postfix step two more for a moment.
  if (const std::size_t most = root - root_->first + 3; operands_.size() < most) operands_.resize(most);
  depth_ = 0;
  decided_.clear();
  unchangeable_ = 0;
}

// The node's value is on the stack.
void ExpressionLowering::leave_value(const Node& node) {
  if ((node.flags & (Node::kTested | Node::kDecides)) == 0) [[likely]] {
    return;
  }
  if (node.has(Node::kTested)) test_ = {{Op::JumpIfNonZero, kScale, pop(), 0, 0}, node.offset, {}, {}};
  if (node.has(Node::kDecides)) decide(node);
}

void ExpressionLowering::watch(const Node& node, Register left, Register right) {
  if (context_.watcher == nullptr) return;
  const auto* variable = (node.is<Variable>() ? node : tree_[assigned_place(node)]).as<Variable>();
  const bool is_local = variable != nullptr && context_.is_local(variable->name);
  std::shared_ptr<Watch> made =
      context_.watcher->watch({tree_, context_.text, node, context_.is_in_function, is_local,
                               !context_.is_in_function && !context_.is_in_chain});
  if (!made) return;
  auto& watches = out_.chunk().watches;
  if (watches.empty() || watches.back() != made) watches.push_back(std::move(made));
  out_.emit(node.offset, Op::Watch, left, right, watches.size() - 1);
}

[[gnu::always_inline]] inline void ExpressionLowering::lower(const Node& node, const Number& number) {
  if (offers_every_node_ || !number.is_plain) [[unlikely]] {
    watch(node, kZero, kZero);
  }
  const std::string_view digits = context_.text.slice(node.offset, number.length);
  if (digits.size() == 1)
    return push(digit_register(digits[0] <= '9' ? digits[0] - '0' : digits[0] - 'A' + 10));
  if (!ShortDecimal::can_spell(number)) {
    push(out_.temporary(depth_));
    return out_.emit_text(node.offset, Op::Number, top(), digits);
  }
  produce_number(node, ShortDecimal::from(digits));
}

void ExpressionLowering::lower(const Node& node, const String& string) {
  push(out_.temporary(depth_));
  out_.emit_text(node.offset, Op::String, top(), context_.text.slice(node.offset + 1, string.length - 2));
}

// A place that is only assigned leaves nothing on the stack but its subscript. One that is updated or stepped
// leaves its old value too.
static bool is_only_assigned(const Tree& tree, const Node& place) {
  return place.has(Node::kAssigned) && tree[place.parent].is<Assign>();
}

void ExpressionLowering::lower(const Node& node, const Variable& variable) {
  if (is_only_assigned(tree_, node)) return;
  push(context_.program.variable(variable.name));
  if (!node.has(Node::kAssigned) && (offers_every_node_ || !context_.is_in_function)) {
    watch(node, top(), kZero);
  }
}

void ExpressionLowering::lower(const Node& node, const Last& /*last*/) {
  if (!is_only_assigned(tree_, node)) push(kLast);
}

void ExpressionLowering::lower(const Node& node, const Setting& setting) {
  if (is_only_assigned(tree_, node)) return;
  if (setting.which == SettingName::Scale) return push(kScale);
  produce(node, Op::LoadSetting, static_cast<std::uint32_t>(setting.which));
}

void ExpressionLowering::lower(const Node& node, const Element& element) {
  offer(node, top());
  if (is_only_assigned(tree_, node)) return;
  const Register subscript = node.has(Node::kAssigned) ? top() : pop();
  produce(node, Op::LoadElement, context_.program.array(element.name), subscript);
}

void ExpressionLowering::lower(const Node& node, const Unary& unary) {
  const auto apply = [&](Op op) {
    offer(node, top());
    produce(node, op, pop(), kZero);
    leave_value(node);
  };
  switch (unary.op) {
    case UnaryOperator::Not: return negate_test(node);
    case UnaryOperator::Negate: return apply(Op::Negate);
    // Adding zero leaves a number as it is, and refuses a string.
    case UnaryOperator::Plus: return apply(Op::Add);
    case UnaryOperator::Truncate: return apply(Op::Truncate);
    case UnaryOperator::Sqrt: return apply(Op::Sqrt);
    case UnaryOperator::Length: return apply(Op::Length);
    case UnaryOperator::Scale: return apply(Op::ScaleOf);
  }
}

Op ExpressionLowering::opcode_of(Arithmetic op) {
  switch (op) {
    case Arithmetic::Add: return Op::Add;
    case Arithmetic::Subtract: return Op::Subtract;
    case Arithmetic::Multiply: return Op::Multiply;
    case Arithmetic::Divide: return Op::Divide;
    case Arithmetic::Modulo: return Op::Modulo;
    case Arithmetic::Power: return Op::Power;
    case Arithmetic::Places: return Op::Places;
    case Arithmetic::ShiftLeft: return Op::ShiftLeft;
    case Arithmetic::ShiftRight: return Op::ShiftRight;
  }
  __builtin_unreachable();
}

[[gnu::always_inline]] inline void ExpressionLowering::lower(const Node& node, const Binary& binary) {
  const Register right = pop();
  const Register left = pop();
  offer(node, left, right);
  produce(node, opcode_of(binary.op), left, right);
}

void ExpressionLowering::lower(const Node& /*node*/, const ArrayArgument& array) {
  push(context_.program.array(array.name));
}

void ExpressionLowering::lower(const Node& node, const ArrayLength& length) {
  produce(node, Op::ArrayLength, context_.program.array(length.name));
}

void ExpressionLowering::lower(const Node& node, const Read& /*read*/) {
  produce(node, Op::Read);
}

void ExpressionLowering::lower(const Node& node, const Random& /*random*/) {
  produce(node, Op::Random);
}

void ExpressionLowering::lower(const Node& node, const CompiledChain& /*chain*/) {
  const Register start = pop();
  copy_changeable_operands(node.offset, 0);
  push(out_.temporary(depth_));
  context_.run_chain(node, top(), start);
}

void ExpressionLowering::sweep(const Node* first, const Node* last) {
  for (const Node* node = first; node <= last; ++node) {
    // Most nodes are of these two kinds, and a visit costs a call.
    if (const auto* number = node->as<Number>()) {
      lower(*node, *number);
      leave_value(*node);
      continue;
    }
    if (const auto* binary = node->as<Binary>()) {
      lower(*node, *binary);
      leave_value(*node);
      continue;
    }
    visit(
        *node,
        [=, this](const OneOf<Number, String, Variable, Element, Setting, Last, Binary, Assign, Update, Step,
                              Call, ArrayArgument, ArrayLength, Read, Random, CompiledChain> auto& form) {
          lower(*node, form);
          leave_value(*node);
        },
        [=, this](const OneOf<Unary, Comparison, Logical> auto& form) { lower(*node, form); },
        // A list leaves its arguments on the stack, and the others are never part of an expression.
        [](const OneOf<List, Nothing, Sequence, ExpressionStatement, Print, Stream, Compound, If, LateElse,
                       While, For, EmptyBody, Break, Continue, Return, Halt, Quit, Limits, Warranty, Auto,
                       Local, Header, Definition> auto&) {});
  }
}

}  // namespace bc::ir
