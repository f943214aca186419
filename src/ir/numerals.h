// The numbers in a program, whose values depend on the base in force when they run.
#pragma once

#include <array>
#include <string_view>

#include "dialect/configuration.h"
#include "ir/instruction.h"
#include "number/value/literal.h"

namespace bc::ir {

inline void read_numeral(Value& out, std::string_view spelling, unsigned base,
                         const Configuration& configuration) {
  parse_literal(out, spelling, base, LiteralOrigin::Program,
                configuration.clamps_digits ? DigitRule::Clamp : DigitRule::FaceValue);
}

// The digits of a ShortNumber, without the leading zeros, which change its value in no base.
class ShortSpelling {
 public:
  explicit ShortSpelling(const Instruction& number) {
    std::int64_t rest = number.mantissa();
    for (unsigned written = 0; rest != 0 || written < number.places() || written == 0; rest /= 10) {
      characters_[--first_] = static_cast<char>('0' + rest % 10);
      if (++written == number.places()) characters_[--first_] = '.';
    }
  }
  std::string_view text() const { return {&characters_[first_], characters_.size() - first_}; }

 private:
  std::array<char, Instruction::kLongestShortNumber> characters_{};
  std::size_t first_ = Instruction::kLongestShortNumber;
};

}  // namespace bc::ir
