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
    const char* at = text.data();
    const char* const end = at + text.size();
    const auto take_digits = [&] {
      for (std::uint64_t digit = 0; at != end && (digit = *at - '0') < 10; ++at)
        mantissa = mantissa * 10 + digit;
    };
    take_digits();
    if (at != end && *at == '.') ++at;
    const std::size_t scale = end - at;
    take_digits();
    if (at == end) return out.set_word(mantissa, scale);
  }
  out = parse_any_literal(text, base, origin);
}

}  // namespace bc
