// The one walk of --check. It follows the flow of control, and with it scale, ibase and obase.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "check/program/flow_state.h"
#include "check/program/outline.h"
#include "dialect/configuration.h"

namespace bc::check {

class Flow {
 public:
  struct Loop {
    std::optional<syntax::NameId> counter;
    // Counts the loops of the walk, in the order of the text.
    std::size_t number;
    // The states in which it is left, and those in which a continue is met.
    FlowState exits = FlowState::unreachable();
    FlowState continues = FlowState::unreachable();
    bool may_end_by_condition = false;
    // The setting that it steps until that is the caller's again, as in while (scale < saved).
    std::optional<syntax::SettingName> brings_back{};
  };
  using Visit = std::function<void(const syntax::Node&)>;

  Flow(const syntax::Tree& tree, const SourceText& text, const Configuration& configuration,
       const Outline& outline);

  // These call `visit` on each node after its children, just before it acts. Top-level statements go on from
  // the state that the last ones left.
  void walk_statements(syntax::NodeId root, const Visit& visit);
  CallEffects walk_definition(syntax::NodeId root, const Visit& visit);
  // For top-level code that cannot be followed.
  void forget(syntax::SettingName which) { state_.forget(which); }

  const FlowState& state() const { return state_; }
  // Outside functions, if every way here gives it this value.
  std::optional<std::int64_t> known(syntax::SettingName which) const;
  // Whether some way out of this function puts the setting back.
  bool is_ever_restored(syntax::SettingName which) const { return restored_[static_cast<unsigned>(which)]; }
  // Those that hold the node, outermost first.
  std::span<const Loop> loops() const { return loops_; }
  bool is_conditional() const { return !branches_.empty() || !loops_.empty(); }

 private:
  struct Branch {
    FlowState before;
    // The state of whichever arm is not being walked.
    FlowState other;
  };

  void walk(syntax::NodeId root, const Visit& visit, bool needs_first_pass);
  void enter(const syntax::Node& node);
  void leave(const syntax::Node& node);
  void pass_to_next_part(syntax::NodeId id, const syntax::Node& parent);
  void open_if(syntax::NodeId condition);
  // For a part that may be passed over.
  void open_branch() { branches_.push_back({FlowState(), state_}); }
  void close_branch();
  void open_loop(const syntax::Node& loop);
  void pass_loop_condition(syntax::NodeId condition);
  void exit_by_condition();
  void close_loop();
  void leave_function();

  Quantity evaluate(const syntax::Node& node);
  Quantity number(const syntax::Node& node) const;
  Quantity assign(const syntax::Node& place, Quantity value);
  void call(syntax::NameId name);

  const syntax::Tree& tree_;
  const SourceText& text_;
  const Configuration& configuration_;
  const Outline& outline_;
  FlowState state_;
  bool is_in_function_ = false;
  // By node.
  std::vector<Quantity> values_;
  std::vector<Branch> branches_;
  std::vector<Loop> loops_;
  // By loop, the state in which it goes round again.
  std::vector<FlowState> repeats_;
  std::size_t loop_count_ = 0;
  // The settings that some way out of the function puts back, and that some way leaves changed.
  SettingSet restored_;
  SettingSet left_changed_;
  // Those left with a value that is no constant.
  SettingSet left_unknown_;
  bool returns_ = false;
};

}  // namespace bc::check
