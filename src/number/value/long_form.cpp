// Sums, products, comparison and changes of scale.
#include "number/value/long_form.h"

#include "number/interrupt.h"
#include "number/natural/multiply.h"
#include "number/value/operand.h"

namespace bc {
namespace {

// From here the product's own work dwarfs the trip through Decimal, which can also skip the dropped digits.
constexpr std::size_t kMaxFactorLimbs = 48;

// Whether a sum could need a limb more than `a`, which is not empty and no shorter than b.
bool may_carry(LimbSpan a, LimbSpan b) {
  return a.back() + (b.size() == a.size() ? b.back() : 0) >= kLimbBase - 1;
}

// Adds two signed magnitudes of one scale.
[[gnu::always_inline]] inline void add_aligned(Value& out, LimbSpan a, bool a_negative, LimbSpan b,
                                               bool b_negative, std::size_t scale) {
  const bool subtracts = a_negative != b_negative;
  if (subtracts ? compare_trimmed(a, b) < 0 : a.size() < b.size()) {
    std::swap(a, b);
    a_negative = b_negative;
  }
  if (subtracts) {
    Result difference(out, a.size());
    subtract_limbs(difference.limbs(), a, b);
    return difference.finish(scale, a_negative);
  }
  const bool may_grow = a.empty() || may_carry(a, b);
  Result sum(out, a.size() + (may_grow ? 1 : 0));
  const Limb carry = add_limbs(sum.limbs(), a, b);
  if (may_grow) sum.limbs()[a.size()] = carry;
  sum.finish(scale, a_negative);
}

std::int64_t scale_gap(std::size_t to, std::size_t from) {
  return static_cast<std::int64_t>(to) - static_cast<std::int64_t>(from);
}

[[gnu::noinline]] void add_any(Value& out, const Value& a, const Value& b, bool subtracts) {
  const Operand x(a), y(b);
  const std::size_t scale = std::max(x.scale, y.scale);
  const std::int64_t gap = scale_gap(x.scale, y.scale);
  if (shifted_size(std::max(x.limbs.size(), y.limbs.size()), std::abs(gap)) > kMaxLinearLimbs) {
    const DecimalView left(a), right(b);
    return out.set(subtracts ? subtract(*left, *right) : add(*left, *right));
  }
  Scratch padded;
  add_aligned(out, gap < 0 ? padded.shift(x.limbs, -gap) : x.limbs, x.negative,
              gap > 0 ? padded.shift(y.limbs, gap) : y.limbs, y.negative != subtracts, scale);
}

// The usual sum: of two sizes, into a box that `out` has already. It is no less than a's, so it is long too.
[[gnu::always_inline]] inline bool try_add_sizes(Value& out, const Value& a, LimbSpan b) {
  const LimbSpan longer = a.long_limbs();
  const std::size_t size = longer.size();
  Box* const box = out.unshared_box();
  if (box == nullptr || size < b.size() || size - 1 >= kMaxLinearLimbs || !box->suits(size)) return false;
  if (size == box->capacity && may_carry(longer, b)) return false;
  out.relabel(a.long_scale(), a.long_is_negative());
  box->size = static_cast<std::uint32_t>(size);
  if (add_limbs(box->limbs, longer, b) != 0) box->limbs[box->size++] = 1;
  return true;
}

[[gnu::noinline]] void add_long_anew(Value& out, const Value& a, const Value& b, bool subtracts) {
  if (a.long_limbs().size() + b.long_limbs().size() > kMaxLinearLimbs) return add_any(out, a, b, subtracts);
  add_aligned(out, a.long_limbs(), a.long_is_negative(), b.long_limbs(), b.long_is_negative() != subtracts,
              a.long_scale());
}

// For operands of one scale.
[[gnu::noinline]] void add_long(Value& out, const Value& a, const Value& b, bool subtracts) {
  const bool swaps = !subtracts && a.long_limbs().size() < b.long_limbs().size();
  if ((a.long_is_negative() != b.long_is_negative()) == subtracts &&
      try_add_sizes(out, swaps ? b : a, (swaps ? a : b).long_limbs())) {
    return;
  }
  add_long_anew(out, a, b, subtracts);
}

[[gnu::noinline]] void add_short_to_long(Value& out, const Value& a, const Value& b, bool subtracts) {
  const Int128 mantissa = b.short_mantissa();
  if (a.long_scale() == b.short_scale() && (a.long_is_negative() != (mantissa < 0)) == subtracts) {
    // With a fixed count of limbs, leading zeros and all, the sum is a straight line.
    const Uint128 size = wide::magnitude(mantissa);
    if (size < kLimbBase) {
      const Limb limb[] = {static_cast<Limb>(size)};
      if (try_add_sizes(out, a, limb)) return;
    } else {
      Limb limbs[4];
      split_into_four_limbs(limbs, size);
      if (try_add_sizes(out, a, limbs)) return;
    }
  }
  add_any(out, a, b, subtracts);
}

std::strong_ordering compare_magnitudes(const Operand& x, const Operand& y) {
  const std::int64_t gap = scale_gap(x.scale, y.scale);
  if (gap == 0 || x.limbs.empty() || y.limbs.empty()) return compare_trimmed(x.limbs, y.limbs);
  const std::int64_t lengths = scale_gap(count_digits(x.limbs), count_digits(y.limbs));
  if (lengths != gap) return lengths <=> gap;
  Scratch padded;
  return gap < 0 ? compare_trimmed(padded.shift(x.limbs, -gap), y.limbs)
                 : compare_trimmed(x.limbs, padded.shift(y.limbs, gap));
}

}  // namespace

void set_shifted(Value& out, LimbSpan a, std::int64_t digits, std::size_t scale, bool negative) {
  const std::size_t size = shifted_size(a.size(), digits);
  Result result = digits > 0 ? Result(out, size, Result::Apart{}) : Result(out, size);
  shift_limbs(result.limbs(), a, digits);
  result.finish(scale, negative);
}

void long_form::add(Value& out, const Value& a, const Value& b, bool subtracts) {
  poll_interrupt();
  if (are_long_of_one_scale(a, b)) return add_long(out, a, b, subtracts);
  if (!b.is_long() && a.is_long()) return add_short_to_long(out, a, b, subtracts);
  if (!a.is_long() && b.is_long() && !subtracts) return add_short_to_long(out, b, a, false);
  add_any(out, a, b, subtracts);
}

namespace {

// `factor` is below the limb base in size.
[[gnu::noinline]] void multiply_by_limb(Value& out, const Value& a, std::int64_t factor) {
  const LimbSpan limbs = a.long_limbs();
  Result product(out, limbs.size() + 1);
  product.limbs()[limbs.size()] = multiply_limb(product.limbs(), limbs, static_cast<Limb>(std::abs(factor)));
  product.finish(a.long_scale(), a.long_is_negative() != (factor < 0));
}

bool suits_one_limb(const Value& a, const Value& b) {
  return b.is_integer_word() && b.word() < kLimbBase && b.word() > -std::int64_t{kLimbBase} && a.is_long() &&
         a.long_limbs().size() < kMaxLinearLimbs;
}

[[gnu::noinline]] void multiply_any(Value& out, const Value& a, const Value& b, std::size_t scale) {
  const Operand x(a), y(b);
  const std::size_t kept = product_scale(x.scale, y.scale, scale);
  const bool negative = x.negative != y.negative;
  std::int64_t shift = scale_gap(kept, x.scale) - static_cast<std::int64_t>(y.scale);
  // A short number at a large scale is mostly zeros, which can go in place of the product's dropped digits.
  const auto without_zeros = [&shift](LimbSpan limbs) {
    constexpr auto kStep = static_cast<std::int64_t>(kLimbDigits);
    for (; shift <= -kStep && !limbs.empty() && limbs[0] == 0; shift += kStep) limbs = limbs.subspan(1);
    return limbs;
  };
  LimbSpan longer = without_zeros(x.limbs), shorter = without_zeros(y.limbs);
  if (longer.size() < shorter.size()) std::swap(longer, shorter);
  const std::size_t size = longer.size() + shorter.size();
  if (shorter.size() > kMaxFactorLimbs || size > kMaxLinearLimbs) {
    return out.set(bc::multiply(*DecimalView(a), *DecimalView(b), scale));
  }
  if (shorter.size() == 1 && shift > -static_cast<std::int64_t>(kLimbDigits)) {
    Result product(out, size);
    product.limbs()[size - 1] = multiply_limb(product.limbs(), longer, shorter[0]);
    if (shift != 0) shift_limbs(product.limbs(), {product.limbs(), size}, shift);
    product.finish(kept, negative);
  } else if (shift == 0) {
    Result product(out, size, Result::Apart{});
    multiply_limbs(product.limbs(), longer, shorter);
    product.finish(kept, negative);
  } else {
    Scratch scratch;
    Limb* const product = scratch.reserve(size);
    multiply_limbs(product, longer, shorter);
    set_shifted(out, without_leading_zeros({product, size}), shift, kept, negative);
  }
}

}  // namespace

void long_form::multiply(Value& out, const Value& a, const Value& b, std::size_t scale) {
  poll_interrupt();
  if (suits_one_limb(a, b)) return multiply_by_limb(out, a, b.word());
  if (suits_one_limb(b, a)) return multiply_by_limb(out, b, a.word());
  multiply_any(out, a, b, scale);
}

int long_form::compare(const Value& a, const Value& b) {
  const Operand x(a), y(b);
  if (x.negative != y.negative) return x.negative ? -1 : 1;
  const std::strong_ordering sizes = compare_magnitudes(x, y);
  return sizes == 0 ? 0 : (sizes < 0) == x.negative ? 1 : -1;
}

void long_form::negate(Value& out, const Value& a) {
  const Operand x(a);
  // The wide form has one more negative number than positive, so a number near its end may change form.
  if (x.limbs.size() < kPairLimbs) return set_shifted(out, x.limbs, 0, x.scale, !x.negative);
  out = a;
  out.relabel(x.scale, !x.negative);
}

void long_form::with_scale(Value& out, const Value& a, std::size_t places) {
  const Operand x(a);
  const std::int64_t digits = scale_gap(places, x.scale);
  if (digits == 0) {
    out = a;
  } else if (shifted_size(x.limbs.size(), digits) > kMaxLinearLimbs) {
    out.set(bc::with_scale(*DecimalView(a), places));
  } else {
    set_shifted(out, x.limbs, digits, places, x.negative);
  }
}

}  // namespace bc
