#include "check/program/checker.h"

#include <algorithm>
#include <utility>

#include "check/advice.h"
#include "check/directive.h"
#include "check/nodes.h"
#include "check/numerals.h"
#include "check/rules.h"

namespace bc::check {
namespace {

using namespace syntax;

constexpr std::string_view kNameCharacters = "abcdefghijklmnopqrstuvwxyz0123456789_";

std::string_view leading_name(std::string_view text) {
  return text.substr(0, text.find_first_not_of(kNameCharacters));
}

// The operands that an ir::Observation of the node would have.
std::pair<NodeId, NodeId> operands_of(const Node& node) {
  if (const std::optional<Binary> operation = operation_of(node)) return {operation->left, operation->right};
  if (const auto* assignment = node.as<Assign>()) return {assignment->value, kNoNode};
  if (const auto* unary = node.as<Unary>()) return {unary->operand, kNoNode};
  return {node.is<Element>() ? node.as<Element>()->subscript : kNoNode, kNoNode};
}

// FF and 3E8 may be written for another base, but hardly PI, 1.5G or 2E+5.
bool may_be_for_another_base(const Site& site) {
  const std::string_view digits = digits_of(site.text, site.node);
  return is_made_of(digits, kDigits.substr(0, 16)) &&
         capital_exponent_length(site.text.from(site.node.offset)) <= digits.size();
}

}  // namespace

Checker::Checker(Inputs& inputs, const Configuration& configuration, const Surroundings& surroundings)
    : inputs_(inputs),
      configuration_(configuration),
      rules_(RuleSet::met_on(kCheck)),
      reader_(inputs, names_, configuration.standard, false),
      block_(reader_.block()),
      text_(reader_.text()),
      outline_(names_),
      flow_(block_.tree, text_, configuration, outline_),
      findings_(configuration.rules.allowed) {
  rules_.add(configuration.rules.enabled.within(RuleSet::met_on(kCheckIfEnabled)));
  for (const std::string& name : surroundings.assigned_names)
    outline_.assume_assigned({names_.intern(name), false});
  for (const std::string& name : surroundings.unknown_numbers) outline_.assume_unknown(names_.intern(name));
  if (configuration.standard.dialects.has(Dialect::Bsd))
    outline_.assume_assigned({names_.intern("seed"), false});
  if (surroundings.follows_unseen_code) assume_unseen_code();
}

bool Checker::take_block() {
  problems_.clear();
  if (!reader_.read(problems_)) return false;
  findings_.start_block(text_);
  take_parse_problems();
  // The body after a broken header is read, and then left out of its block.
  const bool has_lost_body = block_.statements == kNoNode && block_.header == kNoNode &&
                             std::ranges::any_of(block_.tree, &Node::is<Compound>);

  flow_.walk_statements(block_.statements, [this](const Node& node) { visit(node, false); });
  if (block_.header != kNoNode) {
    const NodeId root = block_.definition != kNoNode ? block_.definition : block_.header;
    const CallEffects effects = flow_.walk_definition(root, [this](const Node& node) { visit(node, true); });
    outline_.add_effects(outline_.current_function(), effects);
    outline_.leave_function();
  }
  if (!block_parses() || has_lost_body) allow_for_unread_text();
  may_call_in_other_base_ =
      may_call_in_other_base_ || flow_.known(SettingName::Ibase) != configuration_.initial.ibase;
  return true;
}

void Checker::abandon_block(bool was_interrupted) {
  reader_.abandon(was_interrupted);
  outline_.leave_function();
  if (!was_interrupted) assume_unseen_code();
}

void Checker::take_parse_problems() {
  for (const TextRange comment : reader_.check_comments()) {
    findings_.allow(comment,
                    read_directive(text_.slice(comment.offset, comment.length), comment.offset, problems_));
  }
  std::erase_if(problems_, [&](const Diagnostic& problem) {
    if (problem.rule != Rule::Dialect || problem.offset >= text_.end()) return false;
    const std::optional<NameId> name = names_.find(leading_name(text_.from(problem.offset)));
    return name && outline_.is_unknown(*name);
  });
  std::ranges::stable_sort(problems_, {}, &Diagnostic::offset);
  for (const Diagnostic& problem : problems_) findings_.add(problem);
}

// Whatever the parser skipped may have assigned or defined any name in it, and one mistake gives one message.
void Checker::allow_for_unread_text() {
  const auto* header = block_.tree[block_.header].as<Header>();
  const std::string_view text = text_.from(text_.block_start());
  bool follows_define = false;
  for (std::size_t at = 0; (at = text.find_first_of(kNameCharacters, at)) != text.npos;) {
    const std::string_view word = leading_name(text.substr(at));
    at += word.size();
    if (word == "ibase" || word == "scale") {
      flow_.forget(word == "ibase" ? SettingName::Ibase : SettingName::Scale);
      if (header != nullptr)
        outline_.add_effects(header->name, {.may_change = SettingSet().set(), .may_restore = {}});
    }
    if (const std::optional<NameId> name = names_.find(word)) {
      for (const bool is_array : {false, true}) outline_.assume_assigned({*name, is_array});
      if (follows_define && (header == nullptr || header->name != *name)) outline_.assume_defined(*name);
    }
    follows_define = word == "define" || (follows_define && word == "void");
  }
}

// ibase stays known, since such code seldom leaves another base behind.
void Checker::assume_unseen_code() {
  outline_.assume_unseen_code();
  flow_.forget(SettingName::Scale);
}

void Checker::apply_rules(RuleSet rules, const Node& node, bool is_in_function) {
  if (is_refused(node)) return;
  const bool runs_up_to_quit = node.is<Quit>() && (configuration_.is_posix() || inputs_.runs_up_to_quit());
  const auto base =
      static_cast<unsigned>(flow_.known(SettingName::Ibase).value_or(configuration_.initial.ibase));
  const Site site{.tree = block_.tree,
                  .text = text_,
                  .node = node,
                  .configuration = configuration_,
                  .definitions = outline_,
                  .least_reported = Severity::Doubt,
                  .is_in_function = is_in_function,
                  .runs_up_to_quit = runs_up_to_quit,
                  .base = base,
                  .outline = &outline_,
                  .flow = &flow_};
  rules.for_each([&](Rule rule) {
    if (Test test = test_for(rule, site); test.judge) put_to_test(site, rule, std::move(test));
  });
}

void Checker::visit(const Node& node, bool is_in_function) {
  if (const RuleSet rules = rules_for(node).within(rules_); !rules.empty())
    apply_rules(rules, node, is_in_function);
  if (node.is<Call>()) note_base_of_call(node, is_in_function);
  // A shell's $x that stands alone may hold any statements.
  if (node.is<Variable>() && block_.tree[node.parent].is<ExpressionStatement>() &&
      outline_.is_unknown(node.as<Variable>()->name)) {
    assume_unseen_code();
    flow_.forget(SettingName::Ibase);
  }
  outline_.note(block_, text_, node);
}

// What the dialect refuses has had its one message.
bool Checker::is_refused(const Node& node) const {
  if (problems_.empty() || !node.is<Call, Number, Binary, Update>()) return false;
  return std::any_of(std::ranges::lower_bound(problems_, node.offset, {}, &Diagnostic::offset),
                     std::ranges::upper_bound(problems_, node.offset, {}, &Diagnostic::offset),
                     std::mem_fn(&Diagnostic::is_error));
}

void Checker::note_base_of_call(const Node& call, bool is_in_function) {
  const NameId name = call.as<Call>()->name;
  const Outline::Function& callee = outline_.function(name);
  if (is_in_function) {
    may_call_in_other_base_ = may_call_in_other_base_ || flow_.state().is_changed(SettingName::Ibase);
  } else if (flow_.known(SettingName::Ibase) != configuration_.initial.ibase) {
    may_call_in_other_base_ = true;
  } else if (callee.is_defined && !callee.is_redefined) {
    is_called_in_initial_base_.resize(names_.size());
    is_called_in_initial_base_[name] = true;
  }
}

void Checker::put_to_test(const Site& site, Rule rule, Test test) {
  const Node& node = site.node;
  const Offset offset = node.is<Assign>() ? block_.tree[assigned_place(node)].offset : node.offset;
  const unsigned base = *site.base;
  if (test.needs == Test::Needs::WholeProgram) {
    return deferred_tests_.push_back({findings_.place(offset), rule, base, std::move(test)});
  }
  Verdict verdict = judge_in_base(base, test, node);
  if (verdict.message.empty() || verdict.severity == Severity::Hint) return;
  // A number's size moves one way with the base, so what holds in the two extremes holds between them.
  const auto holds_in = [&](unsigned other) { return judge_in_base(other, test, node) == verdict; };
  if (flow_.known(SettingName::Ibase) || (holds_in(2) && holds_in(10) && holds_in(kMaxIbase))) {
    findings_.add(findings_.place(offset), rule, std::move(verdict));
  } else if (site.is_in_function) {
    initial_base_findings_.push_back({findings_.place(offset), rule, std::move(verdict),
                                      outline_.current_function(), may_be_for_another_base(site)});
  }
}

Verdict Checker::judge_in_base(unsigned base, const Test& test, const Node& node) const {
  const auto [left_id, right_id] = operands_of(node);
  const std::optional<Value> left = Constant(block_.tree, text_, left_id).value(base, configuration_);
  const std::optional<Value> right = Constant(block_.tree, text_, right_id).value(base, configuration_);
  return judge(test, {configuration_, outline_, base, flow_.known(SettingName::Scale),
                      outline_.has_set_scale(), left ? &*left : nullptr, right ? &*right : nullptr, false});
}

void Checker::finish() {
  outline_.finish();
  for (DeferredTest& each : deferred_tests_) {
    const Facts facts{configuration_, outline_, each.base, std::nullopt, false, nullptr, nullptr, false};
    findings_.add(each.place, each.rule, judge(each.test, facts));
    each = {};
  }
  is_called_in_initial_base_.resize(names_.size());
  for (InitialBaseFinding& each : initial_base_findings_) {
    const bool holds = is_called_in_initial_base_[each.function] ||
                       (!may_call_in_other_base_ &&
                        (!each.needs_a_call || outline_.is_reached(each.function).value_or(false)));
    if (holds) findings_.add(each.place, each.rule, std::move(each.verdict));
  }
}

}  // namespace bc::check
