// Each function tries machine words, and hands what is left to long_bits.
#include "mathlib/discrete/bits.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <string>

#include "mathlib/discrete/binary.h"
#include "mathlib/discrete/long_bits.h"
#include "mathlib/discrete/whole.h"
#include "number/error.h"
#include "number/natural/radix.h"

namespace bc::mathlib {
namespace {

// The bits in that many bytes if a word holds them, or else zero.
unsigned word_width(const Value& bytes) {
  const Word count = whole_word(bytes).value_or(0);
  return count <= sizeof(Word) ? static_cast<unsigned>(8 * count) : 0;
}

Natural long_width(const Value& bytes) {
  return whole_part(bytes) * Natural(8);
}

Word mask(unsigned width) {
  return ~Word{0} >> (kWordBits - width);
}

// The turn is from 0 to the width.
Word rotate_word_left(Word x, unsigned turn, unsigned width) {
  x &= mask(width);
  return (x << turn % kWordBits | x >> (width - turn) % kWordBits) & mask(width);
}

// a + b - times * (a & b), which is a | b for 1 and a ^ b for 2. Only as much is converted to binary as the
// shorter number has.
Value sum_less_shared_bits(const Value& a, const Value& b, unsigned times) {
  const Natural x = whole_part(a), y = whole_part(b);
  Natural sum = x + y;
  sum -= long_bits::bitwise_and(x, y) * Natural(times);
  return to_value(std::move(sum));
}

// Whether that many bits hold a number whose absolute value is `size`. A negative one may reach 2^bits.
bool fits(const Natural& size, bool negative, std::uint64_t bits) {
  const auto order = long_bits::compare_with_power_of_two(size, bits);
  return negative ? order <= 0 : order < 0;
}

Value bytes_for(const Value& x, bool is_signed) {
  const bool negative = is_signed && x.is_negative();
  const unsigned sign_bits = is_signed ? 1 : 0;
  if (const auto word = whole_word(x)) {
    const unsigned bits = std::bit_width(negative && *word != 0 ? *word - 1 : *word) + sign_bits;
    return Value(std::bit_ceil((bits + 7) / 8));
  }
  const Natural size = whole_part(x);
  // A digit takes more than three bits, so fewer bytes than this are too few.
  std::uint64_t bytes = std::bit_ceil(std::uint64_t{size.digit_count() - 1} * 3 / 8);
  while (!fits(size, negative, 8 * bytes - sign_bits)) bytes *= 2;
  return to_value(bytes);
}

}  // namespace

Value bit_and(const Value& a, const Value& b) {
  const LowWord x = low_word_of(a), y = low_word_of(b);
  if (x.is_all || y.is_all) return to_value(x.word & y.word);
  return to_value(long_bits::bitwise_and(whole_part(a), whole_part(b)));
}

Value bit_or(const Value& a, const Value& b) {
  const LowWord x = low_word_of(a), y = low_word_of(b);
  return x.is_all && y.is_all ? to_value(x.word | y.word) : sum_less_shared_bits(a, b, 1);
}

Value bit_xor(const Value& a, const Value& b) {
  const LowWord x = low_word_of(a), y = low_word_of(b);
  return x.is_all && y.is_all ? to_value(x.word ^ y.word) : sum_less_shared_bits(a, b, 2);
}

Value shift_bits_left(const Value& x, const Value& count) {
  const auto word = whole_word(x), bits = whole_word(count);
  if (word && bits && *bits <= kWordBits) return to_value(Uint128{*word} << static_cast<unsigned>(*bits));
  return to_value(long_bits::shift_left(whole_part(x), whole_part(count)));
}

Value shift_bits_right(const Value& x, const Value& count) {
  const auto word = whole_word(x), bits = whole_word(count);
  if (word && bits) return to_value(*bits < kWordBits ? *word >> *bits : 0);
  return to_value(long_bits::shift_right(whole_part(x), whole_part(count)));
}

Value low_bytes(const Value& x, const Value& bytes) {
  if (const unsigned width = word_width(bytes)) return to_value(low_word_of(x).word & mask(width));
  return to_value(long_bits::truncate(whole_part(x), long_width(bytes)));
}

Value invert_bits(const Value& x, const Value& bytes) {
  if (const unsigned width = word_width(bytes)) return to_value(~low_word_of(x).word & mask(width));
  return to_value(long_bits::invert(whole_part(x), long_width(bytes)));
}

Value reverse_bits(const Value& x, const Value& bytes) {
  if (const unsigned width = word_width(bytes)) {
    return to_value(reverse_word(low_word_of(x).word) >> (kWordBits - width));
  }
  return to_value(long_bits::reverse(whole_part(x), long_width(bytes)));
}

Value rotate_left(const Value& x, const Value& count, const Value& bytes) {
  const unsigned width = word_width(bytes);
  if (const auto turn = whole_word(count); turn && width != 0) {
    return to_value(rotate_word_left(low_word_of(x).word, *turn % width, width));
  }
  return to_value(long_bits::rotate_left(whole_part(x), whole_part(count), long_width(bytes)));
}

Value rotate_right(const Value& x, const Value& count, const Value& bytes) {
  const unsigned width = word_width(bytes);
  if (const auto turn = whole_word(count); turn && width != 0) {
    return to_value(rotate_word_left(low_word_of(x).word, width - *turn % width, width));
  }
  return to_value(long_bits::rotate_right(whole_part(x), whole_part(count), long_width(bytes)));
}

Value unsigned_bytes(const Value& x) {
  return bytes_for(x, false);
}

Value signed_bytes(const Value& x) {
  return bytes_for(x, true);
}

Value twos_complement(const Value& x, const Value& bytes) {
  const unsigned width = word_width(bytes);
  if (!x.is_negative()) return x.scale() == 0 ? x : to_value(whole_part(x));
  if (width != 0) return to_value(-low_word_of(x).word & mask(width));
  const Natural kept = long_bits::truncate(whole_part(x), long_width(bytes));
  return kept.is_zero() ? Value() : to_value(long_bits::shift_left(Natural(1), long_width(bytes)) - kept);
}

std::vector<std::uint8_t> stored_bytes(const Decimal& x, bool is_signed, std::uint64_t bytes) {
  if (!x.is_whole()) throw MathError("Only a whole number can be shown as bytes");
  if (x.negative && !is_signed) throw MathError("A negative number cannot be shown as unsigned bytes");
  constexpr double kDigitsPerByte = 2.40824;
  require_digits_fit(static_cast<double>(bytes) * kDigitsPerByte);
  const Natural size = x.whole_part();
  if (bytes == 0 || !fits(size, x.negative, 8 * bytes - (is_signed ? 1 : 0))) {
    throw MathError("The number does not fit in " + std::to_string(bytes) +
                    (is_signed ? " signed" : " unsigned") + (bytes == 1 ? " byte" : " bytes"));
  }
  // -x is x - 1 with every bit inverted.
  const std::vector<std::uint32_t> digits = to_radix(x.negative ? size - Natural(1) : size, 256);
  std::vector<std::uint8_t> stored(static_cast<std::size_t>(bytes));
  std::ranges::copy_backward(digits, stored.end());
  if (x.negative) std::ranges::transform(stored, stored.begin(), std::bit_not<std::uint8_t>());
  return stored;
}

}  // namespace bc::mathlib
