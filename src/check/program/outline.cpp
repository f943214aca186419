// Taking note of a program.
#include "check/program/outline.h"

#include <algorithm>

#include "check/nodes.h"

namespace bc::check {
using namespace syntax;

Outline::Function& Outline::entry(NameId name) {
  if (name >= functions_.size()) functions_.resize(name + 1);
  return functions_[name];
}

std::uint8_t& Outline::uses_of(Symbol symbol) {
  if (symbol.index() >= uses_.size()) uses_.resize(2 * names().size());
  return uses_[symbol.index()];
}

void Outline::note(const Block& block, const SourceText& text, const Node& node) {
  const Tree& tree = block.tree;
  if (current_ == kTopLevel) note_top_level(tree, node);
  if (node.is<Header>()) return define(block, text, node);
  if (node.is<Call>()) return note_call(tree, *node.as<Call>());
  // Parameters come before their header, which declares them.
  if (node.is<Local>()) return current_ != kTopLevel ? declare(*symbol_of(node)) : void();
  if (node.is<Assign, Update, Step>()) {
    const std::optional<Symbol> symbol = symbol_of(tree[assigned_place(node)]);
    if (symbol) note_use(*symbol, node.is<Assign>() ? kAssigned | kOverwritten : kAssigned);
  } else if (const std::optional<Symbol> symbol = symbol_of(node); symbol && !node.has(Node::kAssigned)) {
    note_use(*symbol, kRead);
  }
}

void Outline::note_top_level(const Tree& tree, const Node& node) {
  if (node.is<ExpressionStatement, Print, Stream, Header>()) ++statement_count_;
  if (is_operation(node, Arithmetic::Divide)) first_division_ = std::min(first_division_, statement_count_);
  if (is_setting(tree[assigned_place(node)], SettingName::Scale)) has_set_scale_ = true;
}

void Outline::define(const Block& block, const SourceText& text, const Node& header) {
  const auto [name, parameters] = *header.as<Header>();
  Function& defined = entry(name);
  const Signature signature{shape_of(block.tree, parameters), block.is_void};
  defined.is_ambiguous = defined.is_ambiguous || (defined.is_defined && defined.signature != signature);
  defined.is_redefined = std::exchange(defined.is_defined, true);
  defined.signature = signature;
  defined.lacks_body = block.definition == kNoNode;
  const Location where = text.locate(header.offset);
  defined.defined_at = {.file = where.file, .line = where.line, .before = {}, .rest = {}};
  defined.definition_time = statement_count_;
  defined.parameters.clear();
  current_ = name;
  for (const NodeId id : items<List>(block.tree, parameters)) {
    defined.parameters.push_back(*symbol_of(block.tree[id]));
    declare(defined.parameters.back());
    if (block.tree[id].as<Local>()->kind == LocalKind::ArrayReference) defined.takes_references = true;
  }
}

void Outline::declare(Symbol symbol) {
  uses_of(symbol) |= kOwned;
  uses_by_function_[key(current_, symbol)] |= kOwned;
  declaration_times_.resize(uses_.size());
  declaration_times_[symbol.index()] = statement_count_;
}

bool Outline::is_own(Symbol symbol) const {
  return current_ != kTopLevel && symbol.index() < declaration_times_.size() &&
         declaration_times_[symbol.index()] == statement_count_;
}

void Outline::note_use(Symbol symbol, unsigned use) {
  if ((use & kAssigned) != 0 && is_unknown(symbol.name)) has_unseen_code_ = true;
  if (is_own(symbol)) use = kUsedAsOwn;
  if (current_ == kTopLevel) {
    uses_of(symbol) |= use & kAssigned;
    if ((uses_of(symbol) & kAssigned) != 0) return;
  }
  std::uint8_t& earlier = uses_by_function_[key(current_, symbol)];
  if (earlier != 0) use &= ~kOverwritten;
  earlier |= use;
  uses_of(symbol) |= use;
}

void Outline::note_call(const Tree& tree, const Call& call) {
  for (const NodeId id : items<List>(tree, call.arguments)) {
    if (!tree[id].is<ArrayArgument>() || is_own(*symbol_of(tree[id]))) continue;
    passed_arrays_.emplace_back(*symbol_of(tree[id]), call.name);
  }
  Function& callee = entry(call.name);
  if (current_ == kTopLevel) {
    callee.latest_top_level_call = statement_count_ + 1;
  } else if (callee.callers.empty() || callee.callers.back() != current_) {
    callee.callers.push_back(current_);
    functions_[current_].callees.push_back(call.name);
    spread_changes(current_, callee.effects.may_change);
  }
}

void Outline::add_effects(NameId name, CallEffects effects) {
  Function& defined = entry(name);
  defined.effects.may_restore = effects.may_restore;
  defined.effects.never_returns = effects.never_returns;
  spread_changes(name, effects.may_change);
}

// To the function and all that lead to it.
void Outline::spread_changes(NameId name, SettingSet settings) {
  if (settings.none()) return;
  for (std::vector<NameId> pending{name}; !pending.empty();) {
    Function& changer = functions_[pending.back()];
    pending.pop_back();
    if ((settings & ~changer.effects.may_change).none()) continue;
    changer.effects.may_change |= settings;
    pending.insert(pending.end(), changer.callers.begin(), changer.callers.end());
  }
}

void Outline::assume_defined(NameId name) {
  Function& defined = entry(name);
  defined.signature.reset();
  defined.is_defined = defined.is_ambiguous = defined.takes_references = true;
  spread_changes(name, SettingSet().set());
}

void Outline::assume_unknown(NameId name) {
  uses_of({name, false}) |= kUnknown;
}

void Outline::finish() {
  for (const auto& [array, callee] : passed_arrays_) {
    if (!function(callee).is_defined || function(callee).takes_references) assume_assigned(array);
  }
  // rand, irand, frand and their like give `seed` a value.
  const std::optional<NameId> seed = names().find("seed");
  for (NameId name = 0; seed && name < functions_.size(); ++name) {
    const bool is_called = !functions_[name].callers.empty() || functions_[name].latest_top_level_call != 0;
    if (is_called && names()[name].ends_with("rand")) assume_assigned({*seed, false});
  }
}

}  // namespace bc::check
