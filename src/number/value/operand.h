// The two ends of an operation on limbs: reading any number as limbs, and writing limbs into a Value.
#pragma once

#include "number/limb_span.h"
#include "number/memory.h"
#include "number/value/value.h"

namespace bc {

// Longer work is Decimal's, which polls for interrupts and knows the limit on size. One pass over this many
// limbs takes under 50 ms.
inline constexpr std::size_t kMaxLinearLimbs = std::size_t{1} << 23;

// A number's limbs, with no leading zero. Those of a long one are not copied.
class Operand {
 public:
  [[gnu::always_inline]] explicit Operand(const Value& value) {
    if (value.is_long()) {
      limbs = value.long_limbs();
      scale = value.long_scale();
      negative = value.long_is_negative();
    } else {
      const Int128 mantissa = value.short_mantissa();
      limbs = {own_, split_into_limbs(own_, wide::magnitude(mantissa))};
      scale = value.short_scale();
      negative = mantissa < 0;
    }
  }
  Operand(const Operand&) = delete;
  Operand& operator=(const Operand&) = delete;

  LimbSpan limbs;
  std::size_t scale;
  bool negative;

 private:
  Limb own_[kPairLimbs];
};

// Room for one run of limbs in the middle of an operation.
class Scratch {
 public:
  Limb* reserve(std::size_t size) {
    if (size <= std::size(stack_)) return stack_;
    heap_ = make_buffer<Limb>(size);
    return heap_.get();
  }

  // floor(a * 10^digits), with no leading zero. It is a's own limbs where they will do.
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

// The limbs of a result that is on its way into `out`.
class Result {
 public:
  // In out's own box, if it has a suitable one to itself. That may hold an operand, and nothing may throw
  // between this and finish().
  [[gnu::always_inline]] Result(Value& out, std::size_t size)
      : out_(out), box_(out.unshared_box()), size_(size) {
    if (box_ == nullptr || !box_->suits(size)) box_ = fresh_ = Box::make(size);
  }
  // In a box of its own, so that `out` is untouched until finish().
  struct Apart {};
  Result(Value& out, std::size_t size, Apart /*tag*/)
      : out_(out), box_(Box::make(size)), fresh_(box_), size_(size) {}
  Result(const Result&) = delete;
  Result& operator=(const Result&) = delete;
  [[gnu::always_inline]] ~Result() {
    if (fresh_ != nullptr) Box::release(fresh_);
  }

  Limb* limbs() const { return box_->limbs; }

  // The limbs may have leading zeros.
  [[gnu::always_inline]] void finish(std::size_t scale, bool negative) noexcept {
    const LimbSpan kept = without_leading_zeros({box_->limbs, size_});
    if (kept.size() < kPairLimbs && out_.try_set_short(kept, scale, negative)) return;
    box_->size = static_cast<std::uint32_t>(kept.size());
    out_.set_long(box_, scale, negative && !kept.empty());
    fresh_ = nullptr;
    if (!box_->suits(kept.size())) [[unlikely]] {
      out_.shrink_box();
    }
  }

 private:
  Value& out_;
  Box* box_;
  Box* fresh_ = nullptr;
  std::size_t size_;
};

// Sets `out` to floor(a * 10^digits) units of that scale. `a` may be its own limbs.
void set_shifted(Value& out, LimbSpan a, std::int64_t digits, std::size_t scale, bool negative);

}  // namespace bc
