// The statements: where the ways part and meet.
#include "check/program/flow.h"

#include <algorithm>
#include <utility>

#include "check/nodes.h"

namespace bc::check {
using namespace syntax;

Flow::Flow(const Tree& tree, const SourceText& text, const Configuration& configuration,
           const Outline& outline)
    : tree_(tree), text_(text), configuration_(configuration), outline_(outline) {
  const Settings& initial = configuration.initial;
  state_.assign(SettingName::Scale, Quantity::constant(static_cast<std::int64_t>(initial.scale)));
  state_.assign(SettingName::Ibase, Quantity::constant(initial.ibase));
  state_.assign(SettingName::Obase, Quantity::constant(initial.obase));
}

void Flow::walk_statements(NodeId root, const Visit& visit) {
  state_.is_reachable = true;
  walk(root, visit, std::ranges::any_of(subtree(tree_, root), &Node::is<While, For>));
}

CallEffects Flow::walk_definition(NodeId root, const Visit& visit) {
  FlowState top_level = std::exchange(state_, {});
  const auto go_back = [&] {
    is_in_function_ = false;
    state_ = std::move(top_level);
  };
  const auto changes_setting = [](const Node& node) {
    return node.is<Setting>() && node.has(Node::kAssigned);
  };
  is_in_function_ = true;
  restored_ = left_changed_ = left_unknown_ = {};
  returns_ = false;
  try {
    walk(root, visit, std::ranges::any_of(subtree(tree_, root), changes_setting));
  } catch (...) {
    go_back();
    throw;
  }
  go_back();
  if (configuration_.global_stacks) left_changed_ = {};
  return {left_changed_, left_changed_ & left_unknown_ & ~restored_,
          !returns_ && tree_[root].is<Definition>()};
}

// A silent first pass learns how each loop goes round, and how the function is left. Going on to a fixed
// point would tell little more, and could take a pass for each level of nesting.
void Flow::walk(NodeId root, const Visit& visit, bool needs_first_pass) {
  values_.resize(tree_.size());
  repeats_.clear();
  const auto pass = [&](bool is_silent) {
    branches_.clear();
    loops_.clear();
    loop_count_ = 0;
    syntax::walk(
        tree_, root, [&](const Node& node) { enter(node); },
        [&](const Node& node) {
          if (!is_silent) visit(node);
          leave(node);
          const Node& parent = tree_[node.parent];
          if (parent.is<Logical, If, While, For>()) pass_to_next_part(tree_.id_of(node), parent);
        });
  };
  if (needs_first_pass) {
    FlowState start = state_;
    pass(true);
    state_ = std::move(start);
  }
  pass(false);
}

std::optional<std::int64_t> Flow::known(SettingName which) const {
  const Quantity value = state_.value(which);
  return value.is_constant && !is_in_function_ ? std::optional(value.number) : std::nullopt;
}

void Flow::enter(const Node& node) {
  if (node.is<While>() || (node.is<For>() && node.as<For>()->start == kNoNode)) open_loop(node);
  // The step of a for stands before the body, which the first time round is reached without it.
  const auto* loop = tree_[node.parent].as<For>();
  if (node.is<LateElse>() || (loop != nullptr && loop->step == tree_.id_of(node))) open_branch();
}

void Flow::leave(const Node& node) {
  if (const auto* choice = node.as<If>()) {
    state_.join_branches(branches_.back().other, branches_.back().before, values_[choice->condition]);
    branches_.pop_back();
  } else if (node.is<While, For>()) {
    close_loop();
  } else if (node.is<Return, Definition>()) {
    leave_function();
  } else if (node.is<Break, Continue, Halt>()) {
    if (!node.is<Halt>() && !loops_.empty())
      (node.is<Break>() ? loops_.back().exits : loops_.back().continues).join(state_);
    state_.is_reachable = false;
  } else {
    if (node.is<LateElse, Logical>()) close_branch();
    values_[tree_.id_of(node)] = evaluate(node);
  }
}

// `id` is the part of `parent` that has just ended.
void Flow::pass_to_next_part(NodeId id, const Node& parent) {
  const auto* choice = parent.as<If>();
  const auto* loop = parent.as<For>();
  if (parent.is<Logical>() && id == parent.as<Logical>()->left) {
    open_branch();
  } else if (choice != nullptr && id == choice->condition) {
    open_if(id);
  } else if (choice != nullptr && id == choice->then) {
    std::swap(state_, branches_.back().other);
  } else if (id == condition_of(parent)) {
    pass_loop_condition(id);
  } else if (loop != nullptr && id == loop->start) {
    open_loop(parent);
  } else if (loop != nullptr && id == loop->step) {
    close_branch();
  }
}

void Flow::open_if(NodeId condition) {
  branches_.push_back({state_, state_});
  FlowState& otherwise = branches_.back().other;
  state_.assume(values_[condition]);
  otherwise.assume(opposite(values_[condition]));
  const auto* comparison = tree_[condition].as<Comparison>();
  if (comparison == nullptr || tree_[condition].has(Node::kHasEffects)) return;
  const Quantity left = values_[comparison->left];
  const Quantity right = values_[comparison->right];
  otherwise.exclude(comparison->op, left, right);
  // Where the caller's scale was 0 already, scale=0 has changed nothing.
  if (const std::optional<SettingName> which = state_.compared_with_callers(left, right)) {
    if (comparison->op == Relation::Equal) state_.assume_unchanged(*which);
    if (comparison->op == Relation::NotEqual) otherwise.assume_unchanged(*which);
  }
}

void Flow::close_branch() {
  state_.join(branches_.back().other);
  branches_.pop_back();
}

void Flow::open_loop(const Node& loop) {
  if (loop_count_ == repeats_.size()) repeats_.push_back(FlowState::unreachable());
  state_.join(repeats_[loop_count_]);
  loops_.push_back({counter_of(tree_, loop), loop_count_++});
}

void Flow::pass_loop_condition(NodeId condition) {
  Loop& loop = loops_.back();
  loop.may_end_by_condition = !values_[condition].is_constant || values_[condition].number == 0;
  const auto* test = tree_[condition].as<Comparison>();
  if (test != nullptr &&
      (test->op == Relation::Less || test->op == Relation::Greater || test->op == Relation::NotEqual))
    loop.brings_back = state_.compared_with_callers(values_[test->left], values_[test->right]);
  exit_by_condition();
}

void Flow::exit_by_condition() {
  Loop& loop = loops_.back();
  if (!loop.may_end_by_condition) return;
  FlowState at_exit = state_;
  if (loop.brings_back) at_exit.assume_restored(*loop.brings_back);
  loop.exits.join(at_exit);
}

void Flow::close_loop() {
  Loop& loop = loops_.back();
  state_.join(loop.continues);
  exit_by_condition();
  repeats_[loop.number] = std::exchange(state_, std::move(loop.exits));
  loops_.pop_back();
}

void Flow::leave_function() {
  const bool is_reachable = std::exchange(state_.is_reachable, false);
  returns_ = returns_ || is_reachable;
  for (const SettingName which : kFollowedSettings) {
    const auto bit = static_cast<unsigned>(which);
    // Even after a return, where it never runs, scale=s shows what was meant.
    if (state_.is_restored(which)) restored_.set(bit);
    if (!is_reachable || !state_.is_changed(which)) continue;
    left_changed_.set(bit);
    if (!state_.value(which).is_constant) left_unknown_.set(bit);
  }
}

}  // namespace bc::check
