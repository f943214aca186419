// Expressions that change something: assignments, increments and calls.
#include <algorithm>

#include "ir/lowering.h"

namespace bc::ir {
namespace {

using syntax::Kind;

std::uint32_t setting_of(Kind kind) {
  switch (kind) {
    case Kind::Scale: return static_cast<std::uint32_t>(Setting::Scale);
    case Kind::Ibase: return static_cast<std::uint32_t>(Setting::Ibase);
    case Kind::Obase: return static_cast<std::uint32_t>(Setting::Obase);
    default: return static_cast<std::uint32_t>(Setting::History);
  }
}

bool is_same_element(const syntax::Tree& tree, const syntax::Node& a, const syntax::Node& b) {
  if (b.kind != Kind::Element || a.left != b.left) return false;
  const syntax::Node& one = tree[a.right];
  const syntax::Node& other = tree[b.right];
  return one.kind == Kind::Variable && other.kind == Kind::Variable && one.left == other.left;
}

}  // namespace

void Lowering::discard(NodeId id) {
  const Node& node = tree_[id];
  live_ = 0;
  if (node.kind == Kind::None) return;
  if (!may_repeat() || !change_element(node)) {
    const bool is_postfix = node.kind == Kind::PostIncrement || node.kind == Kind::PostDecrement;
    is_postfix ? step(node, false) : value(id);
  }
  live_ = 0;
}

// a[i] += x, a[i] = a[i] - x and a[i]++, with a value that is not used, work on the element where it lies.
// That reads it after x rather than before, so x must be unable to tell. Returns false for anything else.
bool Lowering::change_element(const Node& node) {
  const Node* target = nullptr;
  NodeId amount = syntax::kNoNode;
  Kind kind =
      node.kind == Kind::PreIncrement || node.kind == Kind::PostIncrement ? Kind::Add : Kind::Subtract;
  if (node.kind == Kind::Assign || node.kind == Kind::Update) {
    const Node& operation = tree_[node.kind == Kind::Assign ? node.right : node.left];
    kind = operation.kind;
    if (kind != Kind::Add && kind != Kind::Subtract) return false;
    target = &tree_[operation.left];
    amount = operation.right;
    if (target->kind != Kind::Element || tree_[amount].has(Node::kHasEffects)) return false;
    if (node.kind == Kind::Assign && !is_same_element(tree_, *target, tree_[node.left])) return false;
    // Nodes are numbered in the order they end in the text.
    for (NodeId inner = operation.left; inner <= amount; ++inner) {
      if (tree_[inner].kind == Kind::ArrayLength) return false;
    }
  } else if (node.kind >= Kind::PreIncrement && node.kind <= Kind::PostDecrement) {
    target = &tree_[node.left];
  }
  if (target == nullptr || target->kind != Kind::Element) return false;

  program_.note_element_assignment(target->left);
  const Register subscript = value(target->right);
  const Register operand = amount == syntax::kNoNode ? Program::digit(1) : value(amount);
  emit(*target, kind == Kind::Add ? Op::AddToElement : Op::TakeFromElement, operand, target->left, subscript);
  return true;
}

Lowering::Place Lowering::place(NodeId id, const Node& later) {
  const Node& node = tree_[id];
  return {node, node.kind == Kind::Element ? preserve(value(node.right), later) : 0};
}

// The register of a place about to be assigned, or kAnywhere if it has none.
Register Lowering::own_register(const Place& place) {
  if (place.node.kind == Kind::Last) return Program::kLast;
  if (place.node.kind != Kind::Variable) return kAnywhere;
  if (function_ == nullptr || !function_->locals.contains(place.node.left))
    program_.note_assignment(place.node.left);
  return register_of(place.node.left);
}

Register Lowering::assigned(const Node& node, Register variable) {
  if (variable == Program::kSeed) emit(node, Op::Integer, Program::kSeedIsSet, 1);
  return variable;
}

// For the places without a register, as is store().
Register Lowering::load(const Place& place, Register wanted) {
  const Register result = destination(live_, wanted);
  if (place.node.kind == Kind::Element) {
    emit(place.node, Op::LoadElement, result, place.node.left, place.subscript);
  } else {
    emit(place.node, Op::LoadSetting, result, setting_of(place.node.kind));
  }
  return result;
}

void Lowering::store(const Place& place, Register value) {
  if (place.node.kind == Kind::Element) {
    program_.note_element_assignment(place.node.left);
    emit(place.node, Op::StoreElement, value, place.node.left, place.subscript);
  } else {
    watch(place.node, value);
    emit(place.node, Op::StoreSetting, value, setting_of(place.node.kind));
  }
}

Register Lowering::assign(const Node& node) {
  const std::uint32_t mark = live_;
  const Place target = place(node.left, tree_[node.right]);
  if (const Register variable = own_register(target); variable != kAnywhere) {
    move(node, variable,
         variable == Program::kLast ? checked_number(node.right, variable) : value(node.right, variable));
    live_ = mark;
    return assigned(node, variable);
  }
  Register result = value(node.right);
  // Storing ibase reads a block's constants again, and the result may be one of them.
  if (target.node.kind == Kind::Ibase) result = preserve(result, node);
  store(target, result);
  return result;
}

Register Lowering::update(const Node& node) {
  const Node& operation = tree_[node.left];
  const Place target = place(operation.left, tree_[operation.right]);
  const std::uint32_t mark = live_;
  if (const Register variable = own_register(target); variable != kAnywhere) {
    return assigned(node, binary(operation, variable, mark, variable));
  }
  const Register result = binary(operation, load(target, kAnywhere), mark, kAnywhere);
  store(target, result);
  return result;
}

Register Lowering::step(const Node& node, bool keeps_old_value) {
  const Op op =
      node.kind == Kind::PreIncrement || node.kind == Kind::PostIncrement ? Op::Increment : Op::Decrement;
  const Place target = place(node.left, tree_[syntax::kNoNode]);
  if (const Register variable = own_register(target); variable != kAnywhere) {
    const Register result = keeps_old_value ? push_temporary() : variable;
    move(node, result, variable);
    emit(node, op, variable, variable);
    assigned(node, variable);
    return result;
  }
  const Register result = load(target, kAnywhere);
  const Register changed = keeps_old_value ? push_temporary() : result;
  emit(node, op, changed, result);
  store(target, changed);
  return result;
}

bool Lowering::is_known_void(NameId name) const {
  const Function* known =
      function_ != nullptr && function_->name == name ? function_ : program_.function(name);
  return known != nullptr && known->is_void;
}

Register Lowering::call(const Node& node, Register wanted, bool is_statement) {
  if (!is_statement && is_known_void(node.left)) {
    problems_.push_back({Diagnostic::Kind::Error, node.offset,
                         "void expression: " + abridge(program_.names()[node.left]) +
                             " is a void function, so it has no value to use"});
  }
  const std::uint32_t mark = live_;
  CallSite site;
  site.function = node.left;
  site.is_statement = is_statement;
  site.live_temporaries = mark;
  const bool is_recursive = function_ != nullptr && function_->name == node.left;
  site.precedes_definition = !is_recursive && !program_.was_defined(node.left);
  const std::vector<NodeId> arguments = tree_.flatten(node.right, Kind::List);
  const auto has_effects = [&](NodeId id) { return tree_[id].has(Node::kHasEffects); };
  const auto last_effect = std::find_if(arguments.rbegin(), arguments.rend(), has_effects);
  for (const NodeId id : arguments) {
    const bool is_array = tree_[id].kind == Kind::Array;
    site.shape += is_array ? 'a' : 'n';
    if (is_array) {
      site.arrays.push_back(tree_[id].left);
      continue;
    }
    // Nodes are numbered in the order they end in the text.
    const bool effect_follows = last_effect != arguments.rend() && id < *last_effect;
    const Register argument = value(id);
    site.scalars.push_back(effect_follows ? copy_if_changeable(argument, tree_[*last_effect]) : argument);
  }
  const Register result = destination(mark, wanted);
  if (site.shape == "n") watch(node, site.scalars[0]);
  emit(node, Op::Call, result, chunk_.calls.size());
  chunk_.calls.push_back(std::move(site));
  return result;
}

}  // namespace bc::ir
