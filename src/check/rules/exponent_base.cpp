// Finds a number such as 1e3 where ibase is not ten. Its e could be a digit or an exponent, so a run refuses
// it.
//
//   bad:   ibase = 16; 1e3
//   good:  ibase = 16; 1E3
#include "check/nodes.h"
#include "check/rules.h"
#include "diagnostics/runtime_error.h"
#include "ir/numerals.h"

namespace bc::check::rules {
using namespace syntax;

Test exponent_base(const Site& site) {
  const std::string_view digits = digits_of(site.text, site.node);
  if (site.form<Number>().is_plain || digits.starts_with("0x") || digits.find('e') == digits.npos) return {};
  return depends([number = std::string(digits)](const Facts& facts) -> Verdict {
    try {
      Value value;
      if (facts.base != 10) ir::read_numeral(value, number, facts.base, facts.configuration);
    } catch (const RuntimeError& error) {
      return {error.what(), Severity::Error};
    }
    return {};
  });
}

}  // namespace bc::check::rules
