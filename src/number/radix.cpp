#include "number/radix.h"

#include <algorithm>

namespace bc {

std::vector<std::uint32_t> to_radix(const Natural& value, std::uint64_t base) {
  std::vector<std::uint32_t> digits;
  for (Natural rest = value; !rest.is_zero();)
    digits.push_back(static_cast<std::uint32_t>(rest.divide_by(base)));
  std::reverse(digits.begin(), digits.end());
  return digits;
}

Natural from_radix(std::span<const std::uint32_t> digits, std::uint64_t base) {
  Natural value;
  for (const std::uint32_t digit : digits) {
    value.multiply_by(base);
    value += Natural(digit);
  }
  return value;
}

std::vector<std::uint32_t> fraction_to_radix(const Natural& fraction, std::size_t scale, std::uint64_t base) {
  Natural unit(1);
  std::size_t count = 0;
  for (; unit.digit_count() <= scale; ++count) unit.multiply_by(base);
  std::vector<std::uint32_t> digits = to_radix(shift_down(fraction * unit, scale), base);
  digits.insert(digits.begin(), count - digits.size(), 0);
  return digits;
}

Decimal fraction_from_radix(std::span<const std::uint32_t> digits, std::uint64_t base) {
  const std::size_t places = digits.size();
  return {shift_up(from_radix(digits, base), places) / power(Natural(base), places), places, false};
}

}  // namespace bc
