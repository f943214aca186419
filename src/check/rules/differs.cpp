// Finds text that a dialect in force takes, and that means something else there. The differences here are
// those that BSD bc has, and mostly shares with BusyBox bc.
//
//   bad (--std=bsd):   c = 4; !c % 2
//   bad (--std=bsd):   0 && c++
//   bad (--std=bsd):   b = 0; if (b && 1 / b) 1
//   bad (--std=bsd):   x = 1; x + x++
//   bad (--std=bsd):   ibase = 8; 19
//   bad (--std=bsd):   define k(x) { auto b; b = ibase; ibase = A; x *= 100; ibase = b; return x }
//   bad (--std=bsd):   print "a\xb"
//   bad (--std=bsd):   1; quit
//   good (--std=bsd):  c = 4; !(c % 2); c && 1 / 2
//   good (--std=gnu):  c = 4; !c % 2
#include <algorithm>

#include "check/nodes.h"
#include "check/numerals.h"
#include "check/program/flow.h"
#include "check/rules.h"
#include "check/rules/differs.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

// In each of these, `bc` names the dialects, as in "BSD bc or BusyBox bc".

Test tight_not(const Site& site, const std::string& bc) {
  if (!is_unary(site.node, UnaryOperator::Not)) return {};
  const Node& operand = site.tree[site.form<Unary>().operand];
  if (operand.has(Node::kParenthesized) || !operand.is<Binary, Comparison, Logical, Assign, Update>())
    return {};
  return found(
      {bc + " applies ! to the first operand alone, and this bc to all that follows; add parentheses"});
}

bool reads_variable_of(const Tree& tree, NodeId reader, NodeId other) {
  return std::ranges::any_of(nearby(tree, reader), [&](const Node& node) {
    return node.is<Variable, Element>() &&
           std::ranges::count(nearby(tree, other), symbol_of(node), symbol_of) != 0;
  });
}

Test both_sides_run(const Site& site, const std::string& bc) {
  const auto* logical = site.node.as<Logical>();
  if (logical == nullptr) return {};
  for (const Node& node : nearby(site.tree, logical->right)) {
    const bool divides = is_operation(node, Arithmetic::Divide) || is_operation(node, Arithmetic::Modulo);
    const bool is_guarded = divides && reads_variable_of(site.tree, operation_of(node)->right, logical->left);
    if (!is_guarded && assigned_place(node) == kNoNode) continue;
    return found({bc + " always runs both sides of && and ||, so it always " +
                  (is_guarded ? "divides" : "makes the change on the right") + "; use an if"});
  }
  return {};
}

// Whether the expression assigns that variable or element, itself or by a call.
bool changes(const Site& site, NodeId expression, NodeId place) {
  const std::optional<Symbol> symbol = symbol_of(site.tree[place]);
  return std::ranges::any_of(nearby(site.tree, expression), [&](const Node& node) {
    if (const auto* call = node.as<Call>()) {
      return site.outline != nullptr && site.tree[place].is<Variable>() &&
             site.outline->is_assigned_by_call(*symbol, call->name);
    }
    const NodeId changed = assigned_place(node);
    return changed != kNoNode && symbol_of(site.tree[changed]) == symbol &&
           spelling(site, changed) == spelling(site, place);
  });
}

Test late_read(const Site& site, const std::string& bc) {
  const auto test = [&](NodeId first, NodeId second) -> Test {
    if (!site.tree[first].is<Variable, Element, Last>() || !site.tree[second].has(Node::kHasEffects) ||
        !changes(site, second, first))
      return {};
    return found({bc + " reads " + spelling(site, first) +
                  " only after the change on its right; make the change in a statement of its own"});
  };
  if (const std::optional<Binary> operation = operation_of(site.node))
    return test(operation->left, operation->right);
  if (const auto* comparison = site.node.as<Comparison>()) return test(comparison->left, comparison->right);
  const auto* list = site.node.as<List>();
  if (list == nullptr) return {};
  const auto* earlier = site.tree[list->earlier].as<List>();
  return test(earlier != nullptr ? earlier->last : list->earlier, list->last);
}

Test new_base_in_function(const Site& site, const std::string& bc) {
  if (site.flow == nullptr || !site.is_in_function || !site.flow->state().is_changed(SettingName::Ibase))
    return {};
  const std::string_view digits = digits_of(site.text, site.node);
  // These have one value in every base.
  if (digits.size() < 2 || digits.find_first_not_of("0.") == digits.npos) return {};
  return found({bc + " reads this number in the ibase that the function has set, and this bc in that of the "
                     "call; set ibase in a function of its own",
                Severity::Warning, site.outline->current_function()});
}

Test unknown_escape(const Site& site, const std::string& bc) {
  if (!site.node.is<String>() || !site.parent().is<Print>()) return {};
  const std::string_view text = site.text.slice(site.node.offset + 1, site.form<String>().length - 2);
  for (std::size_t at = 0; (at = text.find('\\', at)) != text.npos; at += 2) {
    const std::string_view letter = text.substr(at + 1, 1);
    if (letter.find_first_of("abfnqrt\\") == 0) continue;
    return found({bc + " prints a backslash for an escape that this bc does not know, and this bc nothing; "
                       "write \\\\ for a backslash"});
  }
  return {};
}

Test statements_before_quit(const Site& site, const std::string& bc) {
  const auto* line = site.parent().as<Sequence>();
  if (!site.node.is<Quit>() || site.is_in_function || site.runs_up_to_quit || line == nullptr) return {};
  if (line->earlier == kNoNode || line->is_after_newline || &site.tree[line->last] != &site.node) return {};
  return found(
      {bc +
       " runs the statements before quit on its line, and this bc does not; put quit on a line of its own"});
}

Test face_value(const Site& site) {
  if (!site.node.is<Number>() || !may_have_large_digit(site)) return {};
  return depends([number = std::string(digits_of(site.text, site.node))](const Facts& facts) -> Verdict {
    const std::string fault = large_digit_in(number, facts.base);
    return {fault.empty() ? "" : fault + ", and BSD bc takes it at face value", Severity::Warning};
  });
}

}  // namespace

Test differs(const Site& site) {
  const DialectSet dialects = site.configuration.standard.dialects.without({Dialect::Posix, Dialect::Gnu});
  if (dialects.empty()) return {};
  const std::string bc = name_of(dialects);
  for (const auto shared :
       {tight_not, both_sides_run, late_read, new_base_in_function, unknown_escape, statements_before_quit}) {
    if (Test test = shared(site, bc); test.judge) return test;
  }
  if (dialects.has(Dialect::Busybox)) {
    for (const Difference own : busybox_differences()) {
      if (Test test = own(site); test.judge) return test;
    }
  }
  return dialects.has(Dialect::Bsd) ? face_value(site) : Test();
}

}  // namespace bc::check::rules
