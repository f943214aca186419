// Statements, definitions and the flow of control.
#include <algorithm>
#include <utility>

#include "ir/lowering.h"

namespace bc::ir {
namespace {

using syntax::kNoNode;

// As in GNU bc, an escape that means nothing prints nothing.
std::string unescape(std::string_view text) {
  constexpr std::string_view kLetters = "abfnqrt\\";
  constexpr std::string_view kMeanings = "\a\b\f\n\"\r\t\\";
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\\') {
      plain += text[at];
    } else if (++at < text.size()) {
      if (const std::size_t known = kLetters.find(text[at]); known != kLetters.npos)
        plain += kMeanings[known];
    }
  }
  return plain;
}

}  // namespace

void Lowering::lower_block(NodeId statements) {
  statement(statements);
  emit(tree_[statements], Op::End);
}

void Lowering::lower_definition(const Node& definition) {
  const Node& signature = tree_[tree_[definition.left].left];
  function_->name = signature.left;
  std::unordered_set<std::uint64_t> declared;
  declare(signature.right, true, declared);

  const std::vector<NodeId> body = tree_.flatten(definition.right, Kind::Sequence);
  for (const NodeId id : body) {
    if (id == body.front() && tree_[id].kind == Kind::Auto) {
      declare(tree_[id].left, false, declared);
    } else {
      statement(id);
    }
  }
  emit(definition, Op::Return, Program::kZero);
}

void Lowering::declare(NodeId locals, bool are_parameters, std::unordered_set<std::uint64_t>& declared) {
  for (const NodeId id : tree_.flatten(locals, Kind::List)) {
    const Node& local = tree_[id];
    const bool is_array = local.kind != Kind::Variable;
    if (!declared.insert(std::uint64_t{local.left} << 1 | static_cast<std::uint64_t>(is_array)).second) {
      complain(local,
               std::string(are_parameters ? "duplicate parameter names" : "duplicate auto variable names") +
                   ": " + spelling(local.left) + " is already a parameter or an auto of this function");
    }
    if (local.kind == Kind::ArrayReference && !are_parameters) {
      complain(local, "* not allowed here: only a parameter can be a reference");
    }
    if (is_array) {
      function_->arrays.push_back({local.left, local.kind == Kind::ArrayReference});
    } else {
      function_->scalars.push_back(program_.variable(local.left));
    }
    if (are_parameters) function_->shape += is_array ? 'a' : 'n';
  }
}

void Lowering::statement(NodeId id) {
  const Node& node = tree_[id];
  live_ = 0;
  switch (node.kind) {
    case Kind::None:
    case Kind::EmptyBody:
    case Kind::Quit: return;
    case Kind::Sequence:
      for (const NodeId each : tree_.flatten(id, Kind::Sequence)) statement(each);
      return;
    case Kind::Compound: return statement(node.left);
    case Kind::If: return if_statement(node);
    case Kind::While: return loop(node, node.left, kNoNode);
    case Kind::For: {
      const Node& clauses = tree_[node.left];
      discard(clauses.left);
      return loop(node, tree_[clauses.right].left, tree_[clauses.right].right);
    }
    case Kind::Break:
      return loop_ != nullptr ? jump(node, loop_->exit) : complain(node, "Break outside a for/while");
    case Kind::Continue:
      return loop_ != nullptr ? jump(node, loop_->next) : complain(node, "Continue outside a for/while");
    case Kind::Return: return return_statement(node);
    case Kind::Print: return print(node);
    case Kind::String: return print_text(node, std::string(text_.slice(node.offset + 1, node.left - 2)));
    case Kind::Halt: return emit(node, Op::Halt);
    case Kind::Limits:
    case Kind::Warranty: return notices_.push_back(node.kind);
    case Kind::Auto:
      return complain(node,
                      "syntax error: found 'auto'; a function has one auto list, as its first statement");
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
  if (node.kind == Kind::Variable && !node.has(Node::kParenthesized) && function_ == nullptr &&
      !program_.is_assigned(node.left)) {
    const std::string& name = program_.names()[node.left];
    if (name.find_first_not_of("0123456789abcdef") == std::string::npos) {
      emit(node, Op::WarnOfHexName, 0, node.offset, name.size());
    }
  }
  emit(node, Op::PrintLine, value(id));
}

void Lowering::if_statement(const Node& node) {
  Label otherwise;
  branch(node.left, false, otherwise);
  const Node& body = tree_[node.right];
  if (body.kind != Kind::Else) {
    statement(node.right);
    return bind(otherwise);
  }
  if (tree_[body.left].kind == Kind::EmptyBody)
    complain(body, "syntax error: found 'else', expected a statement");
  Label done;
  statement(body.left);
  jump(body, done);
  bind(otherwise);
  statement(body.right);
  bind(done);
}

// The test comes last, so that each round takes one jump.
void Lowering::loop(const Node& node, NodeId condition, NodeId step) {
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

void Lowering::return_statement(const Node& node) {
  if (function_ == nullptr) return complain(node, "Return outside of a function.");
  if (node.left == kNoNode) return emit(node, Op::Return, Program::kZero);
  if (function_->is_void) return complain(node, "Return expression in a void function.");
  emit(node, Op::Return, value(node.left));
}

void Lowering::print(const Node& node) {
  for (const NodeId id : tree_.flatten(node.left, Kind::List)) {
    const Node& item = tree_[id];
    live_ = 0;
    if (item.kind == Kind::String) {
      print_text(item, unescape(text_.slice(item.offset + 1, item.left - 2)));
    } else {
      emit(item, Op::Print, value(id));
    }
  }
}

void Lowering::print_text(const Node& node, std::string text) {
  emit(node, Op::PrintText, 0, chunk_.strings.size());
  chunk_.strings.push_back(std::move(text));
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
