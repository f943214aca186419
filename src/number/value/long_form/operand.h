// Reading a number of any form as limbs, and padding it to another scale.
#pragma once

#include "number/error.h"
#include "number/limb_span.h"
#include "number/memory.h"
#include "number/value/value.h"

namespace bc {

// A number of this many limbs is within the limit on size, so its digits need not be counted.
inline constexpr std::size_t kSafeLimbs = kMaxDigits / kLimbDigits;
// One pass over this many limbs takes under 50 ms. Longer work goes to Natural, which polls for interrupts.
inline constexpr std::size_t kMaxUnpolledLimbs = std::size_t{1} << 23;

// Room for the limbs of a short value.
using ShortLimbs = Limb[kWideLimbs];

// A number as limbs, with no leading zero.
struct Operand {
  [[gnu::always_inline]] Operand(LimbSpan digits, ScaleAndSign scale_and_sign)
      : limbs(digits.data(), digits.size()), label(scale_and_sign) {}

  std::size_t scale() const { return label.scale(); }
  bool negative() const { return label.negative(); }

  LimbSpan limbs;
  ScaleAndSign label;
};

// Refers to the limbs of a long value.
[[gnu::always_inline]] inline Operand long_operand(const Value& value) {
  return {value.long_limbs(), value.long_label()};
}

// The same for any value. The limbs of a short one are written to `room`.
[[gnu::always_inline]] inline Operand operand(const Value& value, ShortLimbs& room) {
  if (value.is_long()) return long_operand(value);
  const Int128 mantissa = value.short_mantissa();
  return {{room, split_into_limbs(room, wide::magnitude(mantissa))}, {value.short_scale(), mantissa < 0}};
}

// Whether the two have one scale, and `a` has more limbs than `b`, which is short, can have.
[[gnu::always_inline]] inline bool outweighs(const Value& a, const Value& b) {
  return a.is_long() && b.is_short_of_scale(a.long_scale()) && a.long_limbs().size() >= kWideLimbs;
}

inline std::int64_t scale_gap(std::size_t to, std::size_t from) {
  return static_cast<std::int64_t>(to) - static_cast<std::int64_t>(from);
}

// Throws MathError if a * 10^digits would be past the limit on size.
inline void require_shift_fits(LimbSpan a, std::int64_t digits) {
  if (!a.empty() && digits > 0 && a.size() + static_cast<std::uint64_t>(digits) > kSafeLimbs) {
    require_digits_fit(static_cast<double>(count_digits(a)) + static_cast<double>(digits));
  }
}

// Room for one intermediate number, on the stack unless it is long.
class Scratch {
 public:
  Limb* reserve(std::size_t size) {
    if (size <= std::size(stack_)) return stack_;
    heap_ = make_buffer<Limb>(size);
    return heap_.get();
  }

  // floor(a * 10^digits), with no leading zero.
  LimbSpan shift(LimbSpan a, std::int64_t digits) {
    if (digits == 0) return a;
    const std::size_t size = shifted_size(a.size(), digits);
    Limb* const shifted = reserve(size);
    shift_limbs(shifted, a, digits);
    return without_leading_zeros({shifted, size});
  }

 private:
  Buffer<Limb> heap_;
  Limb stack_[256];
};

}  // namespace bc
