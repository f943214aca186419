// A number or a string as the interpreter holds it: 16 bytes, which hold most numbers with no allocation.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "number/double_word.h"
#include "number/value/box.h"
#include "number/value/decimal.h"
#include "number/value/scale_and_sign.h"

namespace bc {

// Tells the compiler that a condition is likely. GCC does not carry [[likely]] to the parts of an && or ||.
[[gnu::always_inline]] inline bool usually(bool condition) {
  return __builtin_expect(static_cast<long>(condition), 1) != 0;
}

// A number is mantissa / 10^scale, in the first of three forms that can hold it:
//
//   word   a 64-bit mantissa     low_ = mantissa        tag_ = scale
//   wide   a 120-bit mantissa    low_ = its low bits    tag_ = high bits << 8 | scale
//   long   any other             low_ = a shared Box    tag_ = a ScaleAndSign
//
// The first two are "short". The low bits count as signed, so a word is the case with no high bits. An
// integer word has tag 0, so one test of the tags picks the fastest path.
//
// A string is a long value whose Box holds bytes, so only the code for long values looks for one. Using it as
// a number throws MathError. A Value may be moved with memcpy, and all-zero bytes are the integer 0.
class Value {
 public:
  static constexpr unsigned kMaxShortScale = 63;
  static constexpr unsigned kWideBits = 119;

  Value() = default;
  explicit Value(std::int64_t integer) : low_(static_cast<std::uint64_t>(integer)) {}
  explicit Value(Decimal&& decimal) { set(std::move(decimal)); }
  static Value from_text(std::string_view text);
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
  bool is_word_of_scale(std::size_t scale) const { return usually(tag_ == scale) && usually(is_word()); }
  bool is_short_of_scale(std::size_t scale) const {
    return (tag_ & 0xFF) == scale && scale <= kMaxShortScale;
  }
  bool is_long() const { return (tag_ & kLong) != 0; }
  bool is_string() const { return (tag_ & (kLong | kString)) == (kLong | kString); }
  friend bool are_integer_words(const Value& a, const Value& b) { return (a.tag_ | b.tag_) == 0; }
  friend bool are_integer_words(const Value& a, const Value& b, const Value& c) {
    return (a.tag_ | b.tag_ | c.tag_) == 0;
  }
  friend bool are_words(const Value& a, const Value& b) { return (a.tag_ | b.tag_) <= kMaxShortScale; }
  friend bool are_words_of_one_scale(const Value& a, const Value& b) {
    return usually(a.tag_ == b.tag_) && usually(a.is_word());
  }
  friend bool are_short(const Value& a, const Value& b) { return ((a.tag_ | b.tag_) & kLong) == 0; }
  friend bool are_long_of_one_scale(const Value& a, const Value& b) {
    return ((a.tag_ ^ b.tag_) & ~kNegative) == 0 && (a.tag_ & (kLong | kString)) == kLong;
  }

  // Each of these needs the form in its name, and text() needs a string.
  std::int64_t word() const { return static_cast<std::int64_t>(low_); }
  unsigned word_scale() const { return static_cast<unsigned>(tag_); }
  unsigned short_scale() const { return tag_ & kMaxShortScale; }
  wide::SignedPair short_halves() const { return {static_cast<std::int64_t>(tag_) >> 8, word()}; }
  Int128 short_mantissa() const { return wide::join(short_halves()); }
  bool short_is_negative() const { return short_halves().high + (word() >> 63) < 0; }
  std::string_view text() const { return {reinterpret_cast<const char*>(box()->limbs), box()->size}; }
  // The limbs of the absolute value, least significant first and with no leading zero.
  std::span<const Limb> long_limbs() const {
    refuse_string();
    return {box()->limbs, box()->size};
  }
  std::size_t long_scale() const { return static_cast<std::size_t>(tag_ >> 32); }
  bool long_is_negative() const { return (tag_ & kNegative) != 0; }
  ScaleAndSign long_label() const { return ScaleAndSign(tag_); }

  // Changes the mantissa of a word, and keeps its scale.
  void replace_word(std::int64_t mantissa) { low_ = static_cast<std::uint64_t>(mantissa); }
  void set_word(std::int64_t mantissa, unsigned scale = 0) {
    replace(static_cast<std::uint64_t>(mantissa), scale);
  }
  // Does nothing and returns false if no short form holds the value.
  [[nodiscard]] bool try_set_short(wide::SignedPair mantissa, std::size_t scale) {
    const std::uint64_t tag = static_cast<std::uint64_t>(mantissa.high) << 8;
    if (scale > kMaxShortScale || static_cast<std::int64_t>(tag) >> 8 != mantissa.high) return false;
    replace(static_cast<std::uint64_t>(mantissa.low), tag | scale);
    return true;
  }
  [[nodiscard]] bool try_set_short(Int128 mantissa, std::size_t scale) {
    const auto low = static_cast<std::uint64_t>(mantissa);
    const std::uint64_t high = static_cast<std::uint64_t>(mantissa >> 64) + (low >> 63);
    return try_set_short(wide::SignedPair{static_cast<std::int64_t>(high), static_cast<std::int64_t>(low)},
                         scale);
  }
  // The same for the sum or difference of short values of one scale. It may give up on a result that only
  // just fits.
  template <bool kSubtracts>
  [[nodiscard]] bool try_set_short_sum(const Value& a, const Value& b) {
    const Int128 lows = kSubtracts ? Int128{a.word()} - b.word() : Int128{a.word()} + b.word();
    const auto low = static_cast<std::int64_t>(lows);
    const std::int64_t carry = static_cast<std::int64_t>(lows >> 64) - (low >> 63);
    // The high bits are added where they stand, above a's scale.
    const auto a_tag = static_cast<std::int64_t>(a.tag_), b_high = static_cast<std::int64_t>(b.tag_) & -256;
    std::int64_t tag = 0;
    if (kSubtracts ? __builtin_sub_overflow(a_tag, b_high, &tag)
                   : __builtin_add_overflow(a_tag, b_high, &tag))
      return false;
    if (__builtin_add_overflow(tag, carry * 256, &tag)) return false;
    replace(static_cast<std::uint64_t>(low), static_cast<std::uint64_t>(tag));
    return true;
  }
  // The same for limbs. Leading zeros may make it give up.
  [[nodiscard]] bool try_set_short(std::span<const Limb> limbs, ScaleAndSign label);
  void set(Decimal&& decimal);

  // A long result is written into this value's own box if it has one to itself, or else into a new one.
  Box* unshared_box() { return is_long() && box()->references == 1 ? box() : nullptr; }
  bool holds(const Box* other) const { return box() == other && is_long(); }
  // Takes over a reference to a box. No short form holds the number.
  void set_long(Box* filled, ScaleAndSign label) {
    replace(reinterpret_cast<std::uintptr_t>(filled), label.tag_);
  }
  // Gives a long number another scale and sign, with which no short form holds it. Its limbs stay shared.
  void relabel(ScaleAndSign label) { tag_ = label.tag_; }

  bool is_zero() const { return usually(is_word()) ? low_ == 0 : is_long() && long_limbs().empty(); }
  bool is_negative() const {
    if (!is_long()) return short_is_negative();
    refuse_string();
    return long_is_negative();
  }
  bool is_whole() const { return is_integer_word() || !has_fraction(); }
  std::size_t scale() const {
    if (!is_long()) return short_scale();
    refuse_string();
    return long_scale();
  }
  // What bc's length() gives: for a string, its bytes.
  std::size_t length() const;
  // The value without its fraction, if that fits.
  std::optional<std::int64_t> to_integer() const {
    std::int64_t whole = word();
    if (is_integer_word() || find_whole_part(whole)) return whole;
    return std::nullopt;
  }
  Decimal to_decimal() const;

 private:
  static constexpr std::uint64_t kLong = ScaleAndSign::kLong;
  static constexpr std::uint64_t kNegative = ScaleAndSign::kNegative;
  static constexpr std::uint64_t kString = 512;

  Box* box() const { return reinterpret_cast<Box*>(static_cast<std::uintptr_t>(low_)); }
  bool has_fraction() const;
  bool find_whole_part(std::int64_t& whole) const;
  [[noreturn, gnu::cold]] static void throw_not_a_number();
  // Throws if this long value is a string.
  void refuse_string() const {
    if ((tag_ & kString) != 0) [[unlikely]] {
      throw_not_a_number();
    }
  }

  void retain() const {
    if (is_long()) [[unlikely]] {
      ++box()->references;
    }
  }
  void release() noexcept {
    if (is_long()) [[unlikely]] {
      Box::release(box());
    }
  }
  void replace(std::uint64_t low, std::uint64_t tag) noexcept {
    // Releasing last lets the call be a jump, so the caller needs no frame.
    Box* const old = box();
    const bool was_long = is_long();
    low_ = low;
    tag_ = tag;
    if (!usually(!was_long)) {
      Box::release(old);
    }
  }

  std::uint64_t low_ = 0;
  std::uint64_t tag_ = 0;
};

// Any number seen as a Decimal, without copying a long one. The value must stay as it is meanwhile.
class DecimalView {
 public:
  explicit DecimalView(const Value& value)
      : decimal_(value.is_long() ? Decimal{Natural::borrowing(value.long_limbs()), value.long_scale(),
                                           value.long_is_negative()}
                                 : value.to_decimal()) {}
  DecimalView(const DecimalView&) = delete;
  DecimalView& operator=(const DecimalView&) = delete;

  const Decimal& operator*() const { return decimal_; }
  const Decimal* operator->() const { return &decimal_; }

 private:
  const Decimal decimal_;
};

}  // namespace bc
