#include "vm/io/printer.h"

#include <algorithm>
#include <array>
#include <string>

#include "number/interrupt.h"
#include "number/radix.h"
#include "number/value/wide.h"
#include "syntax/encoding.h"

namespace bc::vm {
namespace {

constexpr std::string_view kLineBreak = "\\\n";
// Long numbers go out in pieces that stay in the first-level cache.
constexpr std::size_t kPieceLimbs = 1024;

// Writes backwards from `end`, with zeros in front up to `least` digits. Returns the start.
char* write_word(std::uint64_t word, std::size_t least, char* end) {
  const char* const padded = end - least;
  for (; word != 0 || end > padded; word /= 10) *--end = static_cast<char>('0' + word % 10);
  return end;
}

}  // namespace

void Printer::digits(std::string_view digits) {
  while (column_ + digits.size() > width_) {
    const std::size_t room = width_ - std::min(column_, width_);
    out_.write(digits.substr(0, room));
    out_.write(kLineBreak);
    digits.remove_prefix(room);
    column_ = 0;
  }
  out_.write(digits);
  column_ += digits.size();
}

// Columns are counted in bytes, as GNU bc does, but a break waits for the end of a character.
void Printer::text(std::string_view text) {
  std::size_t written = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool continues = awaited_continuations_ > 0 && syntax::is_continuation_byte(text[at]);
    awaited_continuations_ = continues ? awaited_continuations_ - 1 : syntax::continuation_count(text[at]);
    if (text[at] == '\n') {
      column_ = 0;
      continue;
    }
    if (column_ >= width_ && wraps_text_ && !continues) {
      out_.write(text.substr(written, at - written));
      out_.write(kLineBreak);
      written = at;
      column_ = 0;
    }
    ++column_;
  }
  out_.write(text.substr(written));
}

void Printer::number(const Value& value, unsigned base, bool leading_zero) {
  if (value.is_zero()) return digits("0");
  if (base != 10) return in_base(*DecimalView(value), base, leading_zero);
  if (value.is_long()) return long_decimal(*DecimalView(value), leading_zero);
  short_decimal(value, leading_zero);
}

void Printer::short_decimal(const Value& value, bool leading_zero) {
  std::array<char, Value::kMaxShortScale + 3> buffer;
  char* const end = buffer.data() + buffer.size();
  const std::size_t scale = value.short_scale();
  const Uint128 size = wide::magnitude(value.short_mantissa());
  char* first = nullptr;
  if (value.is_word()) {
    first = write_word(wide::low(size), 0, end);
  } else {
    std::uint64_t lower = wide::high(size);
    const std::uint64_t upper = wide::divide_step(lower, wide::low(size), wide::low(wide::kPowersOfTen[18]));
    first = write_word(upper, 0, write_word(lower, 18, end));
  }
  if (scale > 0) {
    char* const point = end - scale;
    while (first > point) *--first = '0';
    const bool has_whole_part = first < point;
    std::copy(first, point, first - 1);
    point[-1] = '.';
    --first;
    if (leading_zero && !has_whole_part) *--first = '0';
  }
  if (value.is_negative()) *--first = '-';
  digits({first, end});
}

void Printer::long_decimal(const Decimal& value, bool leading_zero) {
  const std::size_t count = value.magnitude.digit_count();
  if (value.negative) digits("-");
  if (count > value.scale) {
    decimal_digits(value.magnitude, count, value.scale);
  } else if (leading_zero) {
    digits("0");
  }
  if (value.scale == 0) return;
  digits(".");
  decimal_digits(value.magnitude, value.scale, 0);
}

// The digits of 10^(from - 1) down to 10^to; those above the number's own are zeros.
void Printer::decimal_digits(const Natural& value, std::size_t from, std::size_t to) {
  std::array<char, kPieceLimbs * kLimbDigits> piece;
  while (from > to) {
    poll_interrupt();
    const std::size_t top = (from + kLimbDigits - 1) / kLimbDigits;
    const std::size_t bottom = std::max(to / kLimbDigits, top - std::min(top, kPieceLimbs));
    const std::size_t stored = std::clamp(value.size(), bottom, top) - bottom;
    char* const own_digits = std::fill_n(piece.data(), (top - bottom - stored) * kLimbDigits, '0');
    if (stored > 0) value.write_limbs(bottom, stored, own_digits);
    const std::size_t until = std::max(to, bottom * kLimbDigits);
    digits({piece.data() + (top * kLimbDigits - from), from - until});
    from = until;
  }
}

void Printer::in_base(const Decimal& value, unsigned base, bool leading_zero) {
  std::vector<std::uint32_t> whole = to_radix(value.whole_part(), base);
  if (whole.empty() && leading_zero) whole.push_back(0);
  // Both parts are converted first, so that an error or an interrupt leaves no half of a number.
  const std::vector<std::uint32_t> fraction =
      value.scale == 0 ? std::vector<std::uint32_t>()
                       : fraction_to_radix(low_digits(value.magnitude, value.scale), value.scale, base);
  if (value.negative) digits("-");
  base_digits(whole, base, true);
  if (value.scale == 0) return;
  digits(".");
  base_digits(fraction, base, false);
}

// Above base 16 a digit is a padded decimal number, with a space before it except after the point.
void Printer::base_digits(std::span<const std::uint32_t> places, unsigned base, bool space_first) {
  const std::size_t width = wide::digit_count(base - 1);
  std::array<char, kPieceLimbs*(kLimbDigits + 2)> piece;
  for (bool space = space_first; !places.empty();) {
    poll_interrupt();
    const std::size_t count = std::min(places.size(), kPieceLimbs);
    char* end = piece.data();
    for (const std::uint32_t place : places.first(count)) {
      if (base <= 16) {
        *end++ = "0123456789ABCDEF"[place];
        continue;
      }
      if (std::exchange(space, true)) *end++ = ' ';
      end += width;
      write_word(place, width, end);
    }
    digits({piece.data(), end});
    places = places.subspan(count);
  }
}

}  // namespace bc::vm
