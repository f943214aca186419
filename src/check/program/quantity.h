// What --check can say of the value of an expression.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "syntax/ast.h"

namespace bc::check {

// Each value that is not known has an arbitrary number as its stand-in, and arithmetic is done on those. So
// two expressions that must be equal get the same number, as `scale` does before `scale+=n` and after
// `scale-=n`.
struct Quantity {
  std::int64_t number = 0;
  // The number is the value itself.
  bool is_constant = false;
  // It was worked out from a setting, as a saved copy is.
  bool is_from_setting = false;

  static Quantity constant(std::int64_t value) { return {value, true}; }
  // Equal arguments give equal stand-ins.
  static Quantity unknown(std::uint64_t tag, std::uint64_t first = 0, std::uint64_t second = 0) {
    // Odd constants with well-mixed bits, from the SplitMix64 generator.
    std::uint64_t hash = tag;
    for (const std::uint64_t part : {first, second, std::uint64_t{0}}) {
      hash = (hash + 0x9E3779B97F4A7C15) * 0xBF58476D1CE4E5B9;
      hash ^= (hash >> 31) ^ part;
    }
    // Every number up to 16 divides a stand-in, so that `scale/=2` undoes `scale*=2`.
    constexpr std::int64_t kCommonMultiple = 720720;
    return {static_cast<std::int64_t>((hash >> 28) + 1) * kCommonMultiple};
  }
};

// As a condition, it holds just where this one does not. The opposite of that is this one again.
inline Quantity opposite(Quantity condition) {
  if (condition.is_constant) return Quantity::constant(condition.number == 0 ? 1 : 0);
  condition.number = ~condition.number;
  return condition;
}

// One condition has one stand-in, whether it is written x>5, 5<x or !(x<=5); and x!=0 has that of x.
inline Quantity compare(syntax::Relation relation, Quantity left, Quantity right) {
  using enum syntax::Relation;
  // Clear of the other tags.
  enum Tag { kLess = 2000, kUnequal };
  if (relation == Greater || relation == LessEqual) std::swap(left, right);
  Quantity result = Quantity::unknown(kLess, left.number, right.number);
  if (relation == Equal || relation == NotEqual) {
    const auto [low, high] = std::minmax(left.number, right.number);
    result = low == 0 && high != 0 ? Quantity{high} : Quantity::unknown(kUnequal, low, high);
  }
  result.is_from_setting = left.is_from_setting || right.is_from_setting;
  return relation == Less || relation == Greater || relation == NotEqual ? result : opposite(result);
}

inline Quantity calculate(syntax::Arithmetic op, Quantity left, Quantity right) {
  using syntax::Arithmetic;
  Quantity result{0, left.is_constant && right.is_constant, left.is_from_setting || right.is_from_setting};
  bool is_exact = false;
  if (op == Arithmetic::Add) {
    is_exact = !__builtin_add_overflow(left.number, right.number, &result.number);
  } else if (op == Arithmetic::Subtract) {
    is_exact = !__builtin_sub_overflow(left.number, right.number, &result.number);
  } else if (op == Arithmetic::Multiply && (left.is_constant || right.is_constant)) {
    is_exact = !__builtin_mul_overflow(left.number, right.number, &result.number);
  } else if (op == Arithmetic::Divide && right.is_constant && right.number > 0) {
    is_exact = left.number % right.number == 0;
    result.number = left.number / right.number;
  }
  return is_exact ? result : Quantity::unknown(static_cast<unsigned>(op), left.number, right.number);
}

}  // namespace bc::check
