// A number as the interpreter holds it: 16 bytes that cover most values without touching the heap.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "number/decimal.h"

namespace bc {

// A value is mantissa / 10^scale, in the first of three forms that can hold it:
//
//   word   a 64-bit mantissa     low_ = mantissa        tag_ = scale
//   wide   a 120-bit mantissa    low_ = its low bits    tag_ = high bits << 8 | kWide | scale
//   long   any Decimal           low_ = a shared Box    tag_ = kLong
//
// The first two are "short". An integer word has tag 0, so one test of the tags picks the fastest path.
class Value {
 public:
  static constexpr unsigned kMaxShortScale = 63;
  static constexpr unsigned kWideBits = 119;

  Value() = default;
  explicit Value(std::int64_t integer) : low_(static_cast<std::uint64_t>(integer)) {}
  explicit Value(Decimal&& decimal) { set(std::move(decimal)); }
  Value(const Value& other) : low_(other.low_), tag_(other.tag_) { retain(); }
  Value(Value&& other) noexcept : low_(std::exchange(other.low_, 0)), tag_(std::exchange(other.tag_, 0)) {}
  ~Value() { release(); }

  Value& operator=(const Value& other) {  // NOLINT(bugprone-unhandled-self-assignment): retains first
    other.retain();
    replace(other.low_, other.tag_);
    return *this;
  }
  Value& operator=(Value&& other) noexcept {
    const std::uint64_t low = std::exchange(other.low_, 0);
    replace(low, std::exchange(other.tag_, 0));
    return *this;
  }
  void swap(Value& other) noexcept {
    std::swap(low_, other.low_);
    std::swap(tag_, other.tag_);
  }

  bool is_integer_word() const { return tag_ == 0; }
  bool is_word() const { return tag_ <= kMaxShortScale; }
  bool is_long() const { return (tag_ & kLong) != 0; }
  friend bool are_integer_words(const Value& a, const Value& b) { return (a.tag_ | b.tag_) == 0; }
  friend bool are_words(const Value& a, const Value& b) { return (a.tag_ | b.tag_) <= kMaxShortScale; }
  friend bool are_words_of_one_scale(const Value& a, const Value& b) {
    return __builtin_expect(a.tag_ == b.tag_, 1) && __builtin_expect(a.is_word(), 1);
  }
  friend bool are_short(const Value& a, const Value& b) { return ((a.tag_ | b.tag_) & kLong) == 0; }

  // Each of these needs the form that it names.
  std::int64_t word() const { return static_cast<std::int64_t>(low_); }
  unsigned word_scale() const { return static_cast<unsigned>(tag_); }
  unsigned short_scale() const { return tag_ & kMaxShortScale; }
  Int128 short_mantissa() const {
    const std::int64_t high = (tag_ & kWide) != 0 ? static_cast<std::int64_t>(tag_) >> 8 : word() >> 63;
    return static_cast<Int128>(static_cast<Uint128>(high) << 64 | low_);
  }
  const Decimal& long_decimal() const { return box()->decimal; }

  // The Decimal to work on in place, if this value is long and shares it with no other.
  // Call shorten() after changing it.
  Decimal* unshared_decimal() { return is_long() && box()->references == 1 ? &box()->decimal : nullptr; }
  void shorten();

  void set_word(std::int64_t mantissa, unsigned scale = 0) {
    replace(static_cast<std::uint64_t>(mantissa), scale);
  }
  // Does nothing and returns false if no short form holds the value.
  bool try_set_short(Int128 mantissa, std::size_t scale) {
    const auto low = static_cast<std::int64_t>(mantissa);
    const auto high = static_cast<std::int64_t>(mantissa >> 64);
    constexpr std::uint64_t kHighLimit = std::uint64_t{1} << (kWideBits - 64);
    if (scale > kMaxShortScale || static_cast<std::uint64_t>(high) + kHighLimit >= 2 * kHighLimit) {
      return false;
    }
    const std::uint64_t form = high == low >> 63 ? 0 : static_cast<std::uint64_t>(high) << 8 | kWide;
    replace(static_cast<std::uint64_t>(low), form | scale);
    return true;
  }
  void set(Decimal&& decimal);

  bool is_zero() const {
    return __builtin_expect(is_word(), 1) ? low_ == 0 : is_long() && long_decimal().is_zero();
  }
  bool is_negative() const { return is_long() ? long_decimal().negative : short_mantissa() < 0; }
  bool is_whole() const;
  std::size_t scale() const { return is_long() ? long_decimal().scale : short_scale(); }
  // What bc's length() gives.
  std::size_t length() const;
  // The value without its fraction, if that fits.
  std::optional<std::int64_t> to_integer() const;
  Decimal to_decimal() const;

 private:
  static constexpr std::uint64_t kWide = 64;
  static constexpr std::uint64_t kLong = 128;

  struct Box {
    std::size_t references;
    Decimal decimal;
  };

  Box* box() const { return reinterpret_cast<Box*>(low_); }
  bool try_set_short(const Decimal& decimal);
  static void release(Box* box) noexcept;

  void retain() const {
    if (is_long()) [[unlikely]] {
      ++box()->references;
    }
  }
  void release() noexcept {
    if (is_long()) [[unlikely]] {
      release(box());
    }
  }
  void replace(std::uint64_t low, std::uint64_t tag) noexcept {
    release();
    low_ = low;
    tag_ = tag;
  }

  std::uint64_t low_ = 0;
  std::uint64_t tag_ = 0;
};

// Any value seen as a Decimal, without copying a long one.
class DecimalView {
 public:
  explicit DecimalView(const Value& value)
      : decimal_(value.is_long() ? value.long_decimal() : converted_.emplace(value.to_decimal())) {}
  DecimalView(const DecimalView&) = delete;
  DecimalView& operator=(const DecimalView&) = delete;

  const Decimal& operator*() const { return decimal_; }
  const Decimal* operator->() const { return &decimal_; }

 private:
  std::optional<Decimal> converted_;
  const Decimal& decimal_;
};

}  // namespace bc
