#include "mathlib/discrete/binary.h"

#include <algorithm>
#include <array>

#include "number/limb_span.h"
#include "number/natural/radix.h"
#include "number/value/wide.h"

namespace bc::mathlib {
namespace {

constexpr Word kTwoLimbs = Word{kLimbBase} * kLimbBase;
constexpr Word kHalfWordBase = Word{1} << 32;
// Up to these lengths a pass for each word beats halving. Passes that divide are the slower.
constexpr std::size_t kMaxMultipliedLimbs = 400;
constexpr std::size_t kMaxDividedWords = 32;

std::vector<Word> to_words_by_halving(const Natural& x) {
  const std::vector<std::uint32_t> halves = to_radix(x, kHalfWordBase);
  std::vector<Word> words((halves.size() + 1) / 2);
  for (std::size_t i = 0; i < halves.size(); ++i) {
    words[i / 2] |= Word{halves[halves.size() - 1 - i]} << (i % 2 * 32);
  }
  return words;
}

Natural from_words_by_halving(std::span<const Word> words) {
  std::vector<std::uint32_t> halves(2 * words.size());
  for (std::size_t i = 0; i < halves.size(); ++i) {
    halves[halves.size() - 1 - i] = static_cast<std::uint32_t>(words[i / 2] >> (i % 2 * 32));
  }
  return from_radix(halves, kHalfWordBase);
}

}  // namespace

std::vector<Word> to_words(const Natural& x) {
  if (x.size() > kMaxMultipliedLimbs) return to_words_by_halving(x);
  std::vector<Word> words((x.size() + 1) / 2);
  words.resize(write_words(words.data(), x));
  return words;
}

std::size_t write_words(Word* out, const Natural& x) {
  const LimbSpan limbs = x.limbs();
  std::size_t size = 0;
  if (limbs.size() % 2 != 0) out[size++] = limbs.back();
  for (std::size_t pair = limbs.size() / 2; pair-- > 0;) {
    Word carry = Word{limbs[2 * pair + 1]} * kLimbBase + limbs[2 * pair];
    for (Word& word : std::span(out, size)) {
      const Uint128 sum = Uint128{word} * kTwoLimbs + carry;
      word = wide::low(sum);
      carry = wide::high(sum);
    }
    if (carry != 0) out[size++] = carry;
  }
  return size;
}

Natural from_words(std::span<const Word> words) {
  if (words.size() > kMaxDividedWords) return from_words_by_halving(words);
  std::array<Word, kMaxDividedWords> rest;
  std::ranges::copy(words, rest.begin());
  Natural x;
  // A word holds under 2.25 limbs, and they are written in pairs.
  x.reserve(words.size() * 9 / 4 + 2);
  Limb* out = x.data();
  for (std::size_t size = words.size(); size != 0;) {
    Word pair = 0;
    for (std::size_t i = size; i-- > 0;) rest[i] = wide::divide_step(pair, rest[i], kTwoLimbs);
    *out++ = static_cast<Limb>(pair % kLimbBase);
    *out++ = static_cast<Limb>(pair / kLimbBase);
    while (size != 0 && rest[size - 1] == 0) --size;
  }
  x.resize(out - x.data());
  x.trim();
  return x;
}

Natural power_of_two(std::uint64_t bits) {
  if (bits < 2 * kWordBits) return Natural(Uint128{1} << static_cast<unsigned>(bits));
  const Natural root = power_of_two(bits / 2);
  Natural result = root * root;
  if (bits % 2 != 0) result.multiply_by(2);
  return result;
}

}  // namespace bc::mathlib
