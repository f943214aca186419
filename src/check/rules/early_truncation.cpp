// Finds a quotient that is cut to `scale` places and then multiplied by so much that none of them is left:
// at scale 2, 199/300*100 is 66.00, where 199*100/300 is 66.33.
//
// To multiply by the divisor, or to divide by 1, is to round down on purpose.
//
//   bad:   scale = 2; 2 / 3 * 900
//   bad:   a = 199; b = 300; scale = 2; 100 * (a / b)
//   good:  a = 199; b = 300; scale = 2; a * 100 / b
//   good:  a = 199; b = 300; scale = 4; a / b * 100
//   good:  a = 199; a / 10 * 10
#include <algorithm>
#include <functional>

#include "check/advice.h"
#include "check/nodes.h"
#include "check/rules.h"
#include "number/value/arithmetic.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

bool leaves_no_place(const Value& multiplier, std::size_t scale) {
  return multiplier.length() > multiplier.scale() + std::max<std::size_t>(scale, 1);
}

bool is_exact(const Value& dividend, const Value& divisor, std::size_t scale) {
  Value remainder;
  modulo(remainder, dividend, divisor, scale);
  return remainder.is_zero();
}

}  // namespace

Test early_truncation(const Site& site) {
  const auto* product = site.parent().as<Binary>();
  if (site.is_in_function || site.form<Binary>().op != Arithmetic::Divide || product == nullptr ||
      product->op != Arithmetic::Multiply)
    return {};
  const NodeId other = &site.tree[product->left] == &site.node ? product->right : product->left;
  const Constant constant(site.tree, site.text, other);
  if (!constant.exists()) return {};

  const Binary& quotient = site.form<Binary>();
  const std::string cure = operand_spelling(site, quotient.left) + "*" + operand_spelling(site, other) + "/" +
                           operand_spelling(site, quotient.right);
  return depends([constant, cure](const Facts& facts) -> Verdict {
    const std::optional<Value> multiplier = constant.value(facts.base, facts.configuration);
    if (!facts.scale || !multiplier || !leaves_no_place(*multiplier, *facts.scale)) return {};
    if (facts.right != nullptr) {
      if (holds(*facts.right, std::equal_to(), *multiplier) || holds(*facts.right, std::equal_to(), Value(1)))
        return {};
      if (facts.left != nullptr && is_exact(*facts.left, *facts.right, *facts.scale)) return {};
    }
    return {"the quotient is cut to " + places(*facts.scale) +
            " before it is multiplied; multiply first: " + cure};
  });
}

}  // namespace bc::check::rules
