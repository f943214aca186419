#include "check/program/flow_state.h"

#include <algorithm>
#include <utility>

namespace bc::check {
namespace {

using syntax::SettingName;

// Tags for Quantity::unknown(), clear of the operators and the kinds of node.
enum Tag { kCallersValue = 1000, kForgotten, kVariable, kEither, kOperands };

// A state is copied at each branch, so it has to stay small.
constexpr std::size_t kMostCopies = 8;

}  // namespace

FlowState::FlowState() {
  for (const SettingName which : kFollowedSettings) assume_unchanged(which);
}

FlowState FlowState::unreachable() {
  FlowState state;
  state.is_reachable = false;
  return state;
}

Quantity FlowState::caller_value(SettingName which) {
  return Quantity::unknown(kCallersValue, static_cast<unsigned>(which));
}

void FlowState::assign(SettingName which, Quantity value) {
  const bool was_changed = is_changed(which) || is_restored(which);
  at(which) = {value};
  at(which).is_restored = was_changed && !is_changed(which);
  undefined_callee.reset();
}

void FlowState::assume_restored(SettingName which) {
  if (saved_copy(which)) {
    assign(which, caller_value(which));
  } else {
    assume_unchanged(which);
  }
}

void FlowState::forget(SettingName which) {
  at(which) = {Quantity::unknown(kForgotten, value(which).number)};
}

Quantity FlowState::value(Symbol symbol) const {
  const auto copy = std::ranges::find(copies_, symbol, &Copy::symbol);
  return copy != copies_.end() ? copy->value : Quantity::unknown(kVariable, symbol.index());
}

void FlowState::assign(Symbol symbol, Quantity value) {
  excluded_orders_ = 0;
  if (value.is_constant && value.number != 0) {
    flag_ = symbol;
  } else if (flag_ == symbol) {
    flag_.reset();
  }
  const auto copy = std::ranges::find(copies_, symbol, &Copy::symbol);
  if (symbol.is_array) {
    // The other elements keep their values, so any that is read may be the first that was saved.
    if (copy != copies_.end()) return;
    value.is_constant = false;
  }
  if (copy != copies_.end()) copies_.erase(copy);
  if (value.is_from_setting && copies_.size() < kMostCopies) copies_.push_back({symbol, value});
}

std::optional<Symbol> FlowState::saved_copy(SettingName which) const {
  for (const Copy& copy : copies_) {
    if (copy.value.number == caller_value(which).number) return copy.symbol;
  }
  return std::nullopt;
}

std::optional<SettingName> FlowState::compared_with_callers(Quantity left, Quantity right) const {
  for (const SettingName which : kFollowedSettings) {
    const std::array values{value(which).number, caller_value(which).number};
    if (is_changed(which) && std::ranges::is_permutation(values, std::array{left.number, right.number}))
      return which;
  }
  return std::nullopt;
}

void FlowState::join(const FlowState& other) {
  if (!other.is_reachable) return;
  if (!is_reachable) {
    *this = other;
    return;
  }
  for (const SettingName which : kFollowedSettings) {
    Setting& ours = at(which);
    const Setting& theirs = other.at(which);
    const bool is_partial = is_changed(which) != other.is_changed(which);
    if (ours.value.number == theirs.value.number) {
      ours.value.is_constant = ours.value.is_constant && theirs.value.is_constant;
      if (ours.guard != theirs.guard) ours.guard.reset();
    } else if (!is_changed(which)) {
      ours.value = theirs.value;
      ours.guard = theirs.guard;
    } else if (other.is_changed(which)) {
      ours.value = Quantity::unknown(kEither, ours.value.number, theirs.value.number);
      if (ours.guard != theirs.guard) ours.guard.reset();
    }
    ours.is_changed_in_part = ours.is_changed_in_part || theirs.is_changed_in_part || is_partial;
    ours.is_restored = ours.is_restored || theirs.is_restored;
  }
  join_copies(other.copies_);
  if (undefined_callee != other.undefined_callee) undefined_callee.reset();
  excluded_orders_ = 0;
}

// A copy that only some ways have made is kept, since those are the ways that will use it.
void FlowState::join_copies(const std::vector<Copy>& others) {
  for (Copy& ours : copies_) {
    const auto theirs = std::ranges::find(others, ours.symbol, &Copy::symbol);
    if (theirs == others.end() || !theirs->value.is_constant || theirs->value.number != ours.value.number) {
      ours.value.is_constant = false;
    }
  }
  for (Copy theirs : others) {
    theirs.value.is_constant = false;
    const bool is_new = std::ranges::count(copies_, theirs.symbol, &Copy::symbol) == 0;
    if (is_new && copies_.size() < kMostCopies) copies_.push_back(theirs);
  }
}

void FlowState::assume(Quantity condition) {
  for (const SettingName which : kFollowedSettings) {
    if (at(which).guard == opposite(condition).number) assume_unchanged(which);
  }
}

void FlowState::join_branches(const FlowState& then, const FlowState& before, Quantity condition) {
  const FlowState otherwise = *this;
  join(then);
  if (!then.is_reachable || !otherwise.is_reachable) return;
  for (const SettingName which : kFollowedSettings) {
    if (then.is_changed(which) == otherwise.is_changed(which)) continue;
    const FlowState& changed = then.is_changed(which) ? then : otherwise;
    const FlowState& unchanged = then.is_changed(which) ? otherwise : then;
    if (!before.is_changed(which)) {
      const Quantity guard = then.is_changed(which) ? condition : opposite(condition);
      at(which).guard = guard.number;
      // After if (c) { scale=0; f=1 }, to test f is to test c.
      if (changed.flag_ && changed.flag_ != before.flag_)
        assign(*changed.flag_, {.number = guard.number, .is_from_setting = true});
    } else if (unchanged.is_restored(which) &&
               (before.at(which).is_changed_in_part || condition.is_from_setting)) {
      // The branch that does not put it back is taken to be the one where there is no need.
      assign(which, caller_value(which));
    }
  }
}

void FlowState::exclude(syntax::Relation relation, Quantity left, Quantity right) {
  enum Order { kLess = 1, kEqual = 2, kGreater = 4 };
  // By Relation.
  static constexpr unsigned kOrders[] = {kLess,  kLess | kEqual,  kGreater, kGreater | kEqual,
                                         kEqual, kLess | kGreater};
  const std::int64_t operands = Quantity::unknown(kOperands, left.number, right.number).number;
  if (std::exchange(compared_, operands) != operands) excluded_orders_ = 0;
  excluded_orders_ |= kOrders[static_cast<unsigned>(relation)];
  if (excluded_orders_ == (kLess | kEqual | kGreater)) is_reachable = false;
}

}  // namespace bc::check
