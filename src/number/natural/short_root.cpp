// The root is lead + d[0] / B + d[1] / B^2 + ..., where B is the limb base. Each digit is rounded to nearest
// and may be negative, so a slightly wrong one is made good by the next, and no carry is passed until the
// end.
#include "number/natural/short_root.h"

#include <cmath>

namespace bc {
namespace {

constexpr std::size_t kMaxRootLimbs = kMaxShortRadicandDigits / (2 * kLimbDigits);
// A digit is estimated with this many bits after the point, and an error of under 3 in the last.
constexpr int kFractionBits = 10;
// A digit is therefore below 0.504 B in size. A column has fewer products than the root has digits, and must
// fit a word.
static_assert((kMaxRootLimbs - 2) * 0.504 * 0.504 * kPairBase < 0x1p63);
// The columns that are never summed are worth less than this in the last remainder.
constexpr std::int64_t kMaxTail = std::int64_t{10} * kLimbBase;

// The root of a number in [10^34, 10^36), within 0.501.
std::uint64_t nearest_root(Uint128 square) {
  const double rough = std::sqrt(wide::to_double(static_cast<Int128>(square)));
  const auto root = static_cast<std::int64_t>(rough);
  // The rough root is out by under 2^9, so the excess is below 2^70.
  const auto excess = static_cast<std::int64_t>((static_cast<Int128>(square) - Int128{root} * root) >> 8);
  // The offset makes the conversion round down.
  constexpr std::int64_t kOffset = 1024;
  return root + static_cast<std::int64_t>(static_cast<double>(excess) * (128 / rough) + (kOffset + 0.5)) -
         kOffset;
}

// The sum of digits[i] * digits[j] over i + j = count - 1.
std::int64_t column_of_square(const std::int64_t* digits, std::size_t count) {
  std::int64_t sum = 0;
  // The newest digit comes last, so that the rest need not wait for it.
  for (std::size_t i = count / 2; i-- > 0;) sum += digits[i] * digits[count - 1 - i];
  return 2 * sum + (count % 2 != 0 ? digits[count / 2] * digits[count / 2] : 0);
}

// Finds the root of `a`, or one more than the root. `a` has 2 * size limbs, and the top one is at least 10^7.
// Returns the remainder, in units of B^(size - 2) and within kMaxTail.
std::int64_t find_digits(std::int64_t* digits, std::uint64_t& lead, LimbSpan a) {
  const std::size_t count = a.size() / 2 - 2;
  const Uint128 top = Uint128{limb_pair(a, 2 * count + 2)} * kPairBase + limb_pair(a, 2 * count);
  lead = nearest_root(top);
  const double inverse = 0x1p63 * (1 << kFractionBits) / static_cast<double>(static_cast<std::int64_t>(lead));
  const auto rest_factor = static_cast<std::int64_t>(inverse * kLimbBase);
  const auto column_factor = static_cast<std::int64_t>(inverse);
  // This wraps modulo 2^64 on the way, but its true value is at most 1.01 lead in size.
  std::uint64_t rest = wide::low(top) - lead * lead;
  for (std::size_t i = 0; i < count; ++i) {
    const std::int64_t column = a[2 * count - 1 - i] - column_of_square(digits, i);
    digits[i] = (wide::high_product(static_cast<std::int64_t>(rest), rest_factor) +
                 (1 << (kFractionBits - 1)) + wide::high_product(column, column_factor)) >>
                kFractionBits;
    rest = rest * kLimbBase + static_cast<std::uint64_t>(column) -
           static_cast<std::uint64_t>(digits[i]) * 2 * lead;
  }
  return static_cast<std::int64_t>(rest);
}

}  // namespace

Natural short_root(LimbSpan a, std::size_t digits) {
  // Pairs of zeros fill up the top limb, and the root's extra digits are dropped at the end.
  const std::size_t length = count_digits(a) + digits;
  const std::size_t size = std::max<std::size_t>((length + 2 * kLimbDigits - 1) / (2 * kLimbDigits), 2);
  const std::size_t extra = (2 * size * kLimbDigits - length) / 2;
  Limb padded[2 * kMaxRootLimbs + 1];
  shift_limbs(padded, a, static_cast<std::int64_t>(digits + 2 * extra));
  const LimbSpan radicand(padded, 2 * size);

  std::int64_t signed_digits[kMaxRootLimbs];
  std::uint64_t lead = 0;
  const std::int64_t rest = find_digits(signed_digits, lead, radicand);
  Natural root;
  root.resize(size - 2 + kWideLimbs);
  std::int64_t borrow = rest < -kMaxTail ? -1 : 0;
  for (std::size_t i = 0; i < size - 2; ++i) {
    const std::int64_t digit = signed_digits[size - 3 - i] + borrow;
    borrow = digit >> 63;
    root.data()[i] = static_cast<Limb>(digit + (borrow & kLimbBase));
  }
  root.resize(size - 2 + split_into_limbs(root.data() + size - 2, lead + static_cast<std::uint64_t>(borrow)));
  if (std::abs(rest) <= kMaxTail && compare_limbs((root * root).limbs(), radicand) > 0) root -= Natural(1);
  root.drop_digits(extra);
  return root;
}

}  // namespace bc
