// Hints at ^ before a hexadecimal, octal or binary number. It is a power, where C has its exclusive or.
//
//   bad:   0xff ^ 0x0f
//   good:  0x10 ^ 2
#include "check/advice.h"
#include "check/nodes.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test power_for_xor(const Site& site) {
  const Binary power = *operation_of(site.node);
  const std::string_view prefix = digits_of(site.text, site.tree[power.right]).substr(0, 2);
  if (power.op != Arithmetic::Power || !is_one_of(prefix, {"0x", "0o", "0b"})) return {};
  const std::string call = offer(
      "bxor(" + spelling(site, power.left) + "," + spelling(site, power.right) + ")", site.configuration);
  return depends([call](const Facts&) -> Verdict {
    return {"^ is a power" + (call.empty() ? ", and no exclusive or" : "; for an exclusive or write " + call),
            Severity::Hint};
  });
}

}  // namespace bc::check::rules
