// Sums and comparison of short values.
#include "number/value/short_form/mantissa.h"

namespace bc {
namespace {

using short_form::Aligned;

template <bool kSubtracts>
[[gnu::noinline]] void add_wide(Value& out, const Value& a, const Value& b) {
  Aligned<Int128> both{a.short_mantissa(), b.short_mantissa()};
  if (both.set(a.short_scale(), b.short_scale()) &&
      out.try_set_short(kSubtracts ? both.a - both.b : both.a + both.b, both.scale)) {
    return;
  }
  long_form::add<kSubtracts>(out, a, b);
}

template <bool kSubtracts>
[[gnu::noinline]] void add_unaligned(Value& out, const Value& a, const Value& b) {
  Aligned<std::int64_t> both{a.word(), b.word()};
  std::int64_t sum = 0;
  if (are_words(a, b) && both.set(a.word_scale(), b.word_scale()) &&
      !(kSubtracts ? __builtin_sub_overflow(both.a, both.b, &sum)
                   : __builtin_add_overflow(both.a, both.b, &sum))) {
    return out.set_word(sum, both.scale);
  }
  add_wide<kSubtracts>(out, a, b);
}

template <bool kSubtracts>
[[gnu::always_inline]] inline void add_any(Value& out, const Value& a, const Value& b) {
  if (!are_short(a, b)) return long_form::add<kSubtracts>(out, a, b);
  if (a.short_scale() != b.short_scale()) return add_unaligned<kSubtracts>(out, a, b);
  if (!out.try_set_short_sum<kSubtracts>(a, b)) long_form::add<kSubtracts>(out, a, b);
}

[[gnu::noinline]] int compare_wide(const Value& a, const Value& b) {
  Aligned<Int128> both{a.short_mantissa(), b.short_mantissa()};
  return both.set(a.short_scale(), b.short_scale()) ? both.compare() : long_form::compare(a, b);
}

}  // namespace

void any_form::add(Value& out, const Value& a, const Value& b) {
  add_any<false>(out, a, b);
}

void any_form::subtract(Value& out, const Value& a, const Value& b) {
  add_any<true>(out, a, b);
}

int any_form::compare(const Value& a, const Value& b) {
  if (!are_short(a, b)) return long_form::compare(a, b);
  // The high words are in the order of the numbers, and the scale of a zero does not matter.
  if (const wide::SignedPair x = a.short_halves(), y = b.short_halves();
      a.short_scale() == b.short_scale() || (x.high | x.low) == 0 || (y.high | y.low) == 0) {
    return (x.high != y.high ? Aligned<std::int64_t>{x.high, y.high} : Aligned<std::int64_t>{x.low, y.low})
        .compare();
  }
  Aligned<std::int64_t> both{a.word(), b.word()};
  return are_words(a, b) && both.set(a.word_scale(), b.word_scale()) ? both.compare() : compare_wide(a, b);
}

}  // namespace bc
