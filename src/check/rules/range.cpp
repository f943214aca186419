// Finds a constant outside its range in ibase, obase, scale or a subscript, and a division by a constant
// zero. Each is rated as a run would rate it.
//
// 1/0 as a statement or a returned value is how scripts fail on purpose, and is left alone.
//
//   bad:   scale = -1
//   bad:   a[-1] = 1
//   bad:   x = 5 / 0
//   good:  define k(x) { if (x < 0) return 1/0; return x }
#include <algorithm>

#include "check/nodes.h"
#include "check/numerals.h"
#include "check/program/flow.h"
#include "check/rules.h"
#include "diagnostics/messages.h"
#include "diagnostics/runtime_error.h"
#include "number/value/arithmetic.h"
#include "syntax/extensions.h"
#include "vm/arrays/array.h"
#include "vm/interpreter/fast_paths.h"
#include "vm/setting_range.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

Verdict rate_setting(SettingName which, std::int64_t asked, const Configuration& configuration) {
  const Standard& standard = configuration.standard;
  if (which == SettingName::Ibase && asked > kLargestPosixIbase && standard.dialects.has(Dialect::Posix)) {
    if (configuration.is_posix()) return {std::string(kLargeIbaseRefusal), Severity::Error};
    if (asked <= kMaxIbase) return {std::string(kLargeIbaseWarning), Severity::Warning};
  }
  const vm::SettingRange range = vm::range_of(which, configuration);
  const std::int64_t given = std::clamp(asked, range.least, range.most);
  if (given == asked) return {};
  return {setting_out_of_range(range.name, asked, given, standard.objects_to(kBsdOnly)), Severity::Warning};
}

Test setting(const Site& site) {
  const auto [place, value] = site.form<Assign>();
  const auto* setting = site.tree[place].as<Setting>();
  if (setting == nullptr || setting->which == SettingName::History) return {};
  // base-order names the cause, but POSIX's refusal matters more.
  const bool may_be_misread =
      sets_base(site.tree, site.node) && !site.is_in_function && !site.configuration.is_posix();
  const std::string number(may_be_misread ? digits_of(site.text, site.tree[value]) : "");
  return depends([which = setting->which, number](const Facts& facts) {
    if (facts.left == nullptr || misread_base(number, facts.base)) return Verdict();
    return rate_setting(which, vm::saturate(*facts.left), facts.configuration);
  });
}

Test subscript(const Site& site) {
  return depends([&name = site.name(site.form<Element>().name)](const Facts& facts) -> Verdict {
    const std::int64_t index = facts.left != nullptr ? vm::saturate(*facts.left) : 0;
    if (index >= 0 && index <= std::int64_t{vm::Array::kMaxSubscript}) return {};
    return {subscript_out_of_range(name, vm::Array::kMaxSubscript), Severity::Error};
  });
}

Test divisor(const Site& site, Arithmetic op) {
  const bool is_idiom = is_one_over_zero(site.tree, site.text, site.node);
  const Node& parent = site.parent();
  const bool is_dropped = parent.is<Assign>() && site.tree[assigned_place(parent)].is<Last>();
  if (is_idiom && (parent.is<ExpressionStatement, Return, Print>() || is_dropped)) return {};
  const Severity severity = is_idiom && site.flow->is_conditional() ? Severity::Warning : Severity::Error;
  return depends([op, severity](const Facts& facts) -> Verdict {
    if (facts.right == nullptr || !facts.right->is_zero()) return {};
    try {
      Value result;
      (op == Arithmetic::Divide ? any_form::divide : any_form::modulo)(result, Value(1), *facts.right, 0);
    } catch (const RuntimeError& error) {
      return {error.what(), severity};
    }
    return {};
  });
}

}  // namespace

Test range(const Site& site) {
  if (site.node.is<Assign>()) return setting(site);
  if (site.node.is<Element>()) return subscript(site);
  const Arithmetic op = operation_of(site.node)->op;
  return op == Arithmetic::Divide || op == Arithmetic::Modulo ? divisor(site, op) : Test();
}

}  // namespace bc::check::rules
