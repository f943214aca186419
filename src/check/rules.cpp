#include "check/rules.h"

#include <array>

#include "diagnostics/runtime_error.h"
#include "syntax/walk.h"

namespace bc::check {
namespace {

using namespace syntax;

template <typename Kind>
constexpr RuleSet rules_for_kind() {
  RuleSet rules;
#define READ(...)
#define ROW(rule, name, occasions, test, ...) \
  if (OneOf<Kind, __VA_ARGS__>) rules.add(Rule::rule);
  BC_RULES(READ, ROW)
#undef ROW
#undef READ
  return rules;
}

template <typename... Kinds>
constexpr auto rules_by_kind(const std::variant<Kinds...>& /*form*/) {
  return std::array{rules_for_kind<Kinds>()...};
}

}  // namespace

RuleSet rules_for(const Node& node) {
  static constexpr auto kRulesByKind = rules_by_kind(Form());
  return kRulesByKind[node.form.index()];
}

Test test_for(Rule rule, const Site& site) {
#define READ(...) nullptr,
#define ROW(rule, name, occasions, test, ...) rules::test,
  static constexpr Test (*kTests[])(const Site&) = {BC_RULES(READ, ROW)};
#undef ROW
#undef READ
  return kTests[static_cast<unsigned>(rule)](site);
}

Verdict judge(const Test& test, const Facts& facts) {
  try {
    return test.judge(facts);
  } catch (const RuntimeError&) {
    return {};
  }
}

}  // namespace bc::check
