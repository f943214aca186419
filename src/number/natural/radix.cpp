// Change of base by divide and conquer: a number is two halves joined by a power of the base.
#include "number/natural/radix.h"

#include <bit>
#include <cmath>
#include <deque>
#include <utility>

#include "number/error.h"
#include "number/interrupt.h"
#include "number/natural/prepared_divisor.h"
#include "number/thread_pool.h"

namespace bc {
namespace {

using Digits = std::span<std::uint32_t>;

// Pieces of up to about this many decimal digits are converted a word at a time.
constexpr double kLeafDigits = 200;
// Below the top levels, whose products have threads of their own, the pieces are shared among threads.
constexpr std::size_t kTopLevels = 3;
// Converting this many limbs takes several times as long as starting a thread.
constexpr std::size_t kLimbsPerThread = 2000;

// The powers that halve a run of digits, level by level, down to leaves.
class PowerTree {
 public:
  PowerTree(std::uint64_t base, std::size_t digit_count)
      : base_(base), leaf_length_(digit_count), word_(base) {
    for (; word_ <= UINT64_MAX / base; word_ *= base) ++word_length_;
    const double longest = kLeafDigits / std::log10(static_cast<double>(base));
    std::size_t levels = 0;
    for (; static_cast<double>(leaf_length_) > longest; ++levels) leaf_length_ = (leaf_length_ + 1) / 2;
    for (std::size_t level = 0; level < levels; ++level) {
      powers_.push_back(level == 0 ? power(Natural(base), leaf_length_) : powers_.back() * powers_.back());
    }
  }

  // A piece of level k has up to length(k) digits, and splits at splitter(k) into two of level k - 1.
  std::size_t levels() const { return powers_.size(); }
  std::size_t length(std::size_t level) const { return leaf_length_ << level; }
  LimbSpan splitter(std::size_t level) const { return powers_[level - 1].limbs(); }
  // The level whose pieces are shared out, and how many threads they are worth.
  std::size_t shared_level() const { return levels() - std::min(levels(), kTopLevels); }
  std::size_t threads() const {
    return powers_.empty()
               ? 1
               : std::min(2 * powers_.back().size() / kLimbsPerThread, std::size_t{1} << kTopLevels);
  }

  // The digits of piece `index` of a level, counting from the least significant.
  template <class Span>
  Span piece(Span digits, std::size_t level, std::size_t index) const {
    const std::size_t end = digits.size() - std::min(digits.size(), index * length(level));
    return digits.first(end).last(std::min(end, length(level)));
  }

  // The digits are zero beforehand.
  void write_leaf(Natural value, Digits digits) const {
    const int bits = std::has_single_bit(base_) ? std::countr_zero(base_) : 0;
    for (std::size_t end = digits.size(); !value.is_zero(); end -= word_length_) {
      std::uint64_t word = value.divide_by(word_);
      for (std::size_t i = end; word != 0;) {
        const std::uint64_t rest = bits != 0 ? word >> bits : word / base_;
        digits[--i] = static_cast<std::uint32_t>(word - rest * base_);
        word = rest;
      }
    }
  }

  Natural read_leaf(std::span<const std::uint32_t> digits) const {
    Natural value;
    while (!digits.empty()) {
      const std::size_t count = (digits.size() - 1) % word_length_ + 1;
      Uint128 word = 0;
      for (const std::uint32_t digit : digits.first(count)) word = word * base_ + digit;
      value.multiply_by(word_);
      value += Natural(word);
      digits = digits.subspan(count);
    }
    return value;
  }

 private:
  std::uint64_t base_;
  std::size_t leaf_length_;
  // The largest power of the base in 64 bits.
  std::uint64_t word_;
  std::size_t word_length_ = 1;
  std::vector<Natural> powers_;
};

void write_piece(const PowerTree& tree, const std::deque<PreparedDivisor>& divisors, std::size_t level,
                 Natural value, Digits digits) {
  if (level == 0 || value.is_zero()) return tree.write_leaf(std::move(value), digits);
  poll_interrupt();
  Division halves = divisors[level - 1].divide(value.limbs());
  write_piece(tree, divisors, level - 1, std::move(halves.remainder), tree.piece(digits, level - 1, 0));
  write_piece(tree, divisors, level - 1, std::move(halves.quotient), tree.piece(digits, level - 1, 1));
}

// Clearing gigabytes takes long enough to need polling.
std::vector<std::uint32_t> make_zeros(std::size_t count) {
  constexpr std::size_t kDigitsPerPoll = std::size_t{1} << 20;
  std::vector<std::uint32_t> zeros;
  zeros.reserve(count);
  while (zeros.size() < count) {
    poll_interrupt();
    zeros.resize(std::min(count, zeros.size() + kDigitsPerPoll));
  }
  return zeros;
}

// Exactly `count` digits, which are enough.
std::vector<std::uint32_t> write_digits(Natural value, std::uint64_t base, std::size_t count) {
  const PowerTree tree(base, count);
  const auto uses = [&](std::size_t level) { return std::size_t{1} << (tree.levels() - level); };
  std::vector<Natural> pieces;
  pieces.push_back(std::move(value));
  for (std::size_t level = tree.levels(); level > tree.shared_level(); --level) {
    const PreparedDivisor divisor(tree.splitter(level), tree.splitter(level).size() + 1, uses(level));
    pieces.resize(2 * uses(level));
    for (std::size_t i = uses(level); i-- > 0;) {
      Division halves = divisor.divide(std::exchange(pieces[i], {}).limbs());
      pieces[2 * i] = std::move(halves.remainder);
      pieces[2 * i + 1] = std::move(halves.quotient);
    }
  }
  std::deque<PreparedDivisor> divisors;
  for (std::size_t level = 1; level <= tree.shared_level(); ++level) {
    divisors.emplace_back(tree.splitter(level), tree.splitter(level).size() + 1, uses(level));
  }
  std::vector<std::uint32_t> digits = make_zeros(count);
  ThreadPool(tree.threads()).run(pieces.size(), [&](std::size_t i) {
    write_piece(tree, divisors, tree.shared_level(), std::move(pieces[i]),
                tree.piece(Digits(digits), tree.shared_level(), i));
  });
  return digits;
}

Natural read_piece(const PowerTree& tree, const std::vector<PreparedMultiplier>& factors, std::size_t level,
                   std::span<const std::uint32_t> digits) {
  if (level == 0 || digits.empty()) return tree.read_leaf(digits);
  poll_interrupt();
  Natural value = factors[level - 1].product(
      read_piece(tree, factors, level - 1, tree.piece(digits, level - 1, 1)).limbs());
  value += read_piece(tree, factors, level - 1, tree.piece(digits, level - 1, 0));
  return value;
}

}  // namespace

std::vector<std::uint32_t> to_radix(const Natural& value, std::uint64_t base) {
  if (value.is_zero()) return {};
  // The ratio of the logarithms is below 2^33 and within 1e-3, so the count is right or, rarely, one too
  // many.
  const auto count =
      static_cast<std::size_t>(value.log10() / std::log10(static_cast<double>(base)) + 1e-3) + 1;
  std::vector<std::uint32_t> digits = write_digits(value, base, count);
  if (digits.front() == 0) digits.erase(digits.begin());
  return digits;
}

Natural from_radix(std::span<const std::uint32_t> digits, std::uint64_t base) {
  while (!digits.empty() && digits.front() == 0) digits = digits.subspan(1);
  require_digits_fit((static_cast<double>(digits.size()) - 1) * std::log10(static_cast<double>(base)));
  const PowerTree tree(base, digits.size());
  if (tree.levels() == 0) return tree.read_leaf(digits);
  std::vector<PreparedMultiplier> factors;
  for (std::size_t level = 1; level <= tree.levels(); ++level) {
    factors.emplace_back(tree.splitter(level));
    if (level <= tree.shared_level()) factors.back().prepare_products(tree.splitter(level).size());
  }
  std::vector<Natural> pieces(std::size_t{1} << (tree.levels() - tree.shared_level()));
  ThreadPool(tree.threads()).run(pieces.size(), [&](std::size_t i) {
    pieces[i] = read_piece(tree, factors, tree.shared_level(), tree.piece(digits, tree.shared_level(), i));
  });
  for (std::size_t level = tree.shared_level(); level < tree.levels(); ++level) {
    for (std::size_t i = 0; i < pieces.size() / 2; ++i) {
      pieces[i] = factors[level].product(pieces[2 * i + 1].limbs()) + pieces[2 * i];
    }
    pieces.resize(pieces.size() / 2);
  }
  return std::move(pieces.front());
}

std::vector<std::uint32_t> fraction_to_radix(const Natural& fraction, std::size_t scale, std::uint64_t base) {
  // The count wanted is this ratio rounded up. Its floor is no more than that, and the loop makes up the
  // rest.
  auto count = static_cast<std::size_t>(static_cast<double>(scale) / std::log10(static_cast<double>(base)));
  Natural unit = power(Natural(base), count);
  for (; unit.digit_count() <= scale; ++count) unit.multiply_by(base);
  return write_digits(multiply_shifted_down(fraction, unit, scale), base, count);
}

Natural fraction_from_radix(std::span<const std::uint32_t> digits, std::uint64_t base) {
  const std::size_t places = digits.size();
  require_digits_fit(static_cast<double>(places));
  return shift_up(from_radix(digits, base), places) / power(Natural(base), places);
}

}  // namespace bc
