#include "mathlib/discrete/bits.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <string>

#include "number/error.h"
#include "number/radix.h"

namespace bc::mathlib {
namespace {

constexpr double kDigitsPerBit = 0.30102999566398120;
constexpr std::uint64_t kWordBase = std::uint64_t{1} << 32;

Natural power_of_two(std::uint64_t bits) {
  return bits < 128 ? Natural(Uint128{1} << bits) : power(Natural(2), bits);
}

std::uint64_t bits_in(std::uint64_t bytes) {
  require_digits_fit(static_cast<double>(bytes) * 8 * kDigitsPerBit);
  return bytes * 8;
}

// Whether x < 2^bits. The power is computed only when the logarithms are too close to tell.
bool fits(const Natural& x, double bits) {
  const double excess = x.log10() - bits * kDigitsPerBit;
  return std::abs(excess) > 0.1 ? excess < 0 : x < power_of_two(static_cast<std::uint64_t>(bits));
}

template <typename Operation>
Natural bitwise(const Natural& a, const Natural& b, Operation operation) {
  const auto x = a.to_uint64();
  const auto y = b.to_uint64();
  if (x && y) return Natural(operation(*x, *y));
  std::vector<std::uint32_t> words = to_radix(std::max(a, b), kWordBase);
  std::vector<std::uint32_t> fewer = to_radix(std::min(a, b), kWordBase);
  fewer.insert(fewer.begin(), words.size() - fewer.size(), 0);
  std::ranges::transform(words, fewer, words.begin(), operation);
  return from_radix(words, kWordBase);
}

// What must fit in the bits below the sign.
Natural signed_size(const Decimal& x) {
  const Natural whole = x.whole_part();
  return x.negative && !whole.is_zero() ? whole - Natural(1) : whole;
}

Natural rotate(const Natural& x, const Natural& count, std::uint64_t bytes, bool leftward) {
  const std::uint64_t bits = bits_in(bytes);
  if (bits == 0) return {};
  const std::uint64_t turn = Natural(count).divide_by(bits);
  const std::uint64_t rising = leftward ? turn : bits - turn;
  const auto [top, bottom] = divide(low_bytes(x, bytes), power_of_two(bits - rising));
  return bottom * power_of_two(rising) + top;
}

}  // namespace

Natural bit_and(const Natural& a, const Natural& b) {
  return bitwise(a, b, std::bit_and());
}

Natural bit_or(const Natural& a, const Natural& b) {
  return bitwise(a, b, std::bit_or());
}

Natural bit_xor(const Natural& a, const Natural& b) {
  return bitwise(a, b, std::bit_xor());
}

Natural shift_bits_left(const Natural& x, const Natural& count) {
  if (x.is_zero()) return {};
  const std::uint64_t bits = count.to_uint64().value_or(~std::uint64_t{0});
  require_digits_fit(x.log10() + static_cast<double>(bits) * kDigitsPerBit);
  return x * power_of_two(bits);
}

Natural shift_bits_right(const Natural& x, const Natural& count) {
  const std::uint64_t bits = count.to_uint64().value_or(~std::uint64_t{0});
  return fits(x, static_cast<double>(bits)) ? Natural() : x / power_of_two(bits);
}

Natural low_bytes(const Natural& x, std::uint64_t bytes) {
  return fits(x, 8 * static_cast<double>(bytes)) ? x : x % power_of_two(8 * bytes);
}

Natural invert_bits(const Natural& x, std::uint64_t bytes) {
  return power_of_two(bits_in(bytes)) - Natural(1) - low_bytes(x, bytes);
}

Natural reverse_bits(const Natural& x, std::uint64_t bytes) {
  const std::uint64_t bits = bits_in(bytes);
  const Natural kept = low_bytes(x, bytes);
  if (kept.is_zero()) return {};
  std::vector<std::uint32_t> digits = to_radix(kept, 256);
  std::ranges::reverse(digits);
  for (std::uint32_t& byte : digits) {
    std::uint32_t mirrored = 0;
    for (int bit = 0; bit < 8; ++bit) mirrored = mirrored << 1 | (byte >> bit & 1);
    byte = mirrored;
  }
  return from_radix(digits, 256) * power_of_two(bits - 8 * digits.size());
}

Natural rotate_left(const Natural& x, const Natural& count, std::uint64_t bytes) {
  return rotate(x, count, bytes, true);
}

Natural rotate_right(const Natural& x, const Natural& count, std::uint64_t bytes) {
  return rotate(x, count, bytes, false);
}

std::uint64_t unsigned_bytes(const Natural& x) {
  std::uint64_t bytes = 1;
  while (!fits(x, 8 * static_cast<double>(bytes))) bytes *= 2;
  return bytes;
}

std::uint64_t signed_bytes(const Decimal& x) {
  const Natural size = signed_size(x);
  return unsigned_bytes(size + size);
}

Natural twos_complement(const Decimal& x, std::uint64_t bytes) {
  Natural whole = x.whole_part();
  return x.negative && !whole.is_zero() ? invert_bits(signed_size(x), bytes) : whole;
}

std::vector<std::uint8_t> stored_bytes(const Decimal& x, bool is_signed, std::uint64_t bytes) {
  if (!x.is_whole()) throw MathError("Only a whole number can be shown as bytes");
  if (x.negative && !is_signed) throw MathError("A negative number cannot be shown as unsigned bytes");
  const auto bits = static_cast<double>(bits_in(bytes));
  if (bytes == 0 || !fits(signed_size(x), is_signed ? bits - 1 : bits)) {
    throw MathError("The number does not fit in " + std::to_string(bytes) +
                    (is_signed ? " signed" : " unsigned") + (bytes == 1 ? " byte" : " bytes"));
  }
  const std::vector<std::uint32_t> digits = to_radix(twos_complement(x, bytes), 256);
  std::vector<std::uint8_t> stored(bytes);
  std::ranges::copy_backward(digits, stored.end());
  return stored;
}

}  // namespace bc::mathlib
