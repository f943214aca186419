// From the text of a number to its value.
#pragma once

#include <string_view>

#include "number/value/value.h"

namespace bc {

// GNU bc treats a digit too large for the base differently in the two.
enum class LiteralOrigin { Program, Data };

// The text holds digits 0-9 and A-Z, perhaps a point, backslash-newlines, and an exponent such as e-3.
// An exponent in a base other than ten throws MathError.
Value parse_any_literal(std::string_view text, unsigned base, LiteralOrigin origin);

inline void parse_literal(Value& out, std::string_view text, unsigned base,
                          LiteralOrigin origin = LiteralOrigin::Program) {
  // This many decimal digits always fit a word.
  constexpr std::size_t kShortText = 18;
  if (base == 10 && text.size() <= kShortText) {
    std::int64_t mantissa = 0;
    std::size_t scale = 0;
    std::size_t at = 0;
    for (; at < text.size(); ++at) {
      if (const unsigned digit = text[at] - '0'; digit < 10) {
        mantissa = mantissa * 10 + digit;
      } else if (text[at] == '.') {
        scale = text.size() - at - 1;
      } else {
        break;
      }
    }
    if (at == text.size()) return out.set_word(mantissa, scale);
  }
  out = parse_any_literal(text, base, origin);
}

}  // namespace bc
