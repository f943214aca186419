#include "diagnostics/rule.h"

#include <algorithm>

#include "diagnostics/diagnostic.h"
#include "diagnostics/near_name.h"

namespace bc {
namespace {

#define ROW(rule, name, ...) name,
constexpr std::string_view kNames[] = {BC_RULES(ROW, ROW)};
#undef ROW

}  // namespace

std::string_view name_of(Rule rule) {
  return kNames[static_cast<unsigned>(rule)];
}

std::optional<Rule> rule_named(std::string_view name) {
  const auto* const found = std::ranges::find(kNames, name);
  return found != std::end(kNames) ? std::optional(static_cast<Rule>(found - kNames)) : std::nullopt;
}

std::string unknown_rule_message(std::string_view name) {
  NearName near(name);
  for (const std::string_view candidate : kNames) near.consider(candidate);
  return "no rule is named '" + abridge(name) + "'; " +
         (near.best().empty() ? "man bc lists the rules" : "did you mean " + std::string(near.best()) + "?");
}

}  // namespace bc
