#include "check/checker.h"

#include <algorithm>
#include <utility>

#include "check/assigned_place.h"

namespace bc::check {
namespace {

using syntax::Kind;
using syntax::kNoNode;
using syntax::NameId;
using syntax::Node;
using syntax::NodeId;

// What one of a node's two fields holds.
enum class Field { Other, Operand, Statement };

std::pair<Field, Field> fields_of(Kind kind) {
  using enum Field;
  switch (kind) {
    case Kind::Sequence:
    case Kind::Compound:
    case Kind::Else: return {Statement, Statement};
    case Kind::LateElse: return {Statement, Other};
    case Kind::If:
    case Kind::While:
    case Kind::For: return {Operand, Statement};
    case Kind::Terms: return {Operand, Other};
    case Kind::Element:
    case Kind::Call:
    case Kind::Signature: return {Other, Operand};
    case Kind::List:
    case Kind::ForClauses:
    case Kind::ForTest:
    case Kind::Return:
    case Kind::Print:
    case Kind::Stream:
    case Kind::Auto: return {Operand, Operand};
    default:
      const bool is_operator = (kind >= Kind::Add && kind <= Kind::ScaleOf) ||
                               (kind >= Kind::Assign && kind <= Kind::PostDecrement);
      return is_operator ? std::pair(Operand, Operand) : std::pair(Other, Other);
  }
}

}  // namespace

Checker::Checker(const Configuration& configuration, const syntax::Names& names, const syntax::Block& block,
                 const SourceText& text)
    : names_(names),
      block_(block),
      text_(text),
      calls_(configuration, names, block.tree, findings_),
      variables_(configuration, names, block.tree, findings_),
      constants_(configuration, block.tree, text, findings_) {}

// A node comes before its operands, and those in the order of the text. Any depth is safe.
template <typename Visit>
void Checker::walk(NodeId statement, Visit visit) {
  steps_.assign(1, {statement, true});
  while (!steps_.empty()) {
    const Step step = steps_.back();
    steps_.pop_back();
    if (step.node == kNoNode) continue;
    const Node& node = block_.tree[step.node];
    visit(node, step.is_statement);
    const auto [left, right] = fields_of(node.kind);
    if (right != Field::Other) steps_.push_back({node.right, right == Field::Statement});
    if (left != Field::Other) steps_.push_back({node.left, left == Field::Statement});
  }
}

void Checker::take_block(bool is_well_formed, std::span<const Diagnostic> problems) {
  problems_ = problems;
  findings_.start_block(text_);
  for (const Diagnostic& problem : problems) findings_.add(problem);
  // The body after a broken header is read, and then left out of its block.
  const bool has_lost_body = block_.statements == kNoNode && block_.header == kNoNode &&
                             std::ranges::count(block_.tree, Kind::Compound, &Node::kind) != 0;
  if (!is_well_formed || has_lost_body) allow_for_unread_text();
  check_statements(block_.statements);
  if (block_.header != kNoNode) check_definition();
}

void Checker::check_statements(NodeId statements) {
  constants_.enter(std::nullopt);
  for (std::vector<NodeId> pending{statements}; !pending.empty();) {
    const NodeId id = pending.back();
    pending.pop_back();
    const Node& statement = block_.tree[id];
    if (statement.kind == Kind::Sequence || statement.kind == Kind::Compound) {
      pending.insert(pending.end(), {statement.right, statement.left});
      continue;
    }
    // Such a call starts in the present base, whatever it goes on to do.
    if (statement.kind == Kind::Call && !block_.tree[statement.right].has(Node::kHasEffects))
      note_call(statement);
    const std::optional<unsigned> new_base = constants_.base_set_by(id);
    if (!new_base && may_change_base(id)) constants_.set_base(std::nullopt);
    walk(id, [&](const Node& node, bool is_statement) { visit(node, is_statement, std::nullopt); });
    if (new_base) constants_.set_base(new_base);
  }
}

void Checker::check_definition() {
  const NodeId signature = block_.tree[block_.header].left;
  const NameId name = block_.tree[signature].left;
  calls_.define(block_.tree[signature], block_.is_void);
  constants_.enter(name);
  for (const NodeId part : {signature, block_.tree[block_.definition].right}) {
    walk(part, [&](const Node& node, bool is_statement) { visit(node, is_statement, name); });
  }
}

void Checker::visit(const Node& node, bool is_statement, std::optional<NameId> function) {
  variables_.visit(node, !function && constants_.base() == 16U);
  // What the dialect refuses has had its one message.
  const std::span here(std::ranges::lower_bound(problems_, node.offset, {}, &Diagnostic::offset),
                       std::ranges::upper_bound(problems_, node.offset, {}, &Diagnostic::offset));
  const bool is_leaf_refused = (node.kind == Kind::Call || node.kind == Kind::Number) &&
                               std::ranges::any_of(here, &Diagnostic::is_error);
  if (is_leaf_refused) return;
  constants_.visit(node);
  if (function && block_.tree[assigned_place(block_.tree, node)].kind == Kind::Ibase) {
    calls_.note_change_of_base(*function);
  }
  if (node.kind != Kind::Call) return;
  note_call(node);
  calls_.call(node, !is_statement || node.has(Node::kParenthesized), function);
}

void Checker::note_call(const Node& call) {
  if (calls_.is_defined_once(call.left)) constants_.note_call(call.left);
}

bool Checker::may_change_base(NodeId statement) {
  bool may_change = false;
  walk(statement, [&](const Node& node, bool /*is_statement*/) {
    const bool is_users_call = node.kind == Kind::Call && calls_.is_users_function(node.left);
    may_change = may_change ||
                 (is_users_call && (constants_.has_unread_base() || calls_.changes_base(node.left))) ||
                 block_.tree[assigned_place(block_.tree, node)].kind == Kind::Ibase;
  });
  return may_change;
}

// Whatever the parser skipped may have assigned or defined any name in it, and one mistake gives one message.
void Checker::allow_for_unread_text() {
  constexpr std::string_view kNameCharacters = "abcdefghijklmnopqrstuvwxyz0123456789_";
  const Node& signature = block_.tree[block_.tree[block_.header].left];
  const std::string_view text = text_.from(text_.block_start());
  bool follows_define = false;
  for (std::size_t at = 0; (at = text.find_first_of(kNameCharacters, at)) != text.npos;) {
    const std::string_view word = text.substr(at, text.find_first_not_of(kNameCharacters, at) - at);
    at += word.size();
    if (word == "ibase") constants_.expect_any_base();
    if (const std::optional<NameId> name = names_.find(word)) {
      variables_.assume_assigned(*name);
      const bool has_header = signature.kind == Kind::Signature && signature.left == *name;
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
