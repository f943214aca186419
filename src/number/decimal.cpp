#include "number/decimal.h"

#include <algorithm>

#include "number/error.h"

namespace bc {
namespace {

Decimal make(Natural magnitude, std::size_t scale, bool negative) {
  negative = negative && !magnitude.is_zero();
  return {std::move(magnitude), scale, negative};
}

Natural rescale(const Natural& a, std::size_t from, std::size_t to) {
  if (to <= from || a.is_zero()) return shift_down(a, from - std::min(from, to));
  require_digits_fit(static_cast<double>(a.digit_count() + (to - from)));
  return shift_up(a, to - from);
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
  const Decimal difference = subtract(a, b);
  return difference.negative ? -1 : !difference.is_zero();
}

Decimal negate(Decimal a) {
  a.negative = !a.negative && !a.is_zero();
  return a;
}

Decimal add(const Decimal& a, const Decimal& b) {
  const std::size_t scale = std::max(a.scale, b.scale);
  const Natural x = rescale(a.magnitude, a.scale, scale), y = rescale(b.magnitude, b.scale, scale);
  if (a.negative == b.negative) return make(x + y, scale, a.negative);
  return x >= y ? make(x - y, scale, a.negative) : make(y - x, scale, b.negative);
}

Decimal subtract(const Decimal& a, const Decimal& b) {
  return add(a, negate(b));
}

Decimal multiply(const Decimal& a, const Decimal& b, std::size_t scale) {
  const std::size_t full = a.scale + b.scale, kept = std::min(full, std::max({scale, a.scale, b.scale}));
  return make(shift_down(a.magnitude * b.magnitude, full - kept), kept, a.negative != b.negative);
}

void add_in_place(Decimal& a, const Decimal& b) {
  a = add(a, b);
}

void subtract_in_place(Decimal& a, const Decimal& b) {
  a = subtract(a, b);
}

void multiply_in_place(Decimal& a, const Decimal& b, std::size_t scale) {
  a = multiply(a, b, scale);
}

Decimal divide(const Decimal& a, const Decimal& b, std::size_t scale) {
  if (b.is_zero()) throw MathError("Divide by zero");
  return make(rescale(a.magnitude, a.scale, scale + b.scale) / b.magnitude, scale, a.negative != b.negative);
}

Decimal modulo(const Decimal& a, const Decimal& b, std::size_t scale) {
  if (b.is_zero()) throw MathError("Modulo by zero");
  const std::size_t kept = std::max(scale + b.scale, a.scale);
  return make(rescale(a.magnitude, a.scale, kept) % rescale(b.magnitude, scale + b.scale, kept), kept,
              a.negative);
}

Decimal power(const Decimal& base, std::int64_t exponent, std::size_t scale) {
  const std::uint64_t count = exponent < 0 ? -static_cast<std::uint64_t>(exponent) : exponent;
  require_digits_fit(static_cast<double>(base.scale) * static_cast<double>(count));
  const Decimal exact =
      make(power(base.magnitude, count), base.scale * count, base.negative && count % 2 != 0);
  if (exponent < 0) return divide(Decimal::from_integer(1), exact, scale);
  return with_scale(exact, std::min(exact.scale, std::max(scale, base.scale)));
}

Decimal square_root(const Decimal& a, std::size_t scale) {
  if (a.negative) throw MathError("Square root of a negative number");
  const std::size_t kept = std::max(scale, a.scale);
  return make(square_root(rescale(a.magnitude, a.scale, 2 * kept)), kept, false);
}

Decimal with_scale(const Decimal& a, std::size_t places) {
  return make(rescale(a.magnitude, a.scale, places), places, a.negative);
}

Decimal move_point(const Decimal& a, std::int64_t places) {
  const Int128 scale = Int128{a.scale} - places;
  if (scale < 0) return make(rescale(a.magnitude, 0, static_cast<std::size_t>(-scale)), 0, a.negative);
  require_digits_fit(static_cast<double>(scale));
  return make(a.magnitude, static_cast<std::size_t>(scale), a.negative);
}

}  // namespace bc
