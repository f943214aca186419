// Integers of 128 bits: the compiler's own, or a class that stands in for them on 32-bit machines.
//
// The class behaves like the built-in types, except that narrowing, and going from unsigned to signed or
// to and from double, need a static_cast, and the compiler's __builtin functions do not take it.
#pragma once

#include <bit>
#include <compare>
#include <concepts>
#include <cstdint>

namespace bc::platform {

// Two's complement, wrapping on overflow.
template <bool kSigned>
class TwoWords {
 public:
  TwoWords() = default;
  template <std::integral Integer>
  constexpr TwoWords(Integer value)
      : low_(static_cast<Word>(value)), high_(std::signed_integral<Integer> ? sign_of(low_) : 0) {}
  constexpr explicit(kSigned) TwoWords(const TwoWords<!kSigned>& other)
      : low_(other.low_), high_(other.high_) {}
  constexpr explicit TwoWords(double value) {
    const double size = value < 0 ? -value : value;
    high_ = static_cast<Word>(size * 0x1p-64);
    low_ = static_cast<Word>(size - static_cast<double>(high_) * 0x1p64);
    if (value < 0) *this = -*this;
  }

  constexpr explicit operator bool() const { return (low_ | high_) != 0; }
  template <std::integral Integer>
  constexpr explicit operator Integer() const {
    return static_cast<Integer>(low_);
  }
  constexpr explicit operator double() const {
    const Unsigned size = magnitude();
    const int extra = std::bit_width(size.high_);
    const Unsigned top = size >> extra;
    // The lowest bit stands for all that were dropped, so that there is one rounding.
    const double rounded = static_cast<double>(top.low_ | ((top << extra) != size));
    const double result = extra == 0 ? rounded : rounded * 2 * static_cast<double>(Word{1} << (extra - 1));
    return is_negative() ? -result : result;
  }

  friend constexpr bool operator==(TwoWords a, TwoWords b) { return a.low_ == b.low_ && a.high_ == b.high_; }
  friend constexpr std::strong_ordering operator<=>(TwoWords a, TwoWords b) {
    constexpr Word kBias = Word{kSigned} << 63;
    return a.high_ == b.high_ ? a.low_ <=> b.low_ : (a.high_ ^ kBias) <=> (b.high_ ^ kBias);
  }

  constexpr TwoWords operator~() const { return join(~high_, ~low_); }
  constexpr TwoWords operator-() const { return 0 - *this; }
  friend constexpr TwoWords operator&(TwoWords a, TwoWords b) {
    return join(a.high_ & b.high_, a.low_ & b.low_);
  }
  friend constexpr TwoWords operator|(TwoWords a, TwoWords b) {
    return join(a.high_ | b.high_, a.low_ | b.low_);
  }
  friend constexpr TwoWords operator^(TwoWords a, TwoWords b) {
    return join(a.high_ ^ b.high_, a.low_ ^ b.low_);
  }
  friend constexpr TwoWords operator+(TwoWords a, TwoWords b) {
    const Word low = a.low_ + b.low_;
    return join(a.high_ + b.high_ + (low < a.low_), low);
  }
  friend constexpr TwoWords operator-(TwoWords a, TwoWords b) {
    return join(a.high_ - b.high_ - (a.low_ < b.low_), a.low_ - b.low_);
  }
  friend constexpr TwoWords operator*(TwoWords a, TwoWords b) {
    const Word bottom = lower(a.low_) * lower(b.low_);
    const Word left = upper(a.low_) * lower(b.low_) + upper(bottom);
    const Word right = lower(a.low_) * upper(b.low_) + lower(left);
    const Word top = upper(a.low_) * upper(b.low_) + upper(left) + upper(right);
    return join(top + a.high_ * b.low_ + a.low_ * b.high_, right << 32 | lower(bottom));
  }
  friend constexpr TwoWords operator/(TwoWords a, TwoWords b) {
    const TwoWords size(divide(a.magnitude(), b.magnitude()));
    return a.is_negative() == b.is_negative() ? size : -size;
  }
  friend constexpr TwoWords operator%(TwoWords a, TwoWords b) { return a - a / b * b; }
  friend constexpr TwoWords operator<<(TwoWords a, unsigned bits) {
    if (bits >= 64) return join(a.low_ << (bits - 64), 0);
    return join(a.high_ << bits | a.low_ >> 1 >> (63 - bits), a.low_ << bits);
  }
  friend constexpr TwoWords operator>>(TwoWords a, unsigned bits) {
    const Word fill = kSigned ? sign_of(a.high_) : 0;
    if (bits >= 64) a = join(fill, a.high_);
    bits %= 64;
    return join(a.high_ >> bits | fill << 1 << (63 - bits), a.low_ >> bits | a.high_ << 1 << (63 - bits));
  }

  constexpr TwoWords& operator&=(TwoWords b) { return *this = *this & b; }
  constexpr TwoWords& operator|=(TwoWords b) { return *this = *this | b; }
  constexpr TwoWords& operator^=(TwoWords b) { return *this = *this ^ b; }
  constexpr TwoWords& operator+=(TwoWords b) { return *this = *this + b; }
  constexpr TwoWords& operator-=(TwoWords b) { return *this = *this - b; }
  constexpr TwoWords& operator*=(TwoWords b) { return *this = *this * b; }
  constexpr TwoWords& operator/=(TwoWords b) { return *this = *this / b; }
  constexpr TwoWords& operator%=(TwoWords b) { return *this = *this % b; }
  constexpr TwoWords& operator<<=(unsigned bits) { return *this = *this << bits; }
  constexpr TwoWords& operator>>=(unsigned bits) { return *this = *this >> bits; }
  constexpr TwoWords& operator++() { return *this += 1; }
  constexpr TwoWords& operator--() { return *this -= 1; }

 private:
  friend class TwoWords<!kSigned>;
  using Word = std::uint64_t;
  using Unsigned = TwoWords<false>;

  static constexpr Word lower(Word word) { return static_cast<std::uint32_t>(word); }
  static constexpr Word upper(Word word) { return word >> 32; }
  static constexpr Word sign_of(Word word) { return 0 - (word >> 63); }
  static constexpr TwoWords join(Word high, Word low) {
    TwoWords result = low;
    result.high_ = high;
    return result;
  }
  constexpr bool is_negative() const { return kSigned && sign_of(high_) != 0; }
  constexpr Unsigned magnitude() const { return is_negative() ? -*this : *this; }

  // Each round divides the top word of what is left by the divisor's top half word, rounded up. That is
  // never too much, and gains about 31 bits.
  static constexpr Unsigned divide(Unsigned rest, Unsigned divisor) {
    const auto bits_beyond = [](Unsigned x, int kept) {
      const int bits = x.high_ != 0 ? 128 - std::countl_zero(x.high_) : 64 - std::countl_zero(x.low_);
      return bits > kept ? bits - kept : 0;
    };
    const int divisor_shift = bits_beyond(divisor, 32);
    const Word divisor_top = (divisor >> divisor_shift).low_ + (divisor_shift != 0);
    Unsigned quotient = 0;
    while (rest >= divisor) {
      if (rest.high_ == 0) return quotient + rest.low_ / divisor.low_;
      const int rest_shift = bits_beyond(rest, 64), shift = rest_shift - divisor_shift;
      const Unsigned ratio = (rest >> rest_shift).low_ / divisor_top;
      Unsigned part = shift >= 0 ? ratio << shift : ratio >> -shift;
      if (part == 0) part = 1;
      quotient += part;
      rest -= part * divisor;
    }
    return quotient;
  }

  Word low_;
  Word high_;
};

}  // namespace bc::platform

namespace bc {

#ifdef __SIZEOF_INT128__
using Uint128 = unsigned __int128;
using Int128 = __int128;
#else
using Uint128 = platform::TwoWords<false>;
using Int128 = platform::TwoWords<true>;
#endif

// Adds `term` to `sum`, and returns whether that wrapped around.
[[gnu::always_inline]] constexpr bool add_carries(Uint128& sum, Uint128 term) {
#ifdef __SIZEOF_INT128__
  return __builtin_add_overflow(sum, term, &sum);
#else
  return (sum += term) < term;
#endif
}

}  // namespace bc
