// The questions to an outline that follow the calls. Scope is dynamic, so a function sees the parameters and
// autos of all that lead to it.
#include "builtins/builtins.h"
#include "check/program/outline.h"

namespace bc::check {
using syntax::NameId;

unsigned Outline::uses_by(NameId user, Symbol symbol) const {
  const auto found = uses_by_function_.find(key(user, symbol));
  return found != uses_by_function_.end() ? found->second : 0;
}

template <typename Visit>
Outline::Search Outline::search(NameId start, std::vector<NameId> Function::*edges, Visit visit) const {
  visits_.resize(names().size());
  ++search_count_;
  for (std::vector<NameId> pending{start}; !pending.empty();) {
    const NameId name = pending.back();
    pending.pop_back();
    if (std::exchange(visits_[name], search_count_) == search_count_) continue;
    const Turn turn = visit(name);
    if (turn == Turn::Found) return {.found = name};
    if (turn == Turn::TurnBack) continue;
    const std::vector<NameId>& next = function(name).*edges;
    if (!search_steps_.spend(next.size())) return {.found = std::nullopt, .gave_up = true};
    pending.insert(pending.end(), next.begin(), next.end());
  }
  return {};
}

// Only the first read in each function is tested.
bool Outline::may_lack_value(Symbol symbol) const {
  if (has_unseen_code_ || (uses_of(symbol) & kAssigned) != 0 || is_unknown(symbol.name)) return false;
  return !is_own(symbol) && (uses_by(current_, symbol) & kRead) == 0;
}

bool Outline::lacks_value(Symbol symbol, NameId reader) const {
  if (has_unseen_code_ || (uses_of(symbol) & kAssigned) != 0) return false;
  if (reader == kTopLevel || (uses_of(symbol) & kOwned) == 0) return true;
  const Search owner = search(reader, &Function::callers, [&](NameId caller) {
    return (uses_by(caller, symbol) & kOwned) != 0 ? Turn::Found : Turn::GoOn;
  });
  return !owner.found && !owner.gave_up;
}

bool Outline::may_be_used(Symbol symbol, NameId owner) const {
  if ((uses_by(owner, symbol) & kUsedAsOwn) != 0) return true;
  const Search user = search(owner, &Function::callees, [&](NameId callee) {
    const unsigned uses = uses_by(callee, symbol);
    const bool is_unseen = !function(callee).signature && builtins::builtins_named(names()[callee]).empty();
    if (is_unseen || (uses & (kRead | kAssigned)) != 0) return Turn::Found;
    return callee != owner && (uses & kOwned) != 0 ? Turn::TurnBack : Turn::GoOn;
  });
  return user.found || user.gave_up;
}

std::optional<NameId> Outline::find_callee_that(Use use, Symbol symbol, NameId callee) const {
  if ((uses_of(symbol) & use) == 0) return std::nullopt;
  const auto visit = [&](NameId name) {
    const unsigned uses = uses_by(name, symbol);
    if ((uses & kOwned) != 0 || function(name).is_redefined) return Turn::TurnBack;
    return (uses & use) != 0 ? Turn::Found : Turn::GoOn;
  };
  return search(callee, &Function::callees, visit).found;
}

std::optional<NameId> Outline::find_overwriter(Symbol symbol, NameId callee) const {
  return find_callee_that(kOverwritten, symbol, callee);
}

bool Outline::is_assigned_by_call(Symbol symbol, NameId callee) const {
  return find_callee_that(kAssigned, symbol, callee).has_value();
}

std::optional<bool> Outline::is_reached(NameId name, std::uint64_t after) const {
  const Search start = search(name, &Function::callers, [&](NameId caller) {
    return function(caller).latest_top_level_call > after ? Turn::Found : Turn::GoOn;
  });
  return start.gave_up ? std::nullopt : std::optional(start.found.has_value());
}

}  // namespace bc::check
