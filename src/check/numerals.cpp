#include "check/numerals.h"

#include <algorithm>
#include <charconv>

#include "check/advice.h"
#include "check/nodes.h"
#include "diagnostics/diagnostic.h"
#include "number/value/literal.h"

namespace bc::check {
using namespace syntax;

bool may_have_large_digit(const Site& site) {
  return site.configuration.clamps_digits &&
         find_large_digit(digits_of(site.text, site.node), site.base.value_or(2)) != std::string_view::npos;
}

std::string large_digit_in(std::string_view number, unsigned base) {
  const std::size_t large = find_large_digit(number, base);
  if (large == number.npos) return {};
  return "in " + abridge(number) + " the digit " + number[large] + " is too large for base " +
         std::to_string(base);
}

std::size_t capital_exponent_length(std::string_view text) {
  const std::size_t mark = text.find_first_not_of(".0123456789");
  if (mark == text.npos || text[mark] != 'E' || mark == 0 || mark + 1 == text.size()) return 0;
  const std::size_t first = mark + (text[mark + 1] == '-' || text[mark + 1] == '+' ? 2 : 1);
  const std::size_t end = std::min(text.find_first_not_of(kDigits.substr(0, 10), first), text.size());
  return end > first ? end : 0;
}

bool sets_base(const Tree& tree, const Node& node) {
  const Node& place = tree[assigned_place(node)];
  return node.is<Assign>() &&
         (is_setting(place, SettingName::Ibase) || is_setting(place, SettingName::Obase));
}

std::optional<MisreadBase> misread_base(std::string_view number, unsigned base) {
  // No base that anybody means has more decimal digits, and the value fits a word in any base.
  constexpr std::size_t kLongest = 4;
  if (number.size() > kLongest || !is_made_of(number, kDigits.substr(0, 10))) return std::nullopt;
  std::int64_t meant = 0;
  std::from_chars(number.data(), number.data() + number.size(), meant);
  const std::int64_t read = parse_any_literal(number, base, LiteralOrigin::Program).word();
  // Whoever writes ibase=8; obase=12 or ibase=2; obase=100 has converted the number already.
  const bool is_converted = meant != 10 && is_made_of(number, kDigits.substr(0, base)) &&
                            (base == 2 || read == 8 || read == 10 || read == 16);
  if (read == meant || is_converted) return std::nullopt;
  return MisreadBase{meant, read};
}

}  // namespace bc::check
