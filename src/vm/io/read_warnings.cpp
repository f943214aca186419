#include "vm/io/read_warnings.h"

#include <algorithm>
#include <utility>

#include "diagnostics/diagnostic.h"
#include "text/encoding.h"
#include "vm/io/data_syntax.h"

namespace bc::vm {
namespace {

// More than a message shows.
constexpr std::size_t kLongestQuote = 64;

bool is_all_blank(std::string_view text) {
  return std::ranges::all_of(text, is_separator);
}

std::size_t leading_digits(std::string_view text) {
  return std::ranges::find_if_not(text, is_digit) - text.begin();
}

// The length of what would go on with `number` if spaces stood between its thousands, as in 1 234 567.50.
std::size_t groups_length(std::string_view number, std::string_view rest) {
  if (number.starts_with('-') || number.starts_with('+')) number.remove_prefix(1);
  if (number.size() > 3 || leading_digits(number) != number.size() || number.starts_with('0')) return 0;
  std::size_t length = 0;
  while (rest.substr(length).starts_with(' ') && leading_digits(rest.substr(length + 1, 4)) == 3) length += 4;
  if (length == 0 || !rest.substr(length).starts_with('.')) return length;
  return length + 1 + leading_digits(rest.substr(length + 1));
}

// The word from its start to the next white space.
std::string whole_word(const DataWord& word) {
  const std::string_view rest = word.rest.substr(0, kLongestQuote);
  return word.text.substr(0, kLongestQuote).append(rest.begin(), std::ranges::find_if(rest, is_white_space));
}

// Whether the number ends at white space, perhaps after the punctuation of a list or the end mark of DOS.
bool ends_cleanly(std::string_view rest) {
  if (rest.starts_with(',') || rest.starts_with(';') || (!rest.empty() && is_separator(rest[0]))) {
    return is_white_space(rest[0]) || rest.size() == 1 || is_separator(rest[1]);
  }
  return rest.empty() || rest.starts_with("\\\n") || rest.starts_with("\\\r");
}

}  // namespace

std::string ReadWarnings::warn(Kind kind, std::string_view text, const std::string& reason) {
  if ((given_ & kind) != 0) return {};
  std::string shown = abridge(text);
  std::ranges::replace_if(
      shown, [](char c) { return is_separator(c) && c != ' '; }, '?');
  std::string warning = "read() misreads \"" + shown + "\": " + reason;
  given_ |= kind;
  return warning;
}

std::string ReadWarnings::warn_of_space(std::string_view text) {
  return warn(Space, text,
              "a space ends a number; if this is one number, write it with no thousands separator");
}

// The first letter that is no digit of the base, or 0.
char ReadWarnings::stray_letter(const DataWord& word, unsigned base) const {
  const std::string_view mantissa(word.text.data(), word.text.size() - word.exponent_length);
  if (word.has_prefix) return 0;
  // A lone hexadecimal digit has its value in any base, as it has in a program.
  if (mantissa.size() == 1 && mantissa[0] >= 'A' && mantissa[0] <= 'F' && !expects_column_) return 0;
  for (const char c : mantissa) {
    if (is_letter(c) && letter_value(c) >= base) return c;
  }
  return 0;
}

std::string ReadWarnings::check_word(const TextReader& data, const DataWord& word, unsigned base) {
  const char letter = stray_letter(word, base);
  const bool is_last = ends_cleanly(word.rest);
  if (letter == 0 && word.has_digits && is_last) {
    return check_spacing(data, word.text, word.rest);
  }
  line_ = data.line_number();
  const bool word_goes_on =
      word.rest.size() > 1 && !is_white_space(word.rest[0]) && !is_separator(word.rest[1]);
  if (std::exchange(is_inside_misread_word_, word_goes_on)) return {};
  if (letter != 0) {
    return warn(Letter, whole_word(word),
                std::string(1, letter) + " is no digit in base " + std::to_string(base) +
                    "; take headers, units and other words out of the data");
  }
  if (word.has_digits && word.rest.starts_with(',') && (is_digit(word.rest[1]) || is_letter(word.rest[1]))) {
    return warn(
        Comma, whole_word(word),
        "a comma ends a number; write a decimal point, no thousands separator, and white space between "
        "numbers");
  }
  return warn(OtherText, whole_word(word),
              "other text ends a number, or reads as 0; leave only numbers in the data, with white space "
              "between them");
}

// "1 234" is usually two numbers. It draws a warning if the space is a typeset one, if a group starts with a
// zero, or if it is a whole line among lines of one number, and has a fraction or is read to the end of
// input.
std::string ReadWarnings::check_spacing(const TextReader& data, std::string_view number,
                                        std::string_view rest) {
  is_inside_misread_word_ = false;
  const bool starts_line = std::exchange(line_, data.line_number()) != data.line_number();
  if ((given_ & Space) != 0 || !(starts_line || data.data_has_typeset_space())) return {};
  if (is_all_blank(rest)) {
    has_seen_lone_number_ = has_seen_lone_number_ || starts_line;
  } else if (const std::size_t length = groups_length(number, rest.substr(0, kLongestQuote)); length > 0) {
    const std::string_view groups = rest.substr(0, length);
    const bool is_whole_line = is_all_blank(rest.substr(length));
    const bool has_fraction = groups.find('.') != std::string_view::npos;
    if (data.data_has_typeset_space() || (is_whole_line && groups.find(" 0") != std::string_view::npos)) {
      return warn_of_space(std::string(number).append(groups));
    }
    if (is_whole_line && (has_fraction || expects_column_) && grouped_line_.empty()) {
      grouped_line_.append(number).append(groups);
    }
  }
  return has_seen_lone_number_ && !grouped_line_.empty() ? warn_of_space(grouped_line_) : std::string();
}

}  // namespace bc::vm
