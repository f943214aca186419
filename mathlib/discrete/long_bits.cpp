#include "mathlib/discrete/long_bits.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "mathlib/discrete/binary.h"
#include "number/error.h"
#include "number/value/decimal.h"

namespace bc::mathlib::long_bits {
namespace {

constexpr double kDigitsPerBit = 0.30102999566398120;

// No number has 2^64 bits, so all larger counts act alike.
std::uint64_t saturated(const Natural& count) {
  return count.to_uint64().value_or(~std::uint64_t{0});
}

// 2^bits divides 10^bits, so only that many digits matter.
Natural low_bits(const Natural& x, std::uint64_t bits) {
  if (bits < x.digit_count()) return low_digits(x, static_cast<std::size_t>(bits)) % power_of_two(bits);
  return compare_with_power_of_two(x, bits) < 0 ? x : x % power_of_two(bits);
}

// x / 2^bits, which is not zero, from the leading digits of both if those settle it.
std::optional<Natural> estimate_shift_right(const Natural& x, std::uint64_t bits) {
  // Below this the whole power takes a microsecond or two.
  constexpr std::size_t kShortestDigits = 1000;
  constexpr std::size_t kGuardDigits = 20;
  const std::size_t digits = x.digit_count();
  const auto dropped = static_cast<std::size_t>(static_cast<double>(bits) * kDigitsPerBit);
  // An estimate at over a quarter of the length saves nothing.
  if (digits < kShortestDigits || dropped < digits - digits / 4) return std::nullopt;
  // Both factors are truncated, so the true product is below that of their successors.
  const Natural top = shift_down(x, dropped - kGuardDigits);
  const Natural inverse =
      power(Decimal{Natural(2)}, -static_cast<std::int64_t>(bits), digits + kGuardDigits).magnitude;
  const std::size_t places = digits - dropped + 2 * kGuardDigits;
  const Natural product = top * inverse;
  Natural lower = shift_down(product, places);
  if (lower != shift_down(product + top + inverse + Natural(1), places)) return std::nullopt;
  return lower;
}

// The low `staying` bits move up by `rising`, and those above them come down to the bottom.
Natural exchange_parts(const Natural& x, const Natural& staying, const Natural& rising) {
  const Natural kept = truncate(x, staying + rising);
  return shift_left(truncate(kept, staying), rising) + shift_right(kept, staying);
}

}  // namespace

// The power is computed only when the logarithms are too close to tell.
std::strong_ordering compare_with_power_of_two(const Natural& x, std::uint64_t bits) {
  // Ten times the error of Natural::log10.
  constexpr double kTolerance = 1e-13;
  const double digits = static_cast<double>(bits) * kDigitsPerBit;
  const double excess = x.log10() - digits;
  if (std::abs(excess) <= kTolerance * (1 + digits)) return x <=> power_of_two(bits);
  return excess < 0 ? std::strong_ordering::less : std::strong_ordering::greater;
}

Natural bitwise_and(const Natural& a, const Natural& b) {
  if (a.size() < b.size()) return bitwise_and(b, a);
  std::vector<Word> words = to_words(b);
  // Converting a few more limbs is quicker than dividing them away.
  const bool is_much_longer = a.size() > b.size() + b.size() / 4 + 16;
  const std::vector<Word> others = is_much_longer ? to_words(low_bits(a, bit_length(words))) : to_words(a);
  words.resize(std::min(words.size(), others.size()));
  for (std::size_t i = 0; i < words.size(); ++i) words[i] &= others[i];
  return from_words(words);
}

Natural shift_left(const Natural& x, const Natural& count) {
  if (x.is_zero()) return {};
  const std::uint64_t bits = saturated(count);
  require_digits_fit(x.log10() + static_cast<double>(bits) * kDigitsPerBit);
  return x * power_of_two(bits);
}

Natural shift_right(const Natural& x, const Natural& count) {
  const std::uint64_t bits = saturated(count);
  if (compare_with_power_of_two(x, bits) < 0) return {};
  if (std::optional<Natural> estimate = estimate_shift_right(x, bits)) return std::move(*estimate);
  return x / power_of_two(bits);
}

Natural truncate(const Natural& x, const Natural& width) {
  return low_bits(x, saturated(width));
}

Natural invert(const Natural& x, const Natural& width) {
  return shift_left(Natural(1), width) - Natural(1) - truncate(x, width);
}

Natural reverse(const Natural& x, const Natural& width) {
  std::vector<Word> words = to_words(truncate(x, width));
  std::ranges::reverse(words);
  std::ranges::transform(words, words.begin(), reverse_word);
  const Natural reversed = from_words(words);
  const Natural filled(std::uint64_t{words.size()} * kWordBits);
  return width >= filled ? shift_left(reversed, width - filled) : shift_right(reversed, filled - width);
}

Natural rotate_left(const Natural& x, const Natural& count, const Natural& width) {
  if (width.is_zero()) return {};
  const Natural turn = count % width;
  return exchange_parts(x, width - turn, turn);
}

Natural rotate_right(const Natural& x, const Natural& count, const Natural& width) {
  if (width.is_zero()) return {};
  const Natural turn = count % width;
  return exchange_parts(x, turn, width - turn);
}

}  // namespace bc::mathlib::long_bits
