#include "check/run_watcher.h"

#include <algorithm>
#include <new>

#include "check/nodes.h"
#include "check/rules.h"

namespace bc::check {
namespace {

using namespace syntax;

bool has_other_meanings(const Configuration& configuration) {
  return configuration.standard.dialects.has(Dialect::Bsd) ||
         configuration.standard.dialects.has(Dialect::Busybox);
}

bool is_plain_number(const Node& node) {
  return node.is<Number>() && node.as<Number>()->is_plain;
}

// Top-level nodes with the same key can share a watch. Empty for a node that needs its own.
std::string sharing_key(const ir::WatchSite& site, const Names& names) {
  if (is_plain_number(site.node)) return std::string(digits_of(site.text, site.node));
  if (site.node.is<Variable>()) return names[site.node.as<Variable>()->name];
  const auto* assigned = site.tree[assigned_place(site.node)].as<Variable>();
  if (assigned == nullptr) return {};
  if (site.node.is<Assign>()) return names[assigned->name] + "=";
  return site.node.is<Step>() || is_operation(site.node, Arithmetic::Add) ? names[assigned->name] + "+" : "";
}

}  // namespace

class RunWatcher::RuleWatch final : public ir::Watch {
 public:
  explicit RuleWatch(RunWatcher& owner) : owner_(owner) {}

  std::string observe(const ir::Observation& seen) override {
    if (last_base && std::exchange(*last_base, seen.base) == seen.base) return {};
    std::string warning;
    for (const auto& [rule, test] : tests) {
      if (warning.empty()) warning = owner_.observe(rule, test, seen, gives_hints);
    }
    if (assigns && !owner_.has_value(*variable) && !is_local(seen)) owner_.assign(*variable);
    is_spent = !warning.empty() || (variable ? owner_.has_value(*variable) : !last_base && --looks == 0);
    return warning;
  }

  std::vector<std::pair<Rule, Test>> tests;
  bool gives_hints = false;
  // A watch ends with its warning, or after so many looks, since it keeps a loop from being optimised.
  unsigned looks = 1;
  // Set for the watch of a number that looks again in each new base.
  std::optional<unsigned> last_base;
  // Set under --strict for the watch of a variable, which stays until the global one has a value.
  std::optional<NameId> variable;
  bool assigns = false;
  bool sees_old_value = false;

 private:
  // A global variable without a value is 0. That often spares a search of the calls, which may be very deep.
  bool is_local(const ir::Observation& seen) const {
    return (sees_old_value && (seen.left.is_string() || !seen.left.is_zero())) ||
           seen.scope.is_local(*variable);
  }

  RunWatcher& owner_;
};

RunWatcher::RunWatcher(const ir::Program& program, bool scale_was_chosen)
    : Definitions(program.names()),
      program_(program),
      configuration_(program.configuration()),
      scale_was_chosen_(scale_was_chosen && !configuration_.scale_is_for_printing),
      rules_(RuleSet::met_on(kRun | kStrict).without(configuration_.rules.allowed)),
      hint_rules_(RuleSet::met_on(kHint).without(configuration_.rules.allowed)),
      base_is_always_ten_(configuration_.initial.ibase == 10) {
  give_hints(false);
}

void RunWatcher::assign(NameId name) {
  if (name >= has_value_.size()) has_value_.resize(names().size());
  has_value_[name] = true;
}

void RunWatcher::give_hints(bool gives) {
  gives_hints_ = gives;
  wants_every_node = gives || configuration_.is_strict || configuration_.scale_is_for_printing ||
                     has_other_meanings(configuration_);
}

void RunWatcher::inspect(const Block& block, const SourceText& text, Diagnostics& problems) const {
  if (!has_other_meanings(configuration_) || !rules_.has(Rule::Differs)) return;
  if (std::ranges::any_of(problems, &Diagnostic::is_error)) return;
  const Facts facts{configuration_, *this, configuration_.initial.ibase, {}, false, nullptr, nullptr, false};
  for (const Node& node : block.tree) {
    if (!rules_for(node).has(Rule::Differs)) continue;
    const bool is_in_function = block.header != kNoNode && block.tree.id_of(node) >= block.header;
    const Test test = rules::differs({block.tree, text, node, configuration_, *this, Severity::Warning,
                                      is_in_function, block.runs_before_quit});
    if (!test.judge || test.needs != Test::Needs::Nothing) continue;
    problems.push_back({.kind = Diagnostic::Kind::Warning,
                        .offset = node.offset,
                        .message = judge(test, facts).message,
                        .rule = Rule::Differs});
  }
}

std::shared_ptr<ir::Watch> RunWatcher::watch(const ir::WatchSite& site) {
  // All that an ordinary script pays for a variable.
  const auto* variable = site.node.as<Variable>();
  if (variable != nullptr && !configuration_.is_strict && program_.is_assigned(variable->name))
    return nullptr;

  if (is_setting(site.tree[assigned_place(site.node)], SettingName::Ibase)) wake_dormant_watches();
  if (is_plain_number(site.node) && !site.is_in_function && !may_leave_base_ten(site)) return nullptr;
  const std::string key = gives_hints_ || site.is_in_function ? "" : sharing_key(site, names());
  if (const auto twin = recent_.find(key); twin != recent_.end() && !twin->second->is_spent)
    return twin->second;
  std::shared_ptr<ir::Watch> made = make_watch(site);
  if (!made) return nullptr;

  constexpr std::size_t kMostRecent = 4096;
  if (recent_.size() == kMostRecent) recent_.clear();
  if (!key.empty()) recent_[key] = made;
  if (is_plain_number(site.node) && site.is_in_function && base_is_always_ten_) {
    made->is_spent = true;
    dormant_.push_back(made);
  }
  return made;
}

std::shared_ptr<ir::Watch> RunWatcher::make_watch(const ir::WatchSite& site) {
  RuleWatch made(*this);
  made.gives_hints = gives_hints_ && !site.is_in_function;
  is_local_ = site.is_local;
  const Severity least = made.gives_hints           ? Severity::Hint
                         : configuration_.is_strict ? Severity::Doubt
                                                    : Severity::Warning;
  RuleSet rules = rules_;
  if (made.gives_hints) rules.add(hint_rules_);
  rules_for(site.node).within(rules).for_each([&](Rule rule) {
    Test test =
        test_for(rule, {site.tree, site.text, site.node, configuration_, *this, least, site.is_in_function});
    if (test.judge && test.needs != Test::Needs::Nothing) made.tests.emplace_back(rule, std::move(test));
  });

  // Enough for a loop that a person types to show its first surprise.
  constexpr unsigned kLooksForHints = 16;
  if (made.gives_hints) made.looks = kLooksForHints;
  if (site.node.is<Number>() && (configuration_.is_strict || has_other_meanings(configuration_)))
    made.last_base = 0;
  const auto* variable =
      (site.node.is<Variable>() ? site.node : site.tree[assigned_place(site.node)]).as<Variable>();
  if (configuration_.is_strict && variable != nullptr && may_lack_value({variable->name, false})) {
    made.variable = variable->name;
    made.assigns = !site.node.is<Variable>();
    made.sees_old_value = site.node.is<Update, Step>();
  }
  return made.tests.empty() && !made.assigns ? nullptr : std::make_shared<RuleWatch>(std::move(made));
}

bool RunWatcher::may_leave_base_ten(const ir::WatchSite& site) {
  // A file that earned no hints may have set it unwatched.
  if (gives_hints_ || !base_is_always_ten_) return true;
  // The assignment may come later in a loop, or be lowered after the pieces of a long line.
  if (!block_names_ibase_) {
    block_names_ibase_ = site.text.from(site.text.block_start()).find("ibase") != std::string_view::npos;
  }
  return *block_names_ibase_;
}

void RunWatcher::wake_dormant_watches() {
  base_is_always_ten_ = false;
  for (const std::shared_ptr<ir::Watch>& each : std::exchange(dormant_, {})) each->is_spent = false;
}

std::string RunWatcher::observe(Rule rule, const Test& test, const ir::Observation& seen, bool gives_hints) {
  const bool may_warn = rules_.has(rule);
  if (!may_warn && given_.contains({rule, std::nullopt})) return {};
  scope_ = &seen.scope;
  try {
    Verdict verdict = judge(test, {configuration_, *this, seen.base, seen.settings.scale,
                                   scale_was_chosen_ || seen.scale_was_set, &seen.left, &seen.right, true});
    if (verdict.message.empty()) return {};
    const bool is_strict = configuration_.is_strict && RuleSet::met_on(kStrict).has(rule);
    if (may_warn && verdict.severity >= (is_strict ? Severity::Doubt : Severity::Warning))
      return verdict.message;
    if (gives_hints && given_.emplace(rule, verdict.subject).second)
      earned_.push_back({rule, std::move(verdict.message)});
  } catch (const std::bad_alloc&) {
    // A hint must not make the program fail.
    if (configuration_.is_strict || !gives_hints) throw;
  }
  return {};
}

std::vector<RunWatcher::Hint> RunWatcher::take_hints(bool has_failed) {
  std::vector<Hint> hints = std::exchange(earned_, {});
  std::erase_if(hints, [&](const Hint& hint) {
    const bool is_dropped = has_failed && hint.rule != Rule::Unassigned && hint.rule != Rule::PowerForXor;
    if (is_dropped) given_.erase({hint.rule, std::nullopt});
    return is_dropped;
  });
  std::ranges::stable_sort(hints, {}, &Hint::rule);
  return hints;
}

bool RunWatcher::is_assigned(Symbol symbol) const {
  return symbol.is_array ? program_.is_filled_array(symbol.name) : program_.is_assigned(symbol.name);
}

bool RunWatcher::may_lack_value(Symbol symbol) const {
  if (symbol.is_array || is_local_) return false;
  return configuration_.is_strict ? !has_value(symbol.name) : !program_.is_assigned(symbol.name);
}

bool RunWatcher::lacks_value(Symbol symbol, NameId /*reader*/) const {
  if (!configuration_.is_strict) return !program_.is_assigned(symbol.name);
  return !has_value(symbol.name) && !scope_->is_local(symbol.name);
}

}  // namespace bc::check
