#include <algorithm>
#include <cmath>
#include <vector>

#include "number/error.h"
#include "number/interrupt.h"
#include "number/natural.h"

namespace bc {
namespace {

Natural slice(const Natural& a, std::size_t first, std::size_t count) {
  first = std::min(first, a.size());
  return Natural::from_limbs(a.limbs().subspan(first, std::min(count, a.size() - first)));
}

}  // namespace

Natural& Natural::operator+=(const Natural& other) {
  const std::size_t mine = size_, theirs = other.size_, size = std::max(mine, theirs);
  reserve(size + 1);
  Limb carry = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const Limb sum = (i < mine ? data_[i] : 0) + (i < theirs ? other.data_[i] : 0) + carry;
    carry = sum >= kLimbBase;
    data_[i] = sum - carry * kLimbBase;
  }
  data_[size] = carry;
  resize(size + carry);
  return *this;
}

Natural& Natural::operator-=(const Natural& other) {
  Limb borrow = 0;
  for (std::size_t i = 0; i < size_; ++i) {
    const Limb taken = (i < other.size_ ? other.data_[i] : 0) + borrow;
    borrow = data_[i] < taken;
    data_[i] += borrow * kLimbBase - taken;
  }
  trim();
  return *this;
}

Natural& Natural::operator*=(const Natural& other) {
  return *this = *this * other;
}

void Natural::multiply_by(std::uint64_t factor) {
  *this *= Natural(factor);
}

std::uint64_t Natural::divide_by(std::uint64_t divisor) {
  std::uint64_t remainder = 0;
  for (std::size_t i = size_; i-- > 0;) {
    const Uint128 value = Uint128{remainder} * kLimbBase + data_[i];
    data_[i] = static_cast<Limb>(value / divisor);
    remainder = static_cast<std::uint64_t>(value) - data_[i] * divisor;
  }
  trim();
  return remainder;
}

Natural operator+(const Natural& a, const Natural& b) {
  Natural sum = a;
  sum += b;
  return sum;
}

Natural operator-(const Natural& a, const Natural& b) {
  Natural difference = a;
  difference -= b;
  return difference;
}

Natural operator*(const Natural& a, const Natural& b) {
  if (std::min(a.size(), b.size()) > 48) {
    poll_interrupt();
    const std::size_t half = (std::max(a.size(), b.size()) + 1) / 2;
    const Natural a0 = slice(a, 0, half), a1 = slice(a, half, half);
    const Natural b0 = slice(b, 0, half), b1 = slice(b, half, half);
    const Natural low = a0 * b0, high = a1 * b1;
    const Natural middle = high.is_zero() ? a0 * b1 + a1 * b0 : (a0 + a1) * (b0 + b1) - low - high;
    return shift_up(shift_up(high, half * kLimbDigits) + middle, half * kLimbDigits) + low;
  }
  Natural product;
  product.resize(a.size() + b.size());
  Limb* out = product.data();
  std::fill_n(out, product.size(), 0);
  for (std::size_t i = 0; i < b.size(); ++i) {
    std::uint64_t carry = 0;
    for (std::size_t k = 0; k < a.size(); ++k) {
      carry += std::uint64_t{a.data()[k]} * b.data()[i] + out[i + k];
      out[i + k] = static_cast<Limb>(carry % kLimbBase);
      carry /= kLimbBase;
    }
    out[i + a.size()] = static_cast<Limb>(carry);
  }
  product.trim();
  return product;
}

Natural shift_up(const Natural& a, std::size_t digits) {
  if (a.is_zero()) return {};
  const Natural scaled = a * Natural(kLimbPowersOfTen[digits % kLimbDigits]);
  Natural result;
  result.resize(scaled.size() + digits / kLimbDigits);
  std::copy_n(scaled.data(), scaled.size(), std::fill_n(result.data(), digits / kLimbDigits, 0));
  return result;
}

Natural shift_down(const Natural& a, std::size_t digits) {
  Natural result = slice(a, digits / kLimbDigits, a.size());
  if (digits % kLimbDigits != 0) result.divide_by(kLimbPowersOfTen[digits % kLimbDigits]);
  return result;
}

Natural low_digits(const Natural& a, std::size_t digits) {
  const std::size_t whole = digits / kLimbDigits;
  Natural result = slice(a, 0, whole + 1);
  if (result.size() > whole) result.data()[whole] %= kLimbPowersOfTen[digits % kLimbDigits];
  result.trim();
  return result;
}

Division divide(const Natural& a, const Natural& b) {
  if (a < b) return {Natural(), a};
  if (const auto word = b.to_uint64()) {
    Division result{a, Natural()};
    result.remainder = Natural(result.quotient.divide_by(*word));
    return result;
  }
  const std::size_t n = b.size();
  const Natural factor(kLimbBase / (b.data()[n - 1] + 1));
  const Natural v = b * factor;
  Natural rest = a * factor, quotient;
  if (rest.size() == a.size()) {
    rest.resize(a.size() + 1);
    rest.data()[a.size()] = 0;
  }
  quotient.resize(a.size() - n + 1);
  for (std::size_t j = quotient.size(); j-- > 0;) {
    poll_interrupt();
    Limb* u = rest.data() + j;
    std::int64_t guess = (std::int64_t{u[n]} * kLimbBase + u[n - 1]) / v.data()[n - 1];
    std::int64_t carry = 0;
    for (std::size_t i = 0; i < n; ++i) {
      const std::int64_t taken = guess * v.data()[i] + carry + (kLimbBase - 1) - u[i];
      carry = taken / kLimbBase;
      u[i] = static_cast<Limb>(kLimbBase - 1 - taken % kLimbBase);
    }
    for (std::int64_t top = u[n] - carry; top < 0; --guess) {
      Limb up = 0;
      for (std::size_t i = 0; i < n; ++i) {
        u[i] += v.data()[i] + up;
        up = u[i] >= kLimbBase;
        u[i] -= up * kLimbBase;
      }
      top += up;
    }
    u[n] = 0;
    quotient.data()[j] = static_cast<Limb>(guess);
  }
  quotient.trim();
  rest.trim();
  rest.divide_by(factor.data()[0]);
  return {std::move(quotient), std::move(rest)};
}

Natural operator/(const Natural& a, const Natural& b) {
  return divide(a, b).quotient;
}

Natural operator%(const Natural& a, const Natural& b) {
  return divide(a, b).remainder;
}

Natural square_root(const Natural& a) {
  if (a.is_zero()) return {};
  const std::size_t digits = a.digit_count() / 4;
  Natural root =
      digits == 0 ? Natural(32) : shift_up(square_root(shift_down(a, 2 * digits)) + Natural(1), digits);
  do {
    root += a / root;
    root.divide_by(2);
  } while (root * root > a);
  return root;
}

Natural power(const Natural& base, std::uint64_t exponent) {
  if (!base.is_zero()) require_digits_fit(base.log10() * static_cast<double>(exponent));
  Natural result(1);
  for (int bit = 63; bit >= 0; --bit) {
    result *= result;
    if ((exponent >> bit & 1) != 0) result *= base;
  }
  return result;
}

}  // namespace bc
