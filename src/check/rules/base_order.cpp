// Finds ibase or obase set by a number that an earlier ibase changes. After ibase=16, obase=10 is sixteen.
//
// A function's numbers keep the base of its call, whatever it assigns.
//
//   bad:   ibase = 16; obase = 10
//   good:  obase = 10; ibase = 16
//   good:  ibase = 8; obase = 12
#include "check/advice.h"
#include "check/nodes.h"
#include "check/numerals.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test base_order(const Site& site) {
  if (site.is_in_function || !sets_base(site.tree, site.node)) return {};
  const auto [place, value] = site.form<Assign>();
  return depends(
      [setting = spelling(site, place),
       number = std::string(digits_of(site.text, site.tree[value]))](const Facts& facts) -> Verdict {
        const std::optional<MisreadBase> misread = misread_base(number, facts.base);
        if (!misread) return {};
        return {"this " + number + " is read in ibase " + std::to_string(facts.base) + ", where it is " +
                std::to_string(misread->read) + "; for base " + std::to_string(misread->meant) + " write " +
                setting + "=" + numeral(misread->meant, facts.base)};
      });
}

}  // namespace bc::check::rules
