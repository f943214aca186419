// Numbers in a base other than ten.
#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "builtins/format/digits.h"
#include "number/interrupt.h"
#include "number/natural/radix.h"
#include "number/value/wide.h"
#include "vm/io/printer.h"

namespace bc::vm {
namespace {

constexpr std::string_view kDigits = "0123456789ABCDEF";
// Long numbers go out in pieces that stay in the first-level cache.
constexpr std::size_t kPiecePlaces = 1024;
// A space and the ten digits of the largest base.
constexpr std::size_t kWidestPlace = 11;

// Above base 16 a digit is a padded decimal number, with a space before it except after the point.
std::size_t place_width(unsigned base) {
  return base <= kDigits.size() ? 0 : wide::digit_count(base - 1);
}

// Backwards from `end`. Returns the start.
char* write_place(std::uint64_t place, std::size_t width, char* end) {
  if (width != 0) end = builtins::write_low_digits(place, width, end);
  *--end = width == 0 ? kDigits[place] : ' ';
  return end;
}

}  // namespace

void Printer::in_base(const Value& value, Style style) {
  if (!value.is_long() && value.short_scale() == 0) {
    const Uint128 size = wide::magnitude(value.short_mantissa());
    if (wide::high(size) == 0) return word_in_base(wide::low(size), value.is_negative(), style);
  }
  const DecimalView view(value);
  const std::size_t scale = view->scale;
  std::vector<std::uint32_t> whole = to_radix(view->whole_part(), style.base);
  if (whole.empty() && style.leading_zero) whole.push_back(0);
  // Both parts are converted first, so that an error or an interrupt leaves no half of a number.
  std::vector<std::uint32_t> fraction;
  if (scale > 0) fraction = fraction_to_radix(low_digits(view->magnitude, scale), scale, style.base);
  while (configuration_.trims_zeros && !fraction.empty() && fraction.back() == 0) fraction.pop_back();
  if (view->negative) digits("-");
  base_digits(whole, style.base, true);
  if (!fraction.empty()) digits(".");
  base_digits(fraction, style.base, false);
  if (style.ends_line) newline();
}

void Printer::word_in_base(std::uint64_t size, bool negative, Style style) {
  // Base two takes the most room: 64 digits, a sign and the newline.
  std::array<char, 66> buffer;
  char* const end = &buffer.back();
  char* first = end;
  const std::size_t width = place_width(style.base);
  if (std::has_single_bit(style.base)) {
    const int bits = std::countr_zero(style.base);
    for (; size != 0; size >>= bits) first = write_place(size & (style.base - 1), width, first);
  } else {
    for (; size != 0; size /= style.base) first = write_place(size % style.base, width, first);
  }
  if (negative) *--first = '-';
  last_digits(first, end, style.ends_line);
}

void Printer::base_digits(std::span<const std::uint32_t> places, unsigned base, bool space_first) {
  const std::size_t width = place_width(base);
  std::array<char, kPiecePlaces * kWidestPlace> piece;
  char* const end = piece.data() + piece.size();
  for (bool drops_space = width != 0 && !space_first; !places.empty(); drops_space = false) {
    poll_interrupt();
    const std::size_t count = std::min(places.size(), kPiecePlaces);
    char* first = end;
    for (std::size_t i = count; i-- > 0;) first = write_place(places[i], width, first);
    digits({drops_space ? first + 1 : first, end});
    places = places.subspan(count);
  }
}

}  // namespace bc::vm
