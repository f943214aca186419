// What --check can say of the value of an expression.
#pragma once

#include <cstdint>

#include "syntax/ast.h"

namespace bc::check {

// Each value that is not known has an arbitrary number as its stand-in, and arithmetic is done on those. So
// two quantities are equal where the expressions must be, as `scale` is before `scale+=n` and after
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
