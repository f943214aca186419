// From the text of a number to its value.
#pragma once

#include <string_view>

#include "number/value/value.h"

namespace bc {

// Whether a number is written in the program or given to read(). GNU bc treats a digit that is too large for
// the base differently in the two.
enum class LiteralOrigin { Program, Data };

// What a digit too large for the base counts as: the largest digit of the base, or itself.
enum class DigitRule { Clamp, FaceValue };

// The text holds digits 0-9 and A-Z, perhaps a point, and an exponent such as e-3; or else 0x, 0o or 0b and
// digits of that base in either case. Backslash-newlines and the blanks after them are skipped.
// Throws MathError for an exponent in a base other than ten, and for a wrong digit after a prefix.
Value parse_any_literal(std::string_view text, unsigned base, LiteralOrigin origin,
                        DigitRule rule = DigitRule::Clamp);

// Where the text has a digit for which the DigitRule matters, or npos.
std::size_t find_large_digit(std::string_view text, unsigned base);

// Reads decimal digits with perhaps a point, and returns their end. With more than kWordLiteralLength
// characters, `mantissa` may overflow.
inline constexpr std::size_t kWordLiteralLength = 18;
inline const char* scan_decimal(const char* at, const char* end, std::uint64_t& mantissa, unsigned& scale) {
  const auto take_digits = [&] {
    for (std::uint64_t digit = 0; at != end && (digit = *at - '0') < 10; ++at)
      mantissa = mantissa * 10 + digit;
  };
  mantissa = 0;
  take_digits();
  if (at != end && *at == '.') ++at;
  const char* const fraction = at;
  take_digits();
  scale = static_cast<unsigned>(at - fraction);
  return at;
}

inline void parse_literal(Value& out, std::string_view text, unsigned base,
                          LiteralOrigin origin = LiteralOrigin::Program, DigitRule rule = DigitRule::Clamp) {
  if (base == 10 && text.size() <= kWordLiteralLength) {
    const char* const end = text.data() + text.size();
    std::uint64_t mantissa = 0;
    unsigned scale = 0;
    if (scan_decimal(text.data(), end, mantissa, scale) == end) {
      return out.set_word(static_cast<std::int64_t>(mantissa), scale);
    }
  }
  out = parse_any_literal(text, base, origin, rule);
}

}  // namespace bc
