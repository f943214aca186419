// Comparison.
#include "number/value/long_form/long_form.h"
#include "number/value/long_form/operand.h"

namespace bc {
namespace {

// For two numbers that are not zero. `gap` is a's scale less b's.
[[gnu::noinline]] std::strong_ordering compare_unaligned(LimbSpan a, LimbSpan b, std::int64_t gap) {
  const std::int64_t lengths = scale_gap(count_digits(a), count_digits(b));
  if (lengths != gap) return lengths <=> gap;
  Scratch padded;
  return gap < 0 ? compare_trimmed(padded.shift(a, -gap), b) : compare_trimmed(a, padded.shift(b, gap));
}

[[gnu::always_inline]] inline int compare_operands(Operand x, Operand y, std::int64_t gap) {
  if (x.negative() != y.negative()) return x.negative() ? -1 : 1;
  const std::strong_ordering sizes = gap == 0 || x.limbs.empty() || y.limbs.empty()
                                         ? compare_trimmed(x.limbs, y.limbs)
                                         : compare_unaligned(x.limbs, y.limbs, gap);
  return sizes == 0 ? 0 : (sizes < 0) == x.negative() ? 1 : -1;
}

[[gnu::noinline]] int compare_any(const Value& a, const Value& b) {
  ShortLimbs a_room, b_room;
  const Operand x = operand(a, a_room), y = operand(b, b_room);
  return compare_operands(x, y, scale_gap(x.scale(), y.scale()));
}

}  // namespace

int long_form::compare(const Value& a, const Value& b) {
  if (are_long_of_one_scale(a, b)) return compare_operands(long_operand(a), long_operand(b), 0);
  // A loop most often tests against zero or another short number.
  if (a.is_long() && (outweighs(a, b) || (b.is_word() && b.word() == 0 && !a.is_zero()))) {
    return a.long_is_negative() ? -1 : 1;
  }
  return compare_any(a, b);
}

}  // namespace bc
