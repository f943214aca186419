#include "number/value/decimal.h"

#include <algorithm>

#include "number/error.h"

namespace bc {
namespace {

// Each function below builds its result in one variable, where the caller wants it: a short number is slow to
// move just after it was written.

// Any number of this many limbs is within the limit, so most operations need not count digits.
constexpr std::size_t kSafeLimbs = kMaxDigits / kLimbDigits;

// Applies the sign, and the limit on size to a result that was within a digit of it.
void finish(Decimal& result, bool negative) {
  if (result.magnitude.size() > kSafeLimbs)
    require_digits_fit(static_cast<double>(result.magnitude.digit_count()));
  result.negative = negative && !result.is_zero();
}

// The digits before the point, or minus the zeros after it. Not for zero.
std::int64_t order(const Decimal& a) {
  return static_cast<std::int64_t>(a.magnitude.digit_count()) - static_cast<std::int64_t>(a.scale);
}

// a * 10^to / 10^from, truncated.
Natural rescale(const Natural& a, std::size_t from, std::size_t to) {
  return to >= from ? shift_up(a, to - from) : shift_down(a, from - to);
}

// The same, for a number that is a result or no longer than one.
Natural rescale_within_limit(const Natural& a, std::size_t from, std::size_t to) {
  if (to > from && !a.is_zero())
    require_digits_fit(static_cast<double>(a.digit_count()) + static_cast<double>(to - from));
  return rescale(a, from, to);
}

// Adds a signed magnitude of a's own scale to a.
void accumulate(Decimal& a, const Natural& b, bool b_negative) {
  if (a.negative == b_negative) {
    a.magnitude += b;
  } else if (a.magnitude >= b) {
    a.magnitude -= b;
  } else {
    a.magnitude = b - a.magnitude;
    a.negative = b_negative;
  }
  finish(a, a.negative);
}

// The sum, with each sign as given. a's scale is not the larger.
Decimal ordered_sum(const Decimal& a, bool a_negative, const Decimal& b, bool b_negative) {
  const bool subtracts = a_negative != b_negative, aligned = a.scale == b.scale;
  const bool b_is_greater = aligned && subtracts && a.magnitude < b.magnitude;
  Decimal sum{!aligned       ? rescale_within_limit(a.magnitude, a.scale, b.scale)
              : !subtracts   ? a.magnitude + b.magnitude
              : b_is_greater ? b.magnitude - a.magnitude
                             : a.magnitude - b.magnitude,
              b.scale, a_negative};
  if (aligned) {
    finish(sum, a_negative != b_is_greater);
  } else {
    accumulate(sum, b.magnitude, b_negative);
  }
  return sum;
}

Decimal signed_sum(const Decimal& a, const Decimal& b, bool b_negative) {
  return a.scale <= b.scale ? ordered_sum(a, a.negative, b, b_negative)
                            : ordered_sum(b, b_negative, a, a.negative);
}

void signed_sum_in_place(Decimal& a, const Decimal& b, bool b_negative) {
  if (a.scale < b.scale ||
      std::max(a.magnitude.size(), b.magnitude.size()) + (a.scale - b.scale) >= kSafeLimbs) {
    a = signed_sum(a, b, b_negative);
  } else if (a.scale == b.scale) {
    accumulate(a, b.magnitude, b_negative);
  } else {
    accumulate(a, shift_up(b.magnitude, a.scale - b.scale), b_negative);
  }
}

std::strong_ordering compare_magnitudes(const Decimal& a, const Decimal& b) {
  if (a.scale == b.scale || a.is_zero() || b.is_zero()) return a.magnitude <=> b.magnitude;
  if (order(a) != order(b)) return order(a) <=> order(b);
  if (a.scale < b.scale) return shift_up(a.magnitude, b.scale - a.scale) <=> b.magnitude;
  return a.magnitude <=> shift_up(b.magnitude, a.scale - b.scale);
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
  if (a.negative != b.negative) return a.negative ? -1 : 1;
  const std::strong_ordering sizes = compare_magnitudes(a, b);
  return sizes == 0 ? 0 : (sizes < 0) == a.negative ? 1 : -1;
}

Decimal negate(Decimal a) {
  a.negative = !a.negative && !a.is_zero();
  return a;
}

Decimal add(const Decimal& a, const Decimal& b) {
  return signed_sum(a, b, b.negative);
}

Decimal subtract(const Decimal& a, const Decimal& b) {
  return signed_sum(a, b, !b.negative);
}

void add_in_place(Decimal& a, const Decimal& b) {
  signed_sum_in_place(a, b, b.negative);
}

void subtract_in_place(Decimal& a, const Decimal& b) {
  signed_sum_in_place(a, b, !b.negative);
}

Decimal multiply(const Decimal& a, const Decimal& b, std::size_t scale) {
  const std::size_t kept = product_scale(a.scale, b.scale, scale), dropped = a.scale + b.scale - kept;
  if (a.magnitude.size() + b.magnitude.size() > kSafeLimbs) {
    require_digits_fit(a.magnitude.log10() + b.magnitude.log10() - static_cast<double>(dropped));
  }
  Decimal product{
      dropped == 0 ? a.magnitude * b.magnitude : multiply_shifted_down(a.magnitude, b.magnitude, dropped),
      kept};
  finish(product, a.negative != b.negative);
  return product;
}

void multiply_in_place(Decimal& a, const Decimal& b, std::size_t scale) {
  if (b.magnitude.size() != 1 || a.magnitude.size() >= kSafeLimbs) {
    a = multiply(a, b, scale);
    return;
  }
  const std::size_t kept = product_scale(a.scale, b.scale, scale), dropped = a.scale + b.scale - kept;
  a.magnitude *= b.magnitude;
  if (dropped != 0) a.magnitude.drop_digits(dropped);
  a.scale = kept;
  finish(a, a.negative != b.negative);
}

Decimal divide(const Decimal& a, const Decimal& b, std::size_t scale) {
  if (b.is_zero()) throw MathError("Divide by zero");
  // The quotient has this many digits, or one more.
  const std::int64_t digits = a.is_zero() ? -1 : order(a) - order(b) + static_cast<std::int64_t>(scale);

  require_digits_fit(static_cast<double>(digits));
  const std::size_t places = scale + b.scale;
  Decimal quotient{digits < 0          ? Natural()
                   : places == a.scale ? a.magnitude / b.magnitude
                                       : rescale(a.magnitude, a.scale, places) / b.magnitude,
                   scale};
  finish(quotient, a.negative != b.negative);
  return quotient;
}

Decimal modulo(const Decimal& a, const Decimal& b, std::size_t scale) {
  if (b.is_zero()) throw MathError("Modulo by zero");
  const std::size_t places = scale + b.scale, kept = std::max(places, a.scale);
  require_digits_fit(static_cast<double>(kept));
  const bool quotient_is_zero = a.is_zero() || order(a) - order(b) + static_cast<std::int64_t>(scale) < 0;
  Decimal remainder{quotient_is_zero    ? rescale_within_limit(a.magnitude, a.scale, kept)
                    : places == a.scale ? a.magnitude % b.magnitude
                    : places > a.scale  ? rescale_within_limit(a.magnitude, a.scale, places) % b.magnitude
                                        : a.magnitude % shift_up(b.magnitude, a.scale - places),
                    kept};
  finish(remainder, a.negative);
  return remainder;
}

Decimal square_root(const Decimal& a, std::size_t scale) {
  if (a.negative) throw MathError("Square root of a negative number");
  const std::size_t kept = std::max(scale, a.scale), padding = 2 * kept - a.scale;
  if (!a.is_zero()) require_digits_fit(static_cast<double>(a.magnitude.digit_count() + padding) / 2);
  return {square_root_shifted(a.magnitude, padding), kept};
}

Decimal with_scale(const Decimal& a, std::size_t places) {
  Decimal result{rescale_within_limit(a.magnitude, a.scale, places), places};
  finish(result, a.negative);
  return result;
}

Decimal move_point(const Decimal& a, std::int64_t places) {
  const Int128 scale = Int128{a.scale} - places;
  if (scale < 0) {
    // More zeros are refused alike, and might not fit a 32-bit size.
    const auto zeros = static_cast<std::size_t>(std::min<Int128>(-scale, kMaxDigits));
    return {rescale_within_limit(a.magnitude, 0, zeros), 0, a.negative};
  }
  require_digits_fit(static_cast<double>(scale));
  return {a.magnitude, static_cast<std::size_t>(scale), a.negative};
}

}  // namespace bc
