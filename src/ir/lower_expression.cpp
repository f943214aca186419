// Expressions that only compute a value.
#include <algorithm>
#include <utility>

#include "ir/lower.h"
#include "ir/lowering.h"
#include "text/encoding.h"

namespace bc::ir {
namespace {

using syntax::Kind;

Op binary_op(Kind kind) {
  switch (kind) {
    case Kind::Add: return Op::Add;
    case Kind::Subtract: return Op::Subtract;
    case Kind::Multiply: return Op::Multiply;
    case Kind::Divide: return Op::Divide;
    case Kind::Modulo: return Op::Modulo;
    case Kind::Power: return Op::Power;
    case Kind::Places: return Op::Places;
    case Kind::ShiftLeft: return Op::ShiftLeft;
    case Kind::ShiftRight: return Op::ShiftRight;
    case Kind::Less:
    case Kind::Greater: return Op::Less;
    case Kind::LessEqual:
    case Kind::GreaterEqual: return Op::LessEqual;
    case Kind::Equal: return Op::Equal;
    default: return Op::NotEqual;
  }
}

bool is_lower_case_hex(std::string_view name) {
  return name.find_first_not_of("0123456789abcdef") == std::string_view::npos;
}

}  // namespace

std::size_t capital_exponent_length(std::string_view text) {
  const auto skip = [&](std::size_t at, bool with_point) {
    while (at < text.size() && (is_digit(text[at]) || (with_point && text[at] == '.'))) ++at;
    return at;
  };
  const std::size_t mark = skip(0, true);
  if (text.substr(mark, 1) != "E" || mark == 0 || mark + 1 == text.size()) return 0;
  const std::size_t first = mark + (text[mark + 1] == '-' || text[mark + 1] == '+' ? 2 : 1);
  const std::size_t end = skip(first, false);
  return end > first ? end : 0;
}

Register Lowering::value(NodeId id, Register wanted) {
  const Node& node = tree_[id];
  const std::uint32_t mark = live_;
  const auto produce = [&](Op op, std::uint32_t b = 0) {
    const Register result = destination(mark, wanted);
    emit(node, op, result, b);
    return result;
  };
  switch (node.kind) {
    case Kind::Number: return number(node, wanted);
    case Kind::String: return produce(Op::String, add_string(std::string(between_quotes(node))));
    case Kind::Variable: return variable(node);
    case Kind::Last: return Program::kLast;
    case Kind::Element: {
      const Place element = place(id, tree_[syntax::kNoNode]);
      return load(element, destination(mark, wanted));
    }
    case Kind::Scale:
    case Kind::Ibase:
    case Kind::Obase:
    case Kind::History: return load({node, 0}, wanted);
    case Kind::UnaryPlus: return checked_number(node.left, wanted);
    case Kind::Negate: return negation(node, wanted);
    case Kind::Not: return unary(Op::Not, node, wanted);
    case Kind::Sqrt: return unary(Op::Sqrt, node, wanted);
    case Kind::Length: return unary(Op::Length, node, wanted);
    case Kind::ScaleOf: return unary(Op::ScaleOf, node, wanted);
    case Kind::ArrayLength: return produce(Op::ArrayLength, node.left);
    case Kind::Read: return produce(Op::Read);
    case Kind::Random: return produce(Op::Random);
    case Kind::Assign: return assign(node);
    case Kind::Update: return update(node);
    case Kind::PreIncrement:
    case Kind::PreDecrement: return step(node, false);
    case Kind::PostIncrement:
    case Kind::PostDecrement: return step(node, true);
    case Kind::Call: return call(node, wanted, false);
    default: return chain(id, wanted);
  }
}

void Lowering::value_into(NodeId id, Register target) {
  move(tree_[id], target, value(id, target));
}

Register Lowering::variable(const Node& node) {
  const NameId name = node.left;
  if (function_ == nullptr && !program_.is_assigned(name) && is_lower_case_hex(program_.names()[name])) {
    note_assignments();
    if (!program_.is_assigned(name) && doubted_names_.insert(name).second) {
      emit(node, Op::WarnOfHexName, 0, node.offset, program_.names()[name].size());
    }
  }
  const Register result = register_of(name);
  watch(node, result);
  return result;
}

// Ahead of their turn, since a loop may read a variable above the place where it assigns it.
void Lowering::note_assignments() {
  if (std::exchange(knows_assignments_, true)) return;
  for (const Node& node : tree_) {
    if (node.kind < Kind::Assign || node.kind > Kind::PostDecrement) continue;
    const Node& target = tree_[node.kind == Kind::Update ? tree_[node.left].left : node.left];
    if (target.kind == Kind::Variable) program_.note_assignment(target.left);
  }
}

// Adding zero leaves a number as it is, and refuses a string.
Register Lowering::checked_number(NodeId id, Register wanted) {
  if (tree_[id].kind == Kind::Number) return value(id, wanted);
  const std::uint32_t mark = live_;
  const Register operand = value(id);
  const Register result = destination(mark, wanted);
  emit(tree_[id], Op::Add, result, operand, Program::kZero);
  return result;
}

// Walks down the left operands and then back up, since one line may chain millions of operators.
Register Lowering::chain(NodeId id, Register wanted) {
  const std::uint32_t bottom = pending_operators_.size();
  const std::uint32_t mark = live_;
  for (; syntax::is_chaining(tree_[id].kind); id = tree_[id].left) pending_operators_.push_back(id);
  Register result = value(id);
  while (pending_operators_.size() > bottom) {
    const Node& node = tree_[pending_operators_.back()];
    pending_operators_.pop_back();
    result = binary(node, result, mark, pending_operators_.size() == bottom ? wanted : kAnywhere);
  }
  return result;
}

// The temporaries from `mark` up hold nothing but the left operand.
Register Lowering::binary(const Node& node, Register left, std::uint32_t mark, Register wanted) {
  if (node.kind == Kind::And || node.kind == Kind::Or) return short_circuit(node, left, mark);
  if (node.kind == Kind::Truncate) {
    const Register result = destination(mark, wanted);
    emit(node, Op::Truncate, result, left);
    return result;
  }
  if (node.kind == Kind::Terms) {
    const Register result = destination(mark, kAnywhere);
    move(node, result, left);
    emit(node, Op::AddTerms, result, node.offset, node.right);
    return result;
  }
  left = preserve(left, tree_[node.right]);
  const Node& operand = tree_[node.right];
  Register right = operand.kind == Kind::Number ? number(operand, kAnywhere) : value(node.right);
  if (node.kind == Kind::Greater || node.kind == Kind::GreaterEqual) std::swap(left, right);
  const Register result = destination(mark, wanted);
  if (node.kind >= Kind::Multiply && node.kind <= Kind::ShiftRight) watch(node, left, right);
  emit(node, binary_op(node.kind), result, left, right);
  return result;
}

// The result is written before the right operand is read, so it cannot go straight to a variable.
Register Lowering::short_circuit(const Node& node, Register left, std::uint32_t mark) {
  const Register result = destination(mark, kAnywhere);
  Label done;
  if (node.kind == Kind::And) {
    // As in GNU bc, a false && gives the zero operand itself, with its scale.
    move(node, result, left);
    jump(node, done, Op::JumpIfZero, result);
    value_into(node.right, result);
    jump(node, done, Op::JumpIfZero, result);
  } else {
    Label is_true;
    jump(node, is_true, Op::JumpIfNonZero, left);
    branch(node.right, true, is_true);
    emit(node, Op::Integer, result, 0);
    jump(node, done);
    bind(is_true);
  }
  emit(node, Op::Integer, result, 1);
  bind(done);
  live_ = mark + 1;
  return result;
}

Register Lowering::unary(Op op, const Node& node, Register wanted) {
  const std::uint32_t mark = live_;
  const Register operand = value(node.left);
  const Register result = destination(mark, wanted);
  if (op == Op::Sqrt) watch(node, operand);
  emit(node, op, result, operand);
  return result;
}

Register Lowering::kept_number(const Node& node, Register wanted) {
  const std::string_view digits = text_.slice(node.offset, node.left);
  const bool has_letters = node.has(Node::kUnusualDigits);
  if (has_letters) {
    const std::size_t length = capital_exponent_length(text_.from(node.offset));
    if (length >= digits.size()) emit(node, Op::WarnOfCapitalE, 0, node.offset, length);
  }
  // An exponent may fail, and must do so in its turn.
  if (!may_repeat() || (has_letters && digits.find('e') != std::string_view::npos))
    return literal(node, wanted);
  return constant(node, false);
}

Register Lowering::constant(const Node& node, bool is_negated) {
  chunk_.constants.push_back({program_.add_constant(), node.offset, node.left, is_negated});
  return chunk_.constants.back().target;
}

Register Lowering::negation(const Node& node, Register wanted) {
  const Node& operand = tree_[node.left];
  if (!may_repeat() || operand.kind != Kind::Number || operand.has(Node::kUnusualDigits)) {
    return unary(Op::Negate, node, wanted);
  }
  watch(operand);
  return constant(operand, true);
}

// A function's constants cannot change: they keep the base of the call.
Register Lowering::copy_if_changeable(Register operand, const Node& later) {
  const Program::Role role = program_.use(operand).role;
  if (role == Program::Role::Temporary || role == Program::Role::Digit ||
      (role == Program::Role::Constant && function_ != nullptr)) {
    return operand;
  }
  const Register copy = push_temporary();
  move(later, copy, operand);
  return copy;
}

// As n is in n * f(n - 1): a function that calls itself gets its own locals back unchanged.
bool Lowering::is_hidden_from(Register operand, const Node& later) const {
  if (function_ == nullptr || later.kind != Kind::Call || later.left != function_->name) return false;
  return !tree_[later.right].has(Node::kHasEffects) &&
         std::ranges::find(function_->scalars, operand) != function_->scalars.end();
}

}  // namespace bc::ir
