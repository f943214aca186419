#include "vm/io/number_reader.h"

#include <algorithm>

#include "number/error.h"
#include "number/value/arithmetic.h"
#include "text/encoding.h"
#include "vm/io/data_syntax.h"

namespace bc::vm {
namespace {

bool starts_escape(std::string_view text) {
  return text.size() > 1 && text[0] == '\\' && text[1] != '\\';
}

}  // namespace

// The rest of the line; empty at the end of input. As in GNU bc, a backslash is dropped, and a newline after
// it too, which also starts the output's count of columns anew.
std::string_view NumberReader::peek(TextReader& data) {
  std::string_view rest = data.peek_data();
  for (; starts_escape(rest); rest = data.peek_data()) {
    const bool ends_line = rest[1] == '\n' || rest[1] == '\r';
    data.consume_data(ends_line ? rest.size() : 1);
    if (ends_line) printer_.restart_columns();
  }
  return rest;
}

// The same, past white space too.
std::string_view NumberReader::peek_word(TextReader& data) {
  std::string_view rest = peek(data);
  while (!rest.empty() && is_separator(rest[0])) {
    data.consume_data(std::ranges::find_if_not(rest, is_separator) - rest.begin());
    rest = peek(data);
  }
  return rest;
}

// As in GNU bc, every letter is a digit, in either case.
DataWord NumberReader::take_word(TextReader& data, unsigned base) {
  DataWord word;
  word.rest = data.peek_data();
  word.text.append(word.rest.substr(0, sign_length(word.rest)));
  data.consume_data(word.text.size());
  bool has_point = false;
  bool may_take_exponent = base == 10;
  for (word.rest = peek(data); !word.rest.empty(); word.rest = peek(data)) {
    std::size_t length = 0;
    std::size_t exponent = 0;
    for (; length < word.rest.size(); ++length) {
      const char c = word.rest[length];
      if (is_letter(c)) {
        if (may_take_exponent && word.has_digits) exponent = exponent_length(word.rest.substr(length));
        if (exponent > 0) break;
        may_take_exponent = false;
      } else if (!is_digit(c) && (c != '.' || std::exchange(has_point, true))) {
        break;
      }
      word.has_digits = word.has_digits || c != '.';
    }
    // Consumed first, so that a number too long for the memory is not met again.
    const std::string_view taken = word.rest.substr(0, length + exponent);
    word.rest.remove_prefix(taken.size());
    data.consume_data(taken.size());
    word.text += taken;
    word.exponent_length = exponent;
    if (exponent > 0 || !starts_escape(word.rest)) break;
  }
  if (!word.rest.empty() && !starts_escape(word.rest)) data.consume_data(1);
  // In a base that has the prefix's letter as a digit, such as 0b1 in base 16, it stays one.
  word.has_prefix =
      is_prefixed_number(word.text) && letter_value(word.text[sign_length(word.text) + 1]) >= base;
  return word;
}

bool NumberReader::is_at_end(TextReader& data) {
  warnings_.expect_column();
  return peek_word(data).empty();
}

std::string NumberReader::read(TextReader& data, unsigned base, Value& out) {
  const std::string_view rest = peek_word(data);
  if (rest.empty()) throw RuntimeError("read() found the end of input instead of a number");
  if (base != 10) return read_any(data, base, out);

  const char* const first = rest.data() + sign_length(rest);
  const char* const line_end = rest.data() + rest.size();
  const auto room = static_cast<std::size_t>(line_end - first);
  std::uint64_t mantissa = 0;
  unsigned scale = 0;
  const char* const end = scan_decimal(first, first + std::min(room, kWordLiteralLength), mantissa, scale);
  const bool is_plain = end != first && is_digit(end[-1]) && end != line_end && is_white_space(*end);
  if (!is_plain) return read_any(data, base, out);
  const auto length = static_cast<std::size_t>(end - rest.data());
  data.consume_data(length + 1);
  out.set_word(static_cast<std::int64_t>(rest[0] == '-' ? -mantissa : mantissa), scale);
  return warnings_.check_spacing(data, rest.substr(0, length), rest.substr(length));
}

std::string NumberReader::read_any(TextReader& data, unsigned base, Value& out) {
  DataWord word = take_word(data, base);
  std::string warning = warnings_.check_word(data, word, base);
  if (word.has_prefix) {
    out = value_of_number(word.text);
    return warning;
  }
  std::string& text = word.text;
  for (char& c : text) c = is_letter(c) ? upper_case(c) : c;
  if (word.exponent_length > 0) text[text.size() - word.exponent_length] = 'e';
  // What is no number at all reads as 0.
  parse_literal(out, std::string_view(text).substr(sign_length(text)), base, LiteralOrigin::Data, rule_);
  if (text.starts_with('-')) negate(out, out);
  return warning;
}

}  // namespace bc::vm
