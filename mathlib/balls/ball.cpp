#include "mathlib/balls/ball.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "number/interrupt.h"

namespace bc::mathlib {
namespace {

constexpr double kBase = kLimbBase;
constexpr auto kDigits = static_cast<std::int64_t>(kLimbDigits);

// A copy of `a` without its limbs below B^lowest, of which it has some.
Ball upper_part(const Ball& a, std::int64_t lowest) {
  Ball result(Natural::from_limbs(a.mantissa.limbs().subspan(std::min(lowest - a.exponent, a.size()))));
  result.exponent = lowest;
  result.negative = a.negative;
  result.radius = a.radius + Bound::unit(lowest);
  return result;
}

// `b_negative` stands in for the sign of b.
Ball add_signed(Ball a, const Ball& b, bool b_negative, Precision precision) {
  if (b.mantissa.is_zero()) {
    a.radius += b.radius;
    return a;
  }
  const std::int64_t lowest = std::max(a.top(), b.top()) - precision - 1;
  if (b.exponent < lowest) {
    return add_signed(std::move(a), upper_part(b, lowest), b_negative, precision);
  }
  a.cut(lowest);
  a.pad(b.exponent);
  Natural aligned;
  if (b.exponent > a.exponent) {
    aligned = shift_up(b.mantissa, (b.exponent - a.exponent) * kDigits);
  }
  const Natural& addend = b.exponent > a.exponent ? aligned : b.mantissa;
  if (a.negative == b_negative) {
    a.mantissa += addend;
  } else if (a.mantissa >= addend) {
    a.mantissa -= addend;
  } else {
    a.mantissa = addend - a.mantissa;
    a.negative = b_negative;
  }
  if (!b.is_exact()) {
    a.radius += b.radius;
  }
  return a;
}

}  // namespace

Ball::Ball(const Decimal& value, Precision precision) : negative(value.negative) {
  // The point moves to a limb boundary. Only the limbs that are kept are copied, however long the value.
  const auto scale = static_cast<std::int64_t>(value.scale);
  const std::int64_t fraction_limbs = (scale + kDigits - 1) / kDigits;
  const auto limbs = value.magnitude.limbs();
  const std::int64_t dropped = std::max<std::int64_t>(std::ssize(limbs) - precision - 2, 0);
  mantissa = shift_up(Natural::from_limbs(limbs.subspan(dropped)), fraction_limbs * kDigits - scale);
  exponent = dropped - fraction_limbs;
  if (std::any_of(limbs.begin(), limbs.begin() + dropped, [](Limb limb) { return limb != 0; })) {
    radius = Bound::unit(exponent + 1);
  }
  strip_zero_limbs();
}

Ball Ball::near(double value, std::int64_t exponent) {
  Ball result(static_cast<Uint128>(std::abs(value) * kBase * kBase));
  result.exponent = exponent - 2;
  result.negative = value < 0;
  return result;
}

double Ball::leading() const {
  const auto limbs = mantissa.limbs();
  double value = 0;
  for (const Limb limb : limbs.last(std::min<std::size_t>(limbs.size(), 3))) {
    value = value * (1 / kBase) + limb;
  }
  return value;
}

// The limbs that leading() leaves out are worth less than B^-2 of it, which is below one rounding.
Bound Ball::midpoint_bound() const {
  return Bound(leading(), top() - 1);
}

Bound Ball::reciprocal_bound() const {
  if (mantissa.is_zero()) {
    throw TooWide{};
  }
  // 1 / (m - r) <= (1 + 2 r / m) / m while r / m <= 1/2.
  const Bound reciprocal(1 / leading(), 1 - top());
  const Bound relative = radius * reciprocal;
  if (Bound(0.49) < relative) {
    throw TooWide{};
  }
  return reciprocal + reciprocal * relative * 2;
}

int Ball::certain_sign() const {
  if (mantissa.is_zero() || Bound(0.99) < radius * Bound(1 / leading(), 1 - top())) {
    return 0;
  }
  return negative ? -1 : 1;
}

void Ball::cut(std::int64_t lowest) {
  if (exponent < lowest && !mantissa.is_zero()) {
    const std::int64_t dropped = std::min(lowest - exponent, size());
    std::copy(mantissa.data() + dropped, mantissa.data() + size(), mantissa.data());
    mantissa.resize(size() - dropped);
    exponent = lowest;
    radius += Bound::unit(lowest);
  }
}

Ball Ball::take_head(std::int64_t lowest) {
  const std::int64_t kept = std::clamp<std::int64_t>(lowest - exponent, 0, size());
  Ball head(Natural::from_limbs(mantissa.limbs().subspan(kept)));
  head.exponent = exponent + kept;
  head.negative = negative;
  mantissa = Natural::from_limbs(mantissa.limbs().first(kept));
  return head;
}

void Ball::strip_zero_limbs() {
  const auto limbs = mantissa.limbs();
  const auto zeros = std::ranges::find_if(limbs, [](Limb limb) { return limb != 0; }) - limbs.begin();
  if (zeros > 0) {
    mantissa = Natural::from_limbs(limbs.subspan(zeros));
    exponent += zeros;
  }
}

void Ball::multiply_by(std::uint64_t factor) {
  mantissa.multiply_by(factor);
  radius = radius * static_cast<double>(factor);
}

void Ball::divide_by(std::uint64_t divisor) {
  radius = radius * (1 / static_cast<double>(divisor));
  if (mantissa.divide_by(divisor) != 0) {
    radius += Bound::unit(exponent);
  }
}

void Ball::pad(std::int64_t lowest) {
  if (mantissa.is_zero()) {
    exponent = lowest;
  } else if (exponent > lowest) {
    const std::int64_t old_size = size();
    mantissa.resize(old_size + exponent - lowest);
    Limb* moved = std::copy_backward(mantissa.data(), mantissa.data() + old_size, mantissa.data() + size());
    std::fill(mantissa.data(), moved, 0);
    exponent = lowest;
  }
}

Ball operator-(Ball a) {
  a.negative = !a.negative;
  return a;
}

Ball negated_if(bool negate, Ball a) {
  a.negative = a.negative != negate;
  return a;
}

Ball midpoint(Ball a) {
  a.radius = Bound();
  return a;
}

Ball rounded(const Ball& a, Precision precision) {
  return a.size() > precision + 1 ? upper_part(a, a.top() - precision - 1) : a;
}

Ball add(Ball a, const Ball& b, Precision precision) {
  return add_signed(std::move(a), b, b.negative, precision);
}

Ball subtract(Ball a, const Ball& b, Precision precision) {
  return add_signed(std::move(a), b, !b.negative, precision);
}

Ball multiply(const Ball& a, const Ball& b, Precision precision) {
  // A few spare limbs cost less to multiply than to copy away.
  const std::int64_t longest = precision + 3;
  if (a.size() > longest) {
    const Ball shorter = upper_part(a, a.top() - precision - 1);
    return multiply(shorter, &a == &b ? shorter : b, precision);
  }
  if (b.size() > longest) {
    return multiply(b, a, precision);
  }
  poll_interrupt();
  Ball product(a.mantissa * b.mantissa);
  product.exponent = a.exponent + b.exponent;
  product.negative = a.negative != b.negative;
  // |(a + d)(b + e) - ab| <= |d| (|b| + |e|) + |e| |a|.
  if (!a.is_exact()) {
    product.radius = a.radius * b.upper_bound();
  }
  if (!b.is_exact()) {
    product.radius += b.radius * a.midpoint_bound();
  }
  product.round(precision);
  return product;
}

Ball divide(const Ball& a, const Ball& b, Precision precision) {
  if (b.size() > precision + 2) {
    return divide(a, upper_part(b, b.top() - precision - 2), precision);
  }
  const Bound reciprocal = b.reciprocal_bound();
  Ball quotient = a;
  if (!a.mantissa.is_zero()) {
    const std::int64_t lowest = a.top() - b.size() - precision - 1;
    quotient.cut(lowest);
    quotient.pad(lowest);
    quotient.mantissa = quotient.mantissa / b.mantissa;
    quotient.exponent -= b.exponent;
    quotient.negative = a.negative != b.negative;
  }
  // |(a + d) / (b + e) - a / b| <= (|d| + |e| |a / b|) / |b + e|.
  const Bound rounding = a.mantissa.is_zero() ? Bound() : Bound::unit(quotient.exponent);
  quotient.radius =
      (quotient.radius + b.radius * (quotient.midpoint_bound() + rounding)) * reciprocal + rounding;
  return quotient;
}

Ball divide(Ball a, std::uint64_t divisor, Precision precision) {
  // The quotient is shorter by the limbs of the divisor.
  a.pad(a.top() - precision - (divisor < kLimbBase ? 2 : 4));
  a.divide_by(divisor);
  return a;
}

Ball square_root(Ball a, Precision precision) {
  if (a.negative || a.mantissa.is_zero()) {
    throw TooWide{};
  }
  const std::int64_t lowest = (a.top() - 2 * precision - 1) & ~std::int64_t{1};
  a.cut(lowest);
  a.pad(lowest);
  Ball root(square_root(a.mantissa));
  root.exponent = lowest / 2;
  // |sqrt(a + d) - sqrt(a)| <= |d| / sqrt(a).
  root.radius = a.radius * root.reciprocal_bound() + Bound::unit(root.exponent);
  return root;
}

Ball power(const Ball& base, std::uint64_t exponent, Precision precision) {
  if (exponent == 0) {
    return Ball(1);
  }
  // The relative error of the first steps is multiplied by the exponent.
  const auto bits = static_cast<int>(std::bit_width(exponent));
  precision += (bits + 20) / 29;
  Ball result = base;
  for (int bit = bits - 2; bit >= 0; --bit) {
    result = multiply(result, result, precision);
    if (((exponent >> bit) & 1) != 0) {
      result = multiply(result, base, precision);
    }
    // A power of ten stays short.
    result.strip_zero_limbs();
  }
  return result;
}

Ball halve(Ball a, std::int64_t count) {
  // 2^9 divides B, so B / 2^step is whole.
  for (; count > 0; count -= kDigits) {
    a.multiply_by(kLimbBase >> std::min(count, kDigits));
    a.radius = a.radius * Bound::unit(-1);
    --a.exponent;
  }
  return a;
}

void absorb_denominator_error(Ball& numerator, const Ball& denominator) {
  // n / (q + e) = (n - n e / (q + e)) / q.
  if (!denominator.is_exact()) {
    numerator.radius += numerator.upper_bound() * denominator.radius * denominator.reciprocal_bound();
  }
}

}  // namespace bc::mathlib
