// A fact is a pure instruction, such as t = i * n or x = y, whose result and operands have not changed since
// it ran. The pass finds the facts that hold on every way to each step, and uses them there.
#include <map>
#include <optional>
#include <tuple>

#include "ir/passes/flow.h"
#include "ir/passes/passes.h"

namespace bc::ir {
namespace {

using FactId = std::uint32_t;
constexpr FactId kNoFact = ~FactId{0};

// What an instruction computes, whichever slot its result goes to.
using Expression = std::tuple<Op, std::uint16_t, Slot, Slot, bool>;

Expression expression_of(const Step& step) {
  return {step.op, has_trait(step.op, kUsesScale) ? step.scale : 0, step.b,
          facts_of(step.op).operands[2] == 'r' ? step.c : 0, step.origin.is_borrowed};
}

class Facts {
 public:
  explicit Facts(Routine& routine) : routine_(routine), mentioning_(routine.slot_count()) {
    for (const Step& step : routine.steps)
      of_step_.push_back(states_fact(step) ? find_or_add(step) : kNoFact);
    for (Slot slot = 0; slot < routine.slot_count(); ++slot) {
      if (routine.has_role(slot, Program::Role::Variable)) variables_.push_back(slot);
    }
  }

  std::size_t count() const { return facts_.size(); }

  // From the facts before a step to those after it. The step must be as it was when they were gathered.
  void pass(BitSet& holding, const Step& step, std::size_t index) {
    const FactId own = of_step_[index];
    if (own != kNoFact && holding.has(own)) return;
    const auto forget = [&](const std::vector<FactId>& facts) {
      for (const FactId fact : facts) holding.remove(fact);
    };
    const Effects* const effects = routine_.hidden_effects(step);
    if (has_trait(step.op, kWritesArray) || (effects != nullptr && effects->writes_arrays))
      forget(about_elements_);
    if (step.op == Op::StoreScale || (effects != nullptr && effects->stores_scale))
      forget(mentioning_[Routine::kScaleSlot]);
    if (effects != nullptr && (effects->is_unknown || !effects->written.empty())) {
      for (const Slot variable : variables_) {
        if (effects->may_write(routine_[variable].fixed)) forget(mentioning_[variable]);
      }
    }
    if (has_result(step.op)) forget(mentioning_[step.a]);
    if (own != kNoFact) holding.add(own);
  }

  bool is_repeat(const BitSet& holding, std::size_t index) const {
    return of_step_[index] != kNoFact && holding.has(of_step_[index]);
  }

  // The slot that this one is a copy of, or else itself.
  Slot original_of(const BitSet& holding, Slot slot) const {
    for (const FactId fact : mentioning_[slot]) {
      const Instruction& copy = facts_[fact];
      if (copy.op == Op::Move && copy.a == slot && holding.has(fact)) return copy.b;
    }
    return slot;
  }

  // A slot that already holds what the step would work out.
  std::optional<Slot> holder_of(const BitSet& holding, const Step& step) const {
    const auto alike = by_expression_.find(expression_of(step));
    if (step.op == Op::Move || alike == by_expression_.end()) return std::nullopt;
    for (const FactId fact : alike->second) {
      if (holding.has(fact)) return facts_[fact].a;
    }
    return std::nullopt;
  }

 private:
  bool states_fact(const Step& step) const {
    if (!has_trait(step.op, kPure)) return false;
    bool holds_afterwards = !routine_.has_role(step.a, Program::Role::Shared);
    for_each_slot_read(step, [&](Slot slot) {
      holds_afterwards =
          holds_afterwards && slot != step.a && !routine_.has_role(slot, Program::Role::Shared);
    });
    return holds_afterwards;
  }

  FactId find_or_add(const Step& step) {
    std::vector<FactId>& alike = by_expression_[expression_of(step)];
    for (const FactId fact : alike) {
      if (facts_[fact].a == step.a) return fact;
    }
    const auto fact = static_cast<FactId>(facts_.size());
    facts_.push_back(step);
    alike.push_back(fact);
    mentioning_[step.a].push_back(fact);
    for_each_slot_read(step, [&](Slot slot) { mentioning_[slot].push_back(fact); });
    if (has_trait(step.op, kUsesScale) && step.scale == kScale)
      mentioning_[Routine::kScaleSlot].push_back(fact);
    if (has_trait(step.op, kReadsArray)) about_elements_.push_back(fact);
    return fact;
  }

  Routine& routine_;
  std::vector<Instruction> facts_;
  std::vector<FactId> of_step_;
  std::map<Expression, std::vector<FactId>> by_expression_;
  // For each slot, the facts that read or write it.
  std::vector<std::vector<FactId>> mentioning_;
  std::vector<FactId> about_elements_;
  std::vector<Slot> variables_;
};

// For each block that can be reached, the facts that hold at its start.
std::vector<std::optional<BitSet>> solve(const Routine& routine, const std::vector<BasicBlock>& blocks,
                                         Facts& facts) {
  std::vector<std::optional<BitSet>> at_start(blocks.size());
  std::vector<bool> is_stale(blocks.size());
  at_start[0].emplace(facts.count());
  is_stale[0] = true;
  for (bool any_is_stale = true; std::exchange(any_is_stale, false);) {
    for (std::size_t block = 0; block < blocks.size(); ++block) {
      if (!is_stale[block]) continue;
      is_stale[block] = false;
      BitSet holding = *at_start[block];
      for (std::size_t index = blocks[block].begin; index != blocks[block].end; ++index)
        facts.pass(holding, routine.steps[index], index);
      for (const std::size_t successor : blocks[block].successors) {
        std::optional<BitSet>& known = at_start[successor];
        if (known && !known->keep_only(holding)) continue;
        if (!known) known = holding;
        is_stale[successor] = any_is_stale = true;
      }
    }
  }
  return at_start;
}

}  // namespace

void reuse_values(Routine& routine) {
  const std::vector<BasicBlock> blocks = basic_blocks(routine);
  Facts facts(routine);
  std::vector<std::optional<BitSet>> at_start = solve(routine, blocks, facts);
  for (std::size_t block = 0; block < blocks.size(); ++block) {
    if (!at_start[block]) continue;
    BitSet& holding = *at_start[block];
    for (std::size_t index = blocks[block].begin; index != blocks[block].end; ++index) {
      Step better = routine.steps[index];
      for_each_slot_read(better, [&](Slot& slot) {
        // Copies that hold form no cycle, since making one forgets all that was known of its result.
        for (Slot original = slot; (original = facts.original_of(holding, slot)) != slot;) slot = original;
      });
      if (const std::optional<Slot> holder = facts.holder_of(holding, better))
        better = better.with(Op::Move, better.a, *holder);
      if (facts.is_repeat(holding, index) || (better.op == Op::Move && better.a == better.b)) erase(better);
      facts.pass(holding, routine.steps[index], index);
      routine.steps[index] = std::move(better);
    }
  }
  drop_deleted(routine);
}

}  // namespace bc::ir
