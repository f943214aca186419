#include "check/checker.h"

#include <algorithm>
#include <utility>

#include "check/advice.h"
#include "syntax/walk.h"

namespace bc::check {
using namespace syntax;

Checker::Checker(Inputs& inputs, const Configuration& configuration, const Surroundings& surroundings)
    : reader_(inputs, names_, configuration.standard, false),
      block_(reader_.block()),
      text_(reader_.text()),
      calls_(configuration, names_, block_.tree, findings_),
      variables_(configuration, names_, block_.tree, findings_),
      constants_(configuration, block_.tree, text_, findings_) {
  for (const auto* names : {&surroundings.assigned_names, &surroundings.unknown_numbers}) {
    for (const std::string& name : *names) variables_.assign_variable(names_.intern(name));
  }
}

bool Checker::take_block() {
  problems_.clear();
  if (!reader_.read(problems_)) return false;
  std::ranges::stable_sort(problems_, {}, &Diagnostic::offset);
  findings_.start_block(text_);
  for (const Diagnostic& problem : problems_) findings_.add(problem);
  // The body after a broken header is read, and then left out of its block.
  const bool has_lost_body = block_.statements == kNoNode && block_.header == kNoNode &&
                             std::ranges::any_of(block_.tree, &Node::is<Compound>);
  if (!block_parses() || has_lost_body) allow_for_unread_text();
  check_statements(block_.statements);
  if (block_.header != kNoNode) check_definition();
  return true;
}

void Checker::check_statements(NodeId statements) {
  constants_.enter(std::nullopt);
  for (std::vector<NodeId> pending{statements}; !pending.empty();) {
    const NodeId id = pending.back();
    pending.pop_back();
    const Node& statement = block_.tree[id];
    if (const auto* link = statement.as<Sequence>()) {
      pending.insert(pending.end(), {link->last, link->earlier});
      continue;
    }
    if (const auto* compound = statement.as<Compound>()) {
      pending.push_back(compound->body);
      continue;
    }
    const NodeId value = statement.is<ExpressionStatement>() ? id - 1 : kNoNode;
    // Such a call starts in the present base, whatever it goes on to do.
    const auto* call = block_.tree[value].as<Call>();
    if (call != nullptr && !block_.tree[call->arguments].has(Node::kHasEffects))
      note_call(block_.tree[value]);
    const std::optional<unsigned> new_base = constants_.base_set_by(value);
    if (!new_base && may_change_base(id)) constants_.set_base(std::nullopt);
    walk(
        block_.tree, id, [&](const Node& node) { visit(node, std::nullopt); }, [](const Node&) {});
    if (new_base) constants_.set_base(new_base);
  }
}

void Checker::check_definition() {
  const NameId name = block_.tree[block_.header].as<Header>()->name;
  calls_.define(block_.tree[block_.header], block_.is_void);
  constants_.enter(name);
  walk(
      block_.tree, block_.definition != kNoNode ? block_.definition : block_.header,
      [&](const Node& node) { visit(node, name); }, [](const Node&) {});
}

void Checker::visit(const Node& node, std::optional<NameId> function) {
  variables_.visit(node, !function && constants_.base() == 16U);
  // What the dialect refuses has had its one message.
  const std::span here(std::ranges::lower_bound(problems_, node.offset, {}, &Diagnostic::offset),
                       std::ranges::upper_bound(problems_, node.offset, {}, &Diagnostic::offset));
  const bool is_leaf_refused =
      (node.is<Call>() || node.is<Number>()) && std::ranges::any_of(here, &Diagnostic::is_error);
  if (is_leaf_refused) return;
  constants_.visit(node);
  if (function && is_setting(block_.tree[assigned_place(node)], SettingName::Ibase)) {
    calls_.note_change_of_base(*function);
  }
  if (!node.is<Call>()) return;
  note_call(node);
  calls_.call(node, !block_.tree[node.parent].is<ExpressionStatement>() || node.has(Node::kParenthesized),
              function);
}

void Checker::note_call(const Node& call) {
  if (calls_.is_defined_once(call.as<Call>()->name)) constants_.note_call(call.as<Call>()->name);
}

bool Checker::may_change_base(NodeId statement) {
  bool may_change = false;
  for (const Node& node : subtree(block_.tree, statement)) {
    const bool is_users_call = node.is<Call>() && calls_.is_users_function(node.as<Call>()->name);
    may_change =
        may_change ||
        (is_users_call && (constants_.has_unread_base() || calls_.changes_base(node.as<Call>()->name))) ||
        is_setting(block_.tree[assigned_place(node)], SettingName::Ibase);
  }
  return may_change;
}

// Whatever the parser skipped may have assigned or defined any name in it, and one mistake gives one message.
void Checker::allow_for_unread_text() {
  constexpr std::string_view kNameCharacters = "abcdefghijklmnopqrstuvwxyz0123456789_";
  const auto* header = block_.tree[block_.header].as<Header>();
  const std::string_view text = text_.from(text_.block_start());
  bool follows_define = false;
  for (std::size_t at = 0; (at = text.find_first_of(kNameCharacters, at)) != text.npos;) {
    const std::string_view word = text.substr(at, text.find_first_not_of(kNameCharacters, at) - at);
    at += word.size();
    if (word == "ibase") constants_.expect_any_base();
    if (const std::optional<NameId> name = names_.find(word)) {
      variables_.assume_assigned(*name);
      const bool has_header = header != nullptr && header->name == *name;
      if (follows_define && !has_header) calls_.define_unreadable(*name);
    }
    follows_define = word == "define" || (follows_define && word == "void");
  }
}

void Checker::finish() {
  constants_.finish(calls_.finish());
  variables_.finish(calls_);
}

}  // namespace bc::check
