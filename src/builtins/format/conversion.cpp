#include "builtins/format/conversion.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <string>
#include <string_view>

#include "builtins/format/decimal_text.h"
#include "mathlib/discrete/rounding.h"
#include "number/error.h"
#include "number/natural/radix.h"
#include "text/encoding.h"
#include "text/escapes.h"

namespace bc::builtins {
namespace {

using mathlib::Rounding;

// The text of a number's absolute value. It stays off the heap if the number is short.
class SizeText {
 public:
  // In base ten.
  SizeText(const Value& number, bool leading_zero) {
    if (!number.is_long()) {
      text_ = {write_short_size(number, leading_zero, end()), end()};
      return;
    }
    long_.reserve(number.length() + 2);
    write_size(*DecimalView(number), leading_zero, [&](std::string_view piece) { long_ += piece; });
    text_ = long_;
  }
  // For a whole number. `digits` holds one character for each digit of the base, which is a power of two.
  SizeText(const Value& whole, std::string_view digits) {
    if (whole.is_integer_word()) {
      const auto bits = static_cast<std::uint64_t>(whole.word());
      std::uint64_t size = whole.word() < 0 ? -bits : bits;
      char* first = end();
      do {
        *--first = digits[size & (digits.size() - 1)];
      } while ((size >>= std::countr_zero(digits.size())) != 0);
      text_ = {first, end()};
      return;
    }
    for (const std::uint32_t digit : to_radix(DecimalView(whole)->magnitude, digits.size()))
      long_ += digits[digit];
    text_ = long_;
  }
  SizeText(const SizeText&) = delete;
  SizeText& operator=(const SizeText&) = delete;

  std::string_view view() const { return text_; }

 private:
  char* end() { return short_.data() + short_.size(); }

  // A word in base two fits as well.
  std::array<char, kLongestShortText> short_;
  std::string long_;
  std::string_view text_;
};

// The parts of a converted number, in the order that they are written.
struct Field {
  bool is_negative = false;
  std::size_t leading_zeros = 0;
  std::string_view whole{};
  // With its point.
  std::string_view fraction{};
  std::size_t trailing_zeros = 0;
  std::string_view exponent{};
};

// Adds room for a converted value of that length, with its padding. Returns where the value goes.
[[gnu::always_inline]] inline char* add_padded(const Conversion& conversion, std::uint64_t length,
                                               std::size_t padding, Bytes& text) {
  if (text.size() + length + padding > kMaxDigits)
    throw RuntimeError("Result too large: a format can make at most 2147483647 bytes");
  char* const first = length + padding == 0 ? text.data() : &text.add(length + padding);
  std::fill_n(conversion.aligns_left ? first + length : first, padding, ' ');
  return conversion.aligns_left ? first : first + padding;
}

char* put(std::string_view part, char* at) {
  return std::copy(part.begin(), part.end(), at);
}

// Inlined, since each caller leaves several of the parts empty.
[[gnu::always_inline]] inline void append_field(const Conversion& conversion, const Field& field,
                                                bool may_pad_with_zeros, Bytes& text) {
  const char sign = field.is_negative ? '-' : conversion.plus_sign;
  const bool has_commas =
      conversion.groups_thousands && (conversion.letter == 'd' || conversion.letter == 'f');
  const std::size_t commas = has_commas && !field.whole.empty() ? (field.whole.size() - 1) / 3 : 0;
  const std::uint64_t length = std::uint64_t{sign != 0} + field.leading_zeros + field.whole.size() + commas +
                               field.fraction.size() + field.trailing_zeros + field.exponent.size();
  const std::size_t padding = conversion.width - std::min<std::uint64_t>(conversion.width, length);
  const bool has_zeros = conversion.pads_with_zeros && may_pad_with_zeros && !conversion.aligns_left;
  const std::size_t zeros = has_zeros ? padding : 0;

  char* at = add_padded(conversion, length + zeros, padding - zeros, text);
  if (sign != 0) *at++ = sign;
  at = std::fill_n(at, zeros + field.leading_zeros, '0');
  at = put(field.whole.substr(0, field.whole.size() - 3 * commas), at);
  for (std::size_t left = commas; left > 0; --left) {
    *at++ = ',';
    at = std::copy_n(field.whole.end() - 3 * left, 3, at);
  }
  at = put(field.fraction, at);
  at = std::fill_n(at, field.trailing_zeros, '0');
  put(field.exponent, at);
}

// The number has no more than `places` places.
void append_real(const Conversion& conversion, const Value& number, std::size_t places,
                 std::string_view exponent, Bytes& text) {
  const SizeText size(number, true);
  const std::size_t scale = number.scale();
  const std::size_t point = size.view().size() - (scale == 0 ? 0 : scale + 1);
  append_field(conversion,
               {.is_negative = number.is_negative(),
                .whole = size.view().substr(0, point),
                .fraction = scale == 0 && places > 0 ? "." : size.view().substr(point),
                .trailing_zeros = places - scale,
                .exponent = exponent},
               true, text);
}

void append_fixed(const Conversion& conversion, const Value& number, Bytes& text) {
  const std::size_t places = conversion.places();
  if (number.scale() <= places) return append_real(conversion, number, places, {}, text);
  append_real(conversion, mathlib::rounded(number, places, Rounding::HalfAway), places, {}, text);
}

[[gnu::noinline]] void append_scientific(const Conversion& conversion, const Value& number, Bytes& text) {
  const std::size_t places = conversion.places();
  const auto [mantissa, exponent] = to_scientific(number, 1, places);
  std::string suffix = exponent < 0 ? "e-" : "e+";
  suffix.append(std::abs(exponent) < 10 ? "0" : "").append(std::to_string(std::abs(exponent)));
  append_real(conversion, mantissa, places, suffix, text);
}

std::string_view digits_for(char letter) {
  switch (letter) {
    case 'b': return "01";
    case 'o': return "01234567";
    case 'x': return "0123456789abcdef";
    default: return "0123456789ABCDEF";
  }
}

// As in C, a precision is the least count of digits, and with one the flag 0 does nothing.
void append_whole(const Conversion& conversion, const Value& whole, Bytes& text) {
  const SizeText size =
      conversion.letter == 'd' ? SizeText(whole, true) : SizeText(whole, digits_for(conversion.letter));
  const std::size_t least = conversion.precision.value_or(1);
  const std::string_view digits = least == 0 && whole.is_zero() ? "" : size.view();
  append_field(conversion,
               {.is_negative = whole.is_negative(),
                .leading_zeros = least - std::min(least, digits.size()),
                .whole = digits},
               !conversion.precision, text);
}

// The width and the precision count characters.
void append_string(const Conversion& conversion, std::string_view string, Bytes& text) {
  const std::size_t most = conversion.precision.value_or(string.size());
  std::size_t bytes = 0;
  std::size_t characters = 0;
  for (; bytes < string.size() && characters < most; ++characters) {
    bytes += continuation_count(string[bytes]) == 0 ? 1 : character_length(string.substr(bytes));
  }
  const std::size_t padding = conversion.width - std::min(conversion.width, characters);
  put(string.substr(0, bytes), add_padded(conversion, bytes, padding, text));
}

[[gnu::noinline]] void append_as_printed(const Conversion& conversion, const Value& value,
                                         const Configuration& configuration, Bytes& text) {
  if (value.is_string()) {
    if (value.text().find('\\') == std::string_view::npos)
      return append_string(conversion, value.text(), text);
    return append_string(conversion, unescape(value.text(), StringKind::Value), text);
  }
  const auto [number, leading_zero] = adjust(value, configuration.leading_zero, configuration);
  append_string(conversion,
                std::string(number.is_negative() ? "-" : "").append(SizeText(number, leading_zero).view()),
                text);
}

}  // namespace

void convert(const Conversion& conversion, const Value& value, const Configuration& configuration,
             Bytes& text) {
  switch (conversion.letter) {
    case 'f': return append_fixed(conversion, value, text);
    case 'e': return append_scientific(conversion, value, text);
    case 's': return append_as_printed(conversion, value, configuration, text);
    default: break;
  }
  if (value.is_integer_word()) return append_whole(conversion, value, text);
  append_whole(conversion, mathlib::rounded(value, 0, Rounding::TowardZero), text);
}

}  // namespace bc::builtins
