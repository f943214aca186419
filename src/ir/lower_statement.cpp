// Statements, definitions and the flow of control.
#include <algorithm>
#include <utility>

#include "ir/lowering.h"
#include "ir/optimise.h"
#include "text/escapes.h"

namespace bc::ir {

using syntax::kNoNode;

void Lowering::lower_block(NodeId statements, bool watches) {
  watches_ = watches;
  statement(statements, 1);
  emit(tree_[statements], Op::End);
  finish();
}

void Lowering::finish() {
  if (!chunk_.calls.empty()) {
    for (Instruction& each : chunk_.code) {
      if (each.op == Op::Call) attach_site(each, &chunk_.calls[each.b]);
    }
  }
  if (function_ != nullptr || has_loop_) optimise(chunk_, program_);
  for (Watch& each : chunk_.watches) each.replaced = chunk_.code[each.position].op;
  for (const Watch& each : chunk_.watches) chunk_.code[each.position].op = Op::Watch;
}

void Lowering::lower_definition(const Node& definition) {
  const Node& signature = tree_[tree_[definition.left].left];
  function_->name = signature.left;
  const auto is_call = [](const Node& node) { return node.kind == Kind::Call; };
  chunk_.pool = std::any_of(&tree_[0], &definition, is_call) ? Pool::Caller : Pool::Leaf;
  declare(signature.right, true);
  statement(definition.right);
  emit(definition, Op::Return, Program::kZero);
  finish();
}

void Lowering::declare(NodeId locals, bool are_parameters) {
  for (const NodeId id : tree_.flatten(locals, Kind::List)) {
    const Node& local = tree_[id];
    const bool is_array = local.kind != Kind::Variable;
    if (is_array) {
      function_->arrays.push_back({local.left, local.kind == Kind::ArrayReference});
    } else {
      function_->scalars.push_back(chunk_.pool == Pool::Leaf
                                       ? program_.temporary(Pool::LeafLocal, function_->scalars.size())
                                       : program_.variable(local.left));
      function_->locals.emplace(local.left, function_->scalars.back());
    }
    if (are_parameters) function_->shape += is_array ? 'a' : 'n';
  }
}

void Lowering::statement(NodeId id, std::uint32_t depth) {
  const Node& node = tree_[id];
  live_ = 0;
  if (!doubted_names_.empty()) doubted_names_ = {};
  switch (node.kind) {
    case Kind::None:
    case Kind::EmptyBody:
    case Kind::Quit: return;
    case Kind::Sequence:
      for (const NodeId each : tree_.flatten(id, Kind::Sequence)) statement(each, depth);
      return;
    case Kind::Compound: return statement(node.left);
    case Kind::If: return if_statement(node, depth);
    case Kind::LateElse: return late_else(node);
    case Kind::While: return loop(node, node.left, kNoNode);
    case Kind::For: {
      const Node& clauses = tree_[node.left];
      discard(clauses.left);
      return loop(node, tree_[clauses.right].left, tree_[clauses.right].right);
    }
    case Kind::Break: return jump(node, loop_->exit);
    case Kind::Continue: return jump(node, loop_->next);
    case Kind::Return:
      return emit(node, Op::Return, node.left == kNoNode ? Program::kZero : value(node.left));
    case Kind::Print:
    case Kind::Stream: return print(node);
    case Kind::String:
      if (node.has(Node::kParenthesized)) return expression_statement(id);
      return print_text(node, std::string(between_quotes(node)));
    case Kind::Halt: return emit(node, Op::Halt);
    case Kind::Limits:
    case Kind::Warranty: return notices_.push_back(node.kind);
    case Kind::Auto: return declare(node.left, false);
    default: return expression_statement(id);
  }
}

void Lowering::expression_statement(NodeId id) {
  const Node& node = tree_[id];
  if (node.has(Node::kSilent)) return discard(id);
  if (node.kind == Kind::Call && !node.has(Node::kParenthesized)) {
    const Register result = call(node, kAnywhere, true);
    if (!is_known_void(node.left)) emit(node, Op::PrintResult, result);
    return;
  }
  emit(node, Op::PrintLine, value(id));
}

void Lowering::if_statement(const Node& node, std::uint32_t depth) {
  const Node& body = tree_[node.right];
  const bool is_open = depth != kClosed && body.kind != Kind::Else;
  if (depth != kClosed) emit(node, Op::Integer, Program::kFailedIf, is_open ? depth : 0);
  Label otherwise;
  branch(node.left, false, otherwise);
  if (body.kind != Kind::Else) {
    if (is_open) emit(node, Op::Integer, Program::kFailedIf, 0);
    statement(node.right, is_open ? depth + 1 : kClosed);
    return bind(otherwise);
  }
  Label done;
  statement(body.left);
  jump(body, done);
  bind(otherwise);
  statement(body.right, depth);
  bind(done);
}

void Lowering::late_else(const Node& node) {
  const Register depth = push_temporary();
  emit(node, Op::Integer, depth, node.right);
  Label done;
  jump(node, done, Op::JumpIfNotEqual, Program::kFailedIf, depth);
  emit(node, Op::Integer, Program::kFailedIf, 0);
  statement(node.left, node.right);
  bind(done);
}

// The test comes last, so that each round takes one jump.
void Lowering::loop(const Node& node, NodeId condition, NodeId step) {
  has_loop_ = true;
  Loop labels;
  Loop* const outer = std::exchange(loop_, &labels);
  Label body;
  Label test;
  if (condition != kNoNode) jump(node, test);
  bind(body);
  statement(node.right);
  bind(labels.next);
  discard(step);
  bind(test);
  if (condition != kNoNode) {
    branch(condition, true, body);
  } else {
    jump(node, body);
  }
  bind(labels.exit);
  loop_ = outer;
}

void Lowering::print(const Node& node) {
  for (const NodeId id : tree_.flatten(node.left, Kind::List)) {
    const Node& item = tree_[id];
    live_ = 0;
    if (node.kind == Kind::Stream) {
      emit(item, Op::Stream, value(id));
    } else if (item.kind == Kind::String && !item.has(Node::kParenthesized)) {
      print_text(item, unescape(between_quotes(item), StringKind::PrintLiteral));
    } else {
      emit(item, Op::Print, value(id));
    }
  }
}

void Lowering::print_text(const Node& node, std::string text) {
  emit(node, Op::PrintText, 0, add_string(std::move(text)));
}

std::uint32_t Lowering::add_string(std::string text) {
  chunk_.strings.push_back(std::move(text));
  return static_cast<std::uint32_t>(chunk_.strings.size() - 1);
}

// Jumps to `target` if the condition's truth is `when`, and otherwise falls through.
void Lowering::branch(NodeId condition, bool when, Label& target) {
  const Node& node = tree_[condition];
  const std::uint32_t mark = live_;
  if (node.kind == Kind::Not) return branch(node.left, !when, target);

  if (node.kind == Kind::And || node.kind == Kind::Or) {
    const bool decisive = node.kind == Kind::Or;
    const std::vector<NodeId> operands = tree_.flatten(condition, node.kind);
    Label decided;
    for (const NodeId operand : operands) {
      const bool is_last = operand == operands.back();
      branch(operand, is_last ? when : decisive, is_last || when == decisive ? target : decided);
    }
    return bind(decided);
  }

  if (syntax::is_comparison(node.kind)) {
    Register left = preserve(value(node.left), tree_[node.right]);
    Register right = value(node.right);
    if (node.kind == Kind::Equal || node.kind == Kind::NotEqual) {
      jump(node, target, (node.kind == Kind::Equal) == when ? Op::JumpIfEqual : Op::JumpIfNotEqual, left,
           right);
    } else {
      // a > b is b < a, and !(a < b) is b <= a.
      const bool is_strict = node.kind == Kind::Less || node.kind == Kind::Greater;
      if ((node.kind == Kind::Greater || node.kind == Kind::GreaterEqual) == when) std::swap(left, right);
      jump(node, target, is_strict == when ? Op::JumpIfLess : Op::JumpIfLessEqual, left, right);
    }
  } else {
    jump(node, target, when ? Op::JumpIfNonZero : Op::JumpIfZero, value(condition));
  }
  live_ = mark;
}

void Lowering::jump(const Node& origin, Label& target, Op op, Register a, Register b) {
  const std::uint32_t here = chunk_.code.size();
  const bool is_bound = target.position != Label::kNone;
  emit(origin, op, a, b,
       is_bound ? (target.position - here) * sizeof(Instruction) : std::exchange(target.last_jump, here));
}

void Lowering::bind(Label& label) {
  label.position = chunk_.code.size();
  // A jump is a signed 32-bit count of bytes.
  if (label.position >= (std::uint32_t{1} << 31) / sizeof(Instruction)) throw std::bad_alloc();
  for (std::uint32_t at = label.last_jump; at != Label::kNone;) {
    at = std::exchange(chunk_.code[at].c, (label.position - at) * sizeof(Instruction));
  }
}

}  // namespace bc::ir
