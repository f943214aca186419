// Long multiplication by columns in base B^2, where B is the limb base: one 64-bit product does the work of
// four products of limbs.
#include "number/natural/short_product.h"

#include <array>
#include <utility>

namespace bc {
namespace {

constexpr std::size_t kMaxPairs = kMaxShortProductLimbs / 2;
// The shorter factor has at most this many pairs, and so a column at most as many products.
constexpr std::size_t kMaxColumnProducts = kMaxPairs / 2;

// Turns columns into limbs, from the lowest up.
class ColumnWriter {
 public:
  explicit ColumnWriter(Limb* out) : out_(out) {}

  // A rough division, which does not wait for the carry, first brings the column down to a word.
  [[gnu::always_inline]] void write(Uint128 column) {
    // The bits left out cost the quotient under 2^59 / B^2 < 0.6, and the reciprocal's rounding under 1/4. So
    // it leaves less than 2 B^2, and the carry is at most kMaxColumnProducts B^2.
    constexpr auto kReciprocal = static_cast<std::uint64_t>((Uint128{1} << 123) / kPairBase);
    static_assert(kMaxColumnProducts * 1e36 < 0x1p123 && (kMaxColumnProducts + 2) * 1e18 < 0x1p63);
    const std::uint64_t quotient = wide::high(Uint128{wide::low(column >> 59)} * kReciprocal);
    const std::uint64_t rest = wide::low(column) - quotient * kPairBase + carry_;
    const std::uint64_t excess = rest / kPairBase;
    store_packed(out_, rest + divide_by_base(rest) * kLimbSlack - excess * (std::uint64_t{kLimbBase} << 32));
    out_ += 2;
    carry_ = quotient + excess;
  }

  // Writes the last carry, which is known to fit the up to two limbs before `end`.
  void finish(const Limb* end) {
    if (end - out_ == 2) store_pair(out_, carry_);
    if (end - out_ == 1) *out_ = static_cast<Limb>(carry_);
  }

 private:
  Limb* out_;
  std::uint64_t carry_ = 0;
};

// Reads all the pairs of a number that has `count` of them.
[[gnu::always_inline]] inline void load_pairs(std::uint64_t* pairs, std::size_t count, LimbSpan a) {
#pragma GCC unroll 6
  for (std::size_t i = 0; i + 1 < count; ++i) pairs[i] = a[2 * i] + std::uint64_t{a[2 * i + 1]} * kLimbBase;
  pairs[count - 1] = a.size() % 2 != 0 ? a.back() : a[a.size() - 2] + std::uint64_t{a.back()} * kLimbBase;
}

// The sum of x[-i] * y[i] for i from `first` up to `end`.
[[gnu::always_inline]] inline Uint128 column_of(const std::uint64_t* x, const std::uint64_t* y,
                                                std::size_t first, std::size_t end) {
  Uint128 column = 0;
#pragma GCC unroll 6
  for (std::size_t i = first; i < end; ++i) column += Uint128{*(x - i)} * y[i];
  return column;
}

// For a b of kPairs pairs. The columns grow to that many products, stay so along a, and shrink again.
template <std::size_t kPairs>
void multiply_pairs(Limb* out, LimbSpan a, LimbSpan b) {
  const std::size_t count = (a.size() + 1) / 2;
  std::uint64_t x[kMaxPairs + kPairs], y[kPairs];
  load_pairs(x, count, a);
  load_pairs(y, kPairs, b);
  ColumnWriter writer(out);
#pragma GCC unroll 6
  for (std::size_t k = 1; k < kPairs; ++k) writer.write(column_of(x + k - 1, y, 0, k));
  for (std::size_t k = kPairs - 1; k < count; ++k) writer.write(column_of(x + k, y, 0, kPairs));
#pragma GCC unroll 6
  for (std::size_t k = 1; k < kPairs; ++k) writer.write(column_of(x + count - 1 + k, y, k, kPairs));
  writer.finish(out + a.size() + b.size());
}

// Sums each product off the diagonal once, with one factor doubled.
template <std::size_t kPairs>
void square_pairs(Limb* out, LimbSpan a, LimbSpan /*same*/) {
  std::uint64_t x[kPairs];
  load_pairs(x, kPairs, a);
  ColumnWriter writer(out);
#pragma GCC unroll 12
  for (std::size_t k = 0; k < 2 * kPairs - 1; ++k) {
    Uint128 column = k % 2 == 0 ? Uint128{x[k / 2]} * x[k / 2] : 0;
    const std::size_t end = k < kPairs ? k + 1 : kPairs;
#pragma GCC unroll 6
    for (std::size_t i = k / 2 + 1; i < end; ++i) column += Uint128{2 * x[i]} * x[k - i];
    writer.write(column);
  }
  writer.finish(out + 2 * a.size());
}

// For each count of pairs in the shorter factor, from 1: the product and the square.
constexpr auto kMethods = []<std::size_t... kIndex>(std::index_sequence<kIndex...>) {
  return std::array{std::array{multiply_pairs<kIndex + 1>, square_pairs<kIndex + 1>}...};
}
(std::make_index_sequence<kMaxColumnProducts>());

}  // namespace

void multiply_short(Limb* out, LimbSpan a, LimbSpan b) {
  kMethods[(b.size() - 1) / 2][a.data() == b.data() && a.size() == b.size() ? 1 : 0](out, a, b);
}

}  // namespace bc
