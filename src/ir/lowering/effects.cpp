// Expressions that change something: assignments, steps and calls.
#include <algorithm>
#include <span>

#include "diagnostics/messages.h"
#include "ir/lowering/expressions.h"

namespace bc::ir {

using namespace syntax;

// An operand is read before the effects of what follows it, so one that waits in a variable's register has to
// be copied now. That is not so for the top `spared` ones, which are about to be used.
void ExpressionLowering::copy_changeable_operands(Offset origin, std::size_t spared) {
  if (!root_->has(Node::kHasEffects)) return;
  for (; unchangeable_ + spared < depth_; ++unchangeable_) {
    Register& operand = operands_[unchangeable_];
    const Program::Role role = context_.program.use(operand).role;
    if (role == Program::Role::Digit || role == Program::Role::Array || role == Program::Role::Private)
      continue;
    const Register copy = out_.temporary(unchangeable_);
    out_.emit(origin, Op::Move, copy, std::exchange(operand, copy));
  }
}

// Takes the new value from the stack, and under it the subscript of an element. Leaves the value there.
void ExpressionLowering::store(const Node& change, const Node& place) {
  const Register value = pop();
  const bool is_temporary = context_.program.use(value).role == Program::Role::Private;
  if (const auto* variable = place.as<Variable>()) {
    if (!context_.is_local(variable->name)) context_.program.note_assignment(variable->name);
    const Register target = context_.program.variable(variable->name);
    is_temporary ? out_.move_result(change.offset, target, value) : out_.move(change.offset, target, value);
    if (target == kSeed) out_.move(change.offset, kSeedIsSet, kOne);
    return push(target);
  }
  if (const auto* element = place.as<Element>()) {
    context_.program.note_element_assignment(element->name);
    out_.emit(place.offset, Op::StoreElement, value, context_.program.array(element->name), pop());
    return is_temporary && is_used(change) ? produce(change, Op::Move, value) : push(value);
  }
  if (const auto* setting = place.as<Setting>()) {
    out_.emit(place.offset, Op::StoreSetting, value, static_cast<std::uint32_t>(setting->which));
    if (setting->which == SettingName::Scale && !context_.is_in_function && context_.watcher != nullptr)
      out_.move(place.offset, kScaleWasSet, kOne);
    return push(value);
  }
  // Adding zero leaves a number as it is, and refuses a string.
  out_.emit(change.offset, Op::Add, kLast, value, kZero);
  push(kLast);
}

void ExpressionLowering::lower(const Node& node, const Assign& assign) {
  const Node& place = tree_[assign.place];
  copy_changeable_operands(node.offset, place.is<Element>() ? 2 : 1);
  offer(node, top());
  store(node, place);
}

void ExpressionLowering::lower(const Node& node, const Update& update) {
  const Node& place = tree_[update.place];
  const Register right = pop();
  const Register left = pop();
  copy_changeable_operands(node.offset, place.is<Element>() ? 1 : 0);
  offer(node, left, right);
  produce(node, opcode_of(update.op), left, right);
  store(node, place);
}

void ExpressionLowering::lower(const Node& node, const Step& step) {
  const Node& place = tree_[step.place];
  const std::size_t subscripts = place.is<Element>() ? 1 : 0;
  const bool keeps_old_value = step.is_postfix && is_used(node);
  copy_changeable_operands(node.offset, keeps_old_value ? 0 : subscripts + 1);
  offer(node, top());
  if (!keeps_old_value) {
    produce(node, opcode_of(step.op), pop(), kOne);
    return store(node, place);
  }
  const Register old_value = top();
  if (subscripts != 0) push(operands_[depth_ - 2]);
  produce(node, opcode_of(step.op), old_value, kOne);
  store(node, place);
  pop();
  if (subscripts == 0) return;
  pop();
  pop();
  produce(node, Op::Move, old_value);
}

bool ExpressionLowering::is_known_void(NameId name) const {
  if (context_.is_in_function && context_.block.claimed_name == name) return context_.block.is_void;
  const Function* const known = context_.program.function(name);
  return known != nullptr && known->is_void;
}

void ExpressionLowering::lower(const Node& node, const Call& call) {
  CallSite site;
  site.function = call.name;
  site.is_statement = &node == root_ && use_ == Use::Statement;
  if (!site.is_statement && is_known_void(call.name)) {
    context_.problems->push_back(
        {Diagnostic::Kind::Error, node.offset, void_value_used(context_.program.names()[call.name])});
  }
  const bool is_recursive = context_.is_in_function && context_.block.claimed_name == call.name;
  site.precedes_definition = !is_recursive && !context_.program.was_defined(call.name);
  context_.program.note_call(call.name);

  std::size_t count = call.arguments == kNoNode ? 0 : 1;
  for (const List* link = tree_[call.arguments].as<List>(); link != nullptr;
       link = tree_[link->earlier].as<List>()) {
    ++count;
  }
  copy_changeable_operands(node.offset, count);
  site.pending = depth_ - count;
  site.arguments.assign(operands_.begin() + site.pending, operands_.begin() + depth_);
  std::array<Register, 2> shown{kZero, kZero};
  std::size_t numbers = 0;
  for (const Register argument : site.arguments) {
    const bool is_array = context_.program.use(argument).role == Program::Role::Array;
    site.shape += is_array ? 'a' : 'n';
    if (!is_array && numbers < shown.size()) shown[numbers++] = argument;
    pop();
  }
  offer(node, shown[0], shown[1]);

  // The calls of a long chain are much alike, and so share their sites.
  constexpr std::size_t kMostSearched = 256;
  std::vector<CallSite>& sites = out_.chunk().calls;
  const std::span recent =
      std::span(sites).last(context_.is_in_chain ? std::min(sites.size(), kMostSearched) : 0);
  const auto twin = std::ranges::find_if(recent, [&](const CallSite& other) {
    return other.function == site.function && other.is_statement == site.is_statement &&
           other.pending == site.pending && other.arguments == site.arguments;
  });
  const std::size_t index = sites.size() - (recent.end() - twin);
  if (index == sites.size()) sites.push_back(std::move(site));
  produce(node, Op::Call, index);
}

}  // namespace bc::ir
