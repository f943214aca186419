// The tests of the catalogue's rules.
#pragma once

#include "check/test.h"
#include "diagnostics/rule.h"

namespace bc::check {

namespace rules {
#define READ(...)
#define ROW(rule, name, occasions, test, ...) Test test(const Site& site);
BC_RULES(READ, ROW)
#undef ROW
#undef READ
}  // namespace rules

// The rules that are asked about a node of this kind.
RuleSet rules_for(const syntax::Node& node);
// For one of those.
Test test_for(Rule rule, const Site& site);

// A test that meets an error finds nothing: the program will meet it too.
Verdict judge(const Test& test, const Facts& facts);

}  // namespace bc::check
