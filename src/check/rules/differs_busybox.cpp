// The rest of the rule `differs`: what BusyBox bc alone reads otherwise.
//
//   bad (--std=busybox):      define f(x, y) { return x * 10 + y }; y = 2; f(y, 3)
//   bad (--std=busybox):      1 || 0 && 0
//   bad (--std=busybox):      print "\q"
//   bad (--std=busybox):      0.00 + 1
//   bad (--std=busybox):      length(.001)
//   bad (--std=busybox):      scale = 3; sqrt(1)
//   bad (--std=busybox):      obase = 1000; 1
//   bad (--std=busybox -l):   define s(x) { return x }; c(1)
//   good (--std=busybox):     define f(x, y) { return x * 10 + y }; x = y = 2; f(x, y); f(y + 0, 3)
//   good (--std=busybox):     1 || (0 && 0)
#include <algorithm>
#include <vector>

#include "check/advice.h"
#include "check/nodes.h"
#include "check/program/outline.h"
#include "check/rules/differs.h"
#include "diagnostics/diagnostic.h"
#include "vm/interpreter/fast_paths.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

// BusyBox bc binds parameters from the last to the first, and reads a bare argument only then.
Test argument_named_as_parameter(const Site& site) {
  const auto* call = site.node.as<Call>();
  if (call == nullptr || site.outline == nullptr) return {};
  const std::vector<Symbol>& parameters = site.outline->function(call->name).parameters;
  const std::vector<NodeId> list = items<List>(site.tree, call->arguments);
  // The search is quadratic.
  constexpr std::size_t kMostArguments = 32;
  if (list.size() != parameters.size() || list.size() > kMostArguments) return {};
  for (std::size_t i = 0; i < list.size(); ++i) {
    const Node& argument = site.tree[list[i]];
    if (!argument.is<Variable, Element, ArrayArgument>()) continue;
    const auto later = std::find(parameters.begin() + i + 1, parameters.end(), *symbol_of(argument));
    if (later == parameters.end()) continue;
    // A parameter that is passed its own namesake keeps its value.
    const Node& its_argument = site.tree[list[later - parameters.begin()]];
    if (its_argument.is<Variable, ArrayArgument>() && symbol_of(its_argument) == *later) continue;
    const std::string name = abridge(site.name(later->name));
    return found(
        {"BusyBox bc sets the later parameter " + name + " before it reads argument " +
         std::to_string(i + 1) + "; " +
         (argument.is<ArrayArgument>() ? "rename the array" : "write " + spelling(site, list[i]) + "+0")});
  }
  return {};
}

Test logical_operators(const Site& site) {
  const auto* logical = site.node.as<Logical>();
  if (logical == nullptr) return {};
  const Node& right = site.tree[logical->right];
  if (right.is<Logical>() && !right.has(Node::kParenthesized)) {
    return found(
        {"BusyBox bc gives && and || one precedence, from left to right; put the && in parentheses"});
  }
  return {};
}

Test printed_text(const Site& site) {
  constexpr std::size_t kLongestLine = 68;
  if (!site.node.is<String>()) return {};
  const std::string_view text = site.text.slice(site.node.offset + 1, site.form<String>().length - 2);
  const bool has_escapes = site.parent().is<Print>();
  std::size_t column = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view escape = has_escapes && text[at] == '\\' ? text.substr(++at, 1) : "";
    if (escape == "q")
      return found({"BusyBox bc prints \\q as it is written, and has no way to print a quote"});
    column = escape == "n" || (escape.empty() && text.substr(at, 1) == "\n") ? 0 : column + 1;
    if (column > kLongestLine && site.configuration.line_length == kDefaultLineLength &&
        !site.configuration.is_posix()) {
      return found({"BusyBox bc never wraps a string, and this bc wraps this one; break its long line"});
    }
  }
  return {};
}

Test scale_of_constant(const Site& site) {
  const std::string_view digits = digits_of(site.text, site.node);
  const std::size_t point = digits.find('.');
  if (point == digits.npos || point + 1 == digits.size() || digits.find_first_not_of("0.") <= point + 1)
    return {};
  const Node& parent = site.parent();
  if (!is_made_of(digits, "0.")) {
    if (!is_unary(parent, UnaryOperator::Length)) return {};
    return found({"BusyBox bc does not count the zeros that start a fraction in its length; use scale()"});
  }
  if (!is_operation(parent, Arithmetic::Add) && !is_operation(parent, Arithmetic::Subtract) &&
      !is_unary(parent, UnaryOperator::Scale))
    return {};
  return found({"BusyBox bc gives a zero no places; to gain places, set scale and divide by 1"});
}

Test root_of_one(const Site& site) {
  if (!is_unary(site.node, UnaryOperator::Sqrt) ||
      digits_of(site.text, site.tree[site.form<Unary>().operand]) != "1")
    return {};
  return depends([](const Facts& facts) -> Verdict {
    if (facts.scale.value_or(0) == 0 || facts.configuration.is_posix()) return {};
    return {"BusyBox bc gives sqrt(1) the places of scale, and this bc none; write 1 or 1/1",
            Severity::Warning};
  });
}

Test large_obase(const Site& site) {
  if (!site.node.is<Assign>() || !is_setting(site.tree[assigned_place(site.node)], SettingName::Obase))
    return {};
  return depends([](const Facts& facts) -> Verdict {
    constexpr std::int64_t kLargestObase = 999;
    if (facts.left == nullptr || vm::saturate(*facts.left) <= kLargestObase) return {};
    return {"BusyBox bc ends with an error at an obase above 999", Severity::Warning};
  });
}

// BusyBox bc's library is written in bc, where c calls s, and s calls a.
Test library_redefined(const Site& site) {
  const auto* header = site.node.as<Header>();
  if (header == nullptr || !site.configuration.math_library) return {};
  const std::string& name = site.name(header->name);
  const bool was_called = site.outline != nullptr && !site.outline->is_users_function(header->name) &&
                          !site.outline->function(header->name).callers.empty();
  if (!is_one_of(name, {"s", "a"}) && !(was_called && is_one_of(name, {"c", "l", "e", "j"}))) return {};
  return found({"in BusyBox bc this " + name +
                " also replaces the library's in the functions that call it; choose another name"});
}

}  // namespace

std::span<const Difference> busybox_differences() {
  static constexpr Difference kDifferences[] = {argument_named_as_parameter,
                                                logical_operators,
                                                printed_text,
                                                scale_of_constant,
                                                root_of_one,
                                                large_obase,
                                                library_redefined};
  return kDifferences;
}

}  // namespace bc::check::rules
