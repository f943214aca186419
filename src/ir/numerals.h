// The numbers in a program, whose values depend on the base in force when they run.
#pragma once

#include <array>
#include <string_view>

#include "dialect/configuration.h"
#include "ir/instruction.h"
#include "number/value/literal.h"
#include "syntax/ast.h"

namespace bc::ir {

inline void read_numeral(Value& out, std::string_view spelling, unsigned base,
                         const Configuration& configuration) {
  parse_literal(out, spelling, base, LiteralOrigin::Program,
                configuration.clamps_digits ? DigitRule::Clamp : DigitRule::FaceValue);
}

// Decimal digits with perhaps a point, few enough for the operands of a ShortNumber.
struct ShortDecimal {
  // The mantissa has 56 bits.
  static constexpr std::size_t kLongest = 16;

  std::uint64_t mantissa;
  unsigned places;

  static bool can_spell(const syntax::Number& number) { return number.is_plain && number.length <= kLongest; }
  // Whether the value fits, leaving its sign aside.
  static bool holds(const Value& value) {
    constexpr std::int64_t kLimit = 1'000'000'000'000'000;
    return value.is_word() && value.word() > -kLimit && value.word() < kLimit;
  }
  static ShortDecimal from(std::string_view spelling) {
    ShortDecimal number{0, 0};
    for (const char& c : spelling) {
      if (c == '.') [[unlikely]] {
        number.places = &spelling.back() - &c;
      } else {
        number.mantissa = number.mantissa * 10 + (c & 0xF);
      }
    }
    return number;
  }

  static ShortDecimal in(const Instruction& number) {
    return {std::uint64_t{number.b >> 8} << 32 | number.c, number.b & 0xFF};
  }
  std::uint32_t high_operand() const { return static_cast<std::uint32_t>(mantissa >> 32) << 8 | places; }
  std::uint32_t low_operand() const { return static_cast<std::uint32_t>(mantissa); }
};

// The digits of a ShortNumber, without the leading zeros, which change its value in no base.
class ShortSpelling {
 public:
  explicit ShortSpelling(const Instruction& instruction) {
    const ShortDecimal number = ShortDecimal::in(instruction);
    std::uint64_t rest = number.mantissa;
    for (unsigned written = 0; rest != 0 || written < number.places || written == 0; rest /= 10) {
      characters_[--first_] = static_cast<char>('0' + rest % 10);
      if (++written == number.places) characters_[--first_] = '.';
    }
  }
  std::string_view text() const { return {&characters_[first_], characters_.size() - first_}; }

 private:
  std::array<char, ShortDecimal::kLongest> characters_{};
  std::size_t first_ = ShortDecimal::kLongest;
};

}  // namespace bc::ir
