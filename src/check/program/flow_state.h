// What is known of scale, ibase and obase at one point of a program, over all the ways to it.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "check/definitions.h"
#include "check/program/quantity.h"

namespace bc::check {

inline constexpr std::array kFollowedSettings{syntax::SettingName::Scale, syntax::SettingName::Ibase,
                                              syntax::SettingName::Obase};

class FlowState {
 public:
  // As at the start of a function: each setting has whatever value the caller gave it.
  FlowState();
  static FlowState unreachable();

  bool is_reachable = true;
  // The latest function, not defined yet, that was called since a setting was assigned.
  std::optional<syntax::NameId> undefined_callee;

  Quantity value(syntax::SettingName which) const { return at(which).value; }
  void assign(syntax::SettingName which, Quantity value);
  void forget(syntax::SettingName which);
  void assume_unchanged(syntax::SettingName which) { at(which) = {caller_value(which)}; }
  // For a change that cannot be followed: it is to the saved copy if there is one, and otherwise on purpose.
  void assume_restored(syntax::SettingName which);
  // Whether on some way here it is not the caller's.
  bool is_changed(syntax::SettingName which) const {
    return value(which).number != caller_value(which).number;
  }
  // Whether on some way here it was changed and then put back.
  bool is_restored(syntax::SettingName which) const { return at(which).is_restored; }

  // Only the variables that hold something of a setting are followed. An array counts as one variable.
  Quantity value(Symbol symbol) const;
  void assign(Symbol symbol, Quantity value);
  // A variable that holds the caller's value.
  std::optional<Symbol> saved_copy(syntax::SettingName which) const;
  // The changed setting whose value is one of these, while the other is its caller's.
  std::optional<syntax::SettingName> compared_with_callers(Quantity left, Quantity right) const;

  // Adds the ways of `other`.
  void join(const FlowState& other);
  // Notes that the condition holds here, so an earlier if with the opposite one has changed nothing.
  void assume(Quantity condition);
  // At the end of an if, where this is the state after the else.
  void join_branches(const FlowState& then, const FlowState& before, Quantity condition);
  // Notes that this comparison is false here. After x<0, x==0 and x>0, no way is left.
  void exclude(syntax::Relation relation, Quantity left, Quantity right);

 private:
  struct Setting {
    // Where some ways changed it and others did not, the changed value.
    Quantity value;
    bool is_changed_in_part = false;
    bool is_restored = false;
    // It was changed only where this condition held.
    std::optional<std::int64_t> guard{};
  };
  struct Copy {
    Symbol symbol;
    Quantity value;
  };

  static Quantity caller_value(syntax::SettingName which);
  Setting& at(syntax::SettingName which) { return settings_[static_cast<unsigned>(which)]; }
  const Setting& at(syntax::SettingName which) const { return settings_[static_cast<unsigned>(which)]; }
  void join_copies(const std::vector<Copy>& others);

  std::array<Setting, kFollowedSettings.size()> settings_;
  std::vector<Copy> copies_;
  // The latest variable to be given a constant other than 0, which may record that a setting was changed.
  std::optional<Symbol> flag_;
  // The operands of the latest comparison, and which of less, equal and greater they cannot be.
  std::int64_t compared_ = 0;
  unsigned excluded_orders_ = 0;
};

}  // namespace bc::check
