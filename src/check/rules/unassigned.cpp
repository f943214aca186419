// Finds a name that is read, and that nothing assigns. It is silently 0, so a typing mistake gives a wrong
// answer. Each name is reported once.
//
// A parameter or an auto counts only if its function can lead to the read. Under --strict, the assignment
// must also have run.
//
//   bad:   total = 5; totl + 1
//   bad:   define g(rate) { return rate } define h(x) { return x * rate }
//   good:  define g(rate) { return h(2) } define h(x) { return x * rate }
//   good:  s += 1; s
#include "check/advice.h"
#include "check/nodes.h"
#include "check/program/outline.h"
#include "check/rules.h"
#include "diagnostics/diagnostic.h"
#include "diagnostics/near_name.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

// += and -= do not count as reads, since a sum may well start from 0. *= does, since a product stays 0.
std::optional<Symbol> symbol_read(const Site& site) {
  const auto* update = site.node.as<Update>();
  if (update == nullptr) return site.node.has(Node::kAssigned) ? std::nullopt : symbol_of(site.node);
  if (update->op == Arithmetic::Add || update->op == Arithmetic::Subtract) return std::nullopt;
  return symbol_of(site.tree[update->place]);
}

std::string near_name(Symbol symbol, const Definitions& definitions) {
  if (!definitions.may_seek_near_name()) return {};
  const Names& names = definitions.names();
  NearName near(names[symbol.name]);
  for (NameId other = 0; other < names.size(); ++other) {
    if (definitions.is_assigned({other, symbol.is_array})) near.consider(names[other]);
  }
  return near.best().empty() ? "" : "did you mean " + abridge(near.best()) + (symbol.is_array ? "[]?" : "?");
}

// If the name is raised to a power, as in e^x, `exponent` is the exponent's text; else it is empty.
std::string cure(Symbol symbol, const std::string& exponent, const Facts& facts) {
  const Definitions& definitions = facts.definitions;
  const std::string name = abridge(definitions.names()[symbol.name]);
  if (definitions.is_users_function(symbol.name)) return "to call the function write " + name + "(...)";
  if (name == "e" && !exponent.empty())
    return "for a power of the constant write " + offer("e(" + exponent + ")", facts.configuration);
  if (std::string meaning = usual_meaning(name, facts.configuration); !symbol.is_array && !meaning.empty())
    return meaning;
  if (definitions.is_assigned({symbol.name, !symbol.is_array})) {
    return symbol.is_array ? "the variable " + name + " is not part of it"
                           : "for an element of the array write " + name + "[0]";
  }
  if (std::string near = near_name(symbol, definitions); !near.empty()) return near;
  if (!facts.is_observed && definitions.is_assigned(symbol))
    return "the one that another function declares cannot be seen from here";
  return "give it a value first";
}

}  // namespace

Test unassigned(const Site& site) {
  const std::optional<Symbol> symbol = symbol_read(site);
  if (!symbol || !site.definitions.may_lack_value(*symbol)) return {};
  const std::string& name = site.name(symbol->name);
  const bool looks_hexadecimal =
      !site.is_in_function && !symbol->is_array && is_made_of(name, "0123456789abcdef");
  if (site.least_reported > Severity::Doubt && !looks_hexadecimal) return {};

  const auto* power = site.parent().as<Binary>();
  const bool is_raised =
      power != nullptr && power->op == Arithmetic::Power && &site.tree[power->left] == &site.node;
  return at_end([&name, symbol = *symbol, looks_hexadecimal, least = site.least_reported,
                 exponent = is_raised ? spelling(site, power->right) : "",
                 reader = site.outline != nullptr ? site.outline->current_function()
                                                  : kTopLevel](const Facts& facts) -> Verdict {
    const bool is_digits = looks_hexadecimal && facts.base == 16;
    if (least > Severity::Doubt && !is_digits) return {};
    if ((facts.left != nullptr && !facts.left->is_zero()) || !facts.definitions.lacks_value(symbol, reader))
      return {};
    const std::string fault =
        abridge(name) + (symbol.is_array ? "[] was never assigned, so its elements are 0; "
                                         : " was never assigned, so it is 0; ");
    if (!is_digits) return {fault + cure(symbol, exponent, facts), Severity::Doubt, symbol.index()};
    return {fault + "hexadecimal digits are upper case: " + in_upper_case(abridge(name)),
            facts.configuration.is_posix() ? Severity::Doubt : Severity::Warning, symbol.index()};
  });
}

}  // namespace bc::check::rules
