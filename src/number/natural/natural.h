// A whole number of any size, zero or more, in base-10^9 limbs.
//
// An operation that throws (std::bad_alloc, Interrupted) leaves its operands as they were,
// the in-place ones included.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "number/limb.h"

namespace bc {

class Natural {
 public:
  Natural() noexcept : data_(inline_) {}
  explicit Natural(Uint128 value) noexcept;
  Natural(const Natural& other);
  Natural(Natural&& other) noexcept { take(other); }
  Natural& operator=(const Natural& other);
  Natural& operator=(Natural&& other) noexcept {
    if (this != &other) {
      release();
      take(other);
    }
    return *this;
  }
  ~Natural() { release(); }

  // Least significant first; leading zeros are dropped.
  static Natural from_limbs(std::span<const Limb> limbs);
  // Refers to trimmed limbs, which must outlive it and whatever it is moved to. It is only to be read.
  static Natural borrowing(std::span<const Limb> limbs) { return Natural(limbs); }
  // From the characters 0 to 9 alone.
  static Natural from_digits(std::string_view digits);
  static Natural power_of_ten(std::size_t exponent);

  // Least significant first. The last is not zero, so zero has none.
  std::span<const Limb> limbs() const { return {data_, size_}; }
  std::size_t size() const { return size_; }
  bool is_zero() const { return size_ == 0; }
  bool is_odd() const { return size_ != 0 && (data_[0] & 1) != 0; }
  // Decimal digits; zero has none.
  std::size_t digit_count() const;
  std::size_t trailing_zero_digits() const;
  std::optional<std::uint64_t> to_uint64() const;
  // Within 1e-14 relative, or 1e-15 absolute; minus infinity for zero.
  double log10() const;
  // Writes the digits of limbs [first, first + count), most significant first, nine for each.
  void write_limbs(std::size_t first, std::size_t count, char* out) const;

  Natural& operator+=(const Natural& other);
  // Needs *this >= other.
  Natural& operator-=(const Natural& other);
  Natural& operator*=(const Natural& other);
  // The factor and the divisor may be any 64-bit values. Division returns the remainder.
  void multiply_by(std::uint64_t factor);
  std::uint64_t divide_by(std::uint64_t divisor);
  // shift_down in place. Never throws.
  void drop_digits(std::size_t digits);

  // For code that works on limbs: resize, write them through data(), and trim.
  // Resizing keeps the old limbs and leaves the new ones unset.
  void resize(std::size_t size) {
    reserve(size);
    size_ = static_cast<std::uint32_t>(size);
  }
  void reserve(std::size_t capacity) {
    if (capacity > capacity_) grow(capacity);
  }
  std::size_t capacity() const { return capacity_; }
  // Hands over the limbs of a number that is on the heap, for free_aligned, and leaves zero.
  Limb* release_buffer() {
    size_ = 0;
    capacity_ = kInlineLimbs;
    return std::exchange(data_, inline_);
  }
  Limb* data() { return data_; }
  const Limb* data() const { return data_; }
  void trim() {
    while (size_ != 0 && data_[size_ - 1] == 0) --size_;
  }

 private:
  // Short numbers stay off the heap.
  static constexpr std::size_t kInlineLimbs = 28;

  explicit Natural(std::span<const Limb> limbs)
      : data_(const_cast<Limb*>(limbs.data())),
        size_(static_cast<std::uint32_t>(limbs.size())),
        capacity_(0) {}

  void grow(std::size_t capacity);
  void release() noexcept {
    if (data_ != inline_) release_heap();
  }
  void release_heap() noexcept;
  void take(Natural& other) noexcept {
    size_ = other.size_;
    capacity_ = other.capacity_;
    if (other.data_ == other.inline_) {
      data_ = inline_;
      std::memcpy(inline_, other.inline_, sizeof inline_);
    } else {
      data_ = other.data_;
      other.data_ = other.inline_;
      other.capacity_ = kInlineLimbs;
    }
    other.size_ = 0;
  }

  Limb* data_;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = kInlineLimbs;
  Limb inline_[kInlineLimbs];
};

bool operator==(const Natural& a, const Natural& b);
std::strong_ordering operator<=>(const Natural& a, const Natural& b);

Natural operator+(const Natural& a, const Natural& b);
// Needs a >= b.
Natural operator-(const Natural& a, const Natural& b);
// Squares, which is quicker, when both are the same object.
Natural operator*(const Natural& a, const Natural& b);

// a * 10^digits, and floor(a / 10^digits).
Natural shift_up(const Natural& a, std::size_t digits);
Natural shift_down(const Natural& a, std::size_t digits);
// floor(a * b / 10^digits), quicker than the whole product for hundreds to thousands of digits.
Natural multiply_shifted_down(const Natural& a, const Natural& b, std::size_t digits);
// a mod 10^digits.
Natural low_digits(const Natural& a, std::size_t digits);

struct Division {
  Natural quotient;
  Natural remainder;
};
// The divisor is not zero.
Division divide(const Natural& a, const Natural& b);
Natural operator/(const Natural& a, const Natural& b);
Natural operator%(const Natural& a, const Natural& b);

// floor(sqrt(a)).
Natural square_root(const Natural& a);
// floor(sqrt(a * 10^digits)), without storing the zeros.
Natural square_root_shifted(const Natural& a, std::size_t digits);
// These two throw MathError, before any work, if the result would be too long.
Natural power(const Natural& base, std::uint64_t exponent);
// floor((base / 10^base_places)^exponent * 10^places). Neither the base nor the exponent is zero.
Natural truncated_power(const Natural& base, std::size_t base_places, std::int64_t exponent,
                        std::size_t places);

}  // namespace bc
