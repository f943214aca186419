// Euclid's algorithm in less than quadratic time. The first steps depend only on the leading limbs, so they
// are found from those, by recursion or in words (Lehmer's method), and applied to the rest at once.
//
// As in Möller's half-gcd, a step takes a multiple of one number from the other but leaves both above a
// floor. Then no step ever has to be taken back. B is the limb base.
#include <algorithm>
#include <array>
#include <numeric>

#include "mathlib/discrete/integers.h"
#include "mathlib/discrete/whole.h"
#include "number/error.h"
#include "number/interrupt.h"
#include "number/limb_span.h"

namespace bc::mathlib {
namespace {

// Fewer leading limbs than this are not worth a recursion.
constexpr std::size_t kHalvingLimbs = 24;

using Pair = std::array<Natural, 2>;

// A run of steps, as the matrix that takes the pair after them to the pair before. Its determinant is 1, and
// no entry is above the larger number before divided by the smaller one after.
using Steps = std::array<Pair, 2>;
using WordSteps = std::array<std::array<std::int64_t, 2>, 2>;

std::size_t longer_size(const Pair& pair) {
  return std::max(pair[0].size(), pair[1].size());
}

// Multiplies the pair, as a row, by a matrix with entries below B in size. Neither result is negative.
void multiply_row(Pair& pair, const WordSteps& by) {
  // A multiple of B that keeps each sum positive, so that dividing it rounds down.
  constexpr std::int64_t kBias = std::int64_t{2} * kLimbBase;
  const std::size_t size = longer_size(pair) + 2;
  for (Natural& x : pair) {
    const std::size_t used = x.size();
    x.resize(size);
    write_zeros(x.data() + used, size - used);
  }
  const std::array<Limb*, 2> limbs = {pair[0].data(), pair[1].data()};
  std::array<std::uint64_t, 2> carries = {kBias, kBias};
  for (std::size_t i = 0; i < size; ++i) {
    const std::int64_t x = limbs[0][i], y = limbs[1][i];
    for (std::size_t k = 0; k < 2; ++k) {
      const std::uint64_t sum = x * by[0][k] + y * by[1][k] + kBias * (kLimbBase - 1) + carries[k];
      limbs[k][i] = static_cast<Limb>(sum % kLimbBase);
      carries[k] = sum / kLimbBase;
    }
  }
  for (Natural& x : pair) x.trim();
}

// The steps that leave both words at or above the floor.
WordSteps reduce_words(std::uint64_t u, std::uint64_t v, std::uint64_t floor) {
  WordSteps steps = {{{1, 0}, {0, 1}}};
  if (std::min(u, v) < floor) return steps;
  const auto step = [&](std::uint64_t& x, std::uint64_t y, std::size_t index) {
    const std::uint64_t quotient = (x - floor) / y;
    x -= quotient * y;
    for (auto& row : steps) row[1 - index] += static_cast<std::int64_t>(quotient) * row[index];
    return quotient != 0;
  };
  step(u, v, 0);
  while (step(v, u, 1) && step(u, v, 0)) {
  }
  return steps;
}

// Takes steps on a pair whose numbers are at least B^floor and stay so. Each way of stepping returns false if
// it finds none to take.
class Reduction {
 public:
  // The steps are appended to `record`, unless that is null.
  Reduction(Pair& pair, std::size_t floor, Steps* record) : pair_(pair), floor_(floor), record_(record) {}

  bool advance() {
    poll_interrupt();
    const std::size_t size = longer_size(pair_);
    // Leading limbs lose half their length. With a floor halfway up that makes two recursions at half the
    // size; with none, a third of the limbs is the quickest share.
    const std::size_t leading = std::min(2 * (size - floor_), std::max(floor_, size / 3));
    return (leading >= kHalvingLimbs ? step_by_limbs(size - leading) : step_by_words(size)) ||
           step_by_division();
  }

 private:
  // The leading limbs stay at least B^half while the entries are below B^(half - 1). So the low limbs cannot
  // take a number under B^(dropped + half - 1), which is at least B^floor.
  bool step_by_limbs(std::size_t dropped) {
    const std::size_t digits = dropped * kLimbDigits;
    Pair top = {shift_down(pair_[0], digits), shift_down(pair_[1], digits)};
    const std::size_t half = longer_size(top) / 2 + 1;
    if (std::min(top[0].size(), top[1].size()) <= half) return false;
    Steps steps = {Pair{Natural(1), Natural()}, Pair{Natural(), Natural(1)}};
    Reduction inner(top, half, &steps);
    if (!inner.advance()) return false;
    while (inner.advance()) {
    }
    const Pair low = {low_digits(pair_[0], digits), low_digits(pair_[1], digits)};
    for (std::size_t i = 0; i < 2; ++i) {
      pair_[i] = shift_up(top[i], digits);
      pair_[i] += steps[1 - i][1 - i] * low[i];
      pair_[i] -= steps[i][1 - i] * low[1 - i];
    }
    if (record_ != nullptr) append(steps);
    return true;
  }

  // The leading words are below B^2 and stay above B, so the entries are below B, and the digits left out
  // are worth less than B units of those words.
  bool step_by_words(std::size_t size) {
    const auto limb = [size](const Natural& x, std::size_t depth) -> std::uint64_t {
      return size - depth <= x.size() ? x.data()[size - depth - 1] : 0;
    };
    const std::uint64_t top = std::max(limb(pair_[0], 0), limb(pair_[1], 0));
    const Limb unit = *std::ranges::upper_bound(kLimbPowersOfTen, top);
    const std::uint64_t padding = kLimbBase / unit;
    const auto leading = [&](const Natural& x) {
      return (limb(x, 0) * kLimbBase + limb(x, 1)) * padding + limb(x, 2) / unit;
    };
    // B^floor in units of the leading words, rounded up.
    const std::size_t room = size - floor_;
    const std::uint64_t least = room > 2 ? 1 : padding * (room == 1 ? kLimbBase : 1);
    const WordSteps steps = reduce_words(leading(pair_[0]), leading(pair_[1]), least + kLimbBase);
    if (steps[0][1] == 0 && steps[1][0] == 0) return false;
    multiply_row(pair_, {{{steps[1][1], -steps[1][0]}, {-steps[0][1], steps[0][0]}}});
    if (record_ == nullptr) return true;
    for (Pair& row : *record_) multiply_row(row, steps);
    return true;
  }

  bool step_by_division() {
    const std::size_t larger = pair_[0] < pair_[1] ? 1 : 0;
    const Natural& divisor = pair_[1 - larger];
    Division division = divide(pair_[larger], divisor);
    if (division.remainder.size() <= floor_) {
      division.quotient -= Natural(1);
      if (division.quotient.is_zero()) return false;
      division.remainder += divisor;
    }
    pair_[larger] = std::move(division.remainder);
    if (record_ == nullptr) return true;
    for (Pair& row : *record_) row[1 - larger] += division.quotient * row[larger];
    return true;
  }

  void append(const Steps& steps) {
    for (Pair& row : *record_) {
      row = {row[0] * steps[0][0] + row[1] * steps[1][0], row[0] * steps[0][1] + row[1] * steps[1][1]};
    }
  }

  Pair& pair_;
  std::size_t floor_;
  Steps* record_;
};

// The binary method takes a step for each bit, so one division first evens out the lengths.
std::uint64_t word_gcd(std::uint64_t a, std::uint64_t b) {
  if (a < b) std::swap(a, b);
  return b == 0 ? a : std::gcd(a % b, b);
}

Natural long_gcd(const Natural& a, const Natural& b) {
  Pair pair = {a, b};
  if (a.is_zero() || b.is_zero()) return std::move(pair[a.is_zero() ? 1 : 0]);
  // With a floor of 1, the steps run out when the two are equal.
  Reduction reduction(pair, 0, nullptr);
  while (true) {
    const auto x = pair[0].to_uint64(), y = pair[1].to_uint64();
    if (x && y) return Natural(word_gcd(*x, *y));
    if (!reduction.advance()) return std::move(pair[0]);
  }
}

}  // namespace

Value greatest_common_divisor(const Value& a, const Value& b) {
  const auto x = whole_word(a), y = whole_word(b);
  return x && y ? to_value(word_gcd(*x, *y)) : to_value(long_gcd(whole_part(a), whole_part(b)));
}

Value least_common_multiple(const Value& a, const Value& b) {
  if (const auto x = whole_word(a), y = whole_word(b); x && y) {
    return *x == 0 ? Value() : to_value(Uint128{*x / word_gcd(*x, *y)} * *y);
  }
  const Natural x = whole_part(a), y = whole_part(b);
  if (x.is_zero() || y.is_zero()) return {};
  const Natural part = std::min(x, y) / long_gcd(x, y);
  const Natural& larger = std::max(x, y);
  require_digits_fit(part.log10() + larger.log10());
  return to_value(part * larger);
}

}  // namespace bc::mathlib
