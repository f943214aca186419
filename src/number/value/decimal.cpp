#include "number/value/decimal.h"

#include "number/value/arithmetic.h"

namespace bc {
namespace {

Value to_value(const Decimal& a) {
  return Value(Decimal{Natural::borrowing(a.magnitude.limbs()), a.scale, a.negative});
}

// Calls operation(a, a, rest...) on a copy of a.
template <typename... Parameters, typename... Rest>
Decimal apply(void (*operation)(Value&, const Value&, Parameters...), const Decimal& a, const Rest&... rest) {
  Value value = to_value(a);
  operation(value, value, rest...);
  return value.to_decimal();
}

}  // namespace

Decimal Decimal::from_integer(std::int64_t value) {
  return {Natural(value < 0 ? -Int128{value} : value), 0, value < 0};
}

bool Decimal::is_whole() const {
  return scale == 0 || is_zero() || magnitude.trailing_zero_digits() >= scale;
}

Natural Decimal::whole_part() const {
  return shift_down(magnitude, scale);
}

int compare(const Decimal& a, const Decimal& b) {
  return any_form::compare(to_value(a), to_value(b));
}

Decimal add(const Decimal& a, const Decimal& b) {
  return apply(any_form::add, a, to_value(b));
}

Decimal subtract(const Decimal& a, const Decimal& b) {
  return apply(any_form::subtract, a, to_value(b));
}

Decimal multiply(const Decimal& a, const Decimal& b, std::size_t scale) {
  return apply(any_form::multiply, a, to_value(b), scale);
}

Decimal divide(const Decimal& a, const Decimal& b, std::size_t scale) {
  return apply(any_form::divide, a, to_value(b), scale);
}

Decimal power(const Decimal& base, std::int64_t exponent, std::size_t scale) {
  return apply(any_form::power, base, exponent, scale);
}

Decimal with_scale(const Decimal& a, std::size_t places) {
  return apply<std::size_t>(with_scale, a, places);
}

Decimal move_point(const Decimal& a, std::int64_t places) {
  return apply<std::int64_t>(move_point, a, places);
}

}  // namespace bc
