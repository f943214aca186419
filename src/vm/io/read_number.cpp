#include "vm/io/read_number.h"

#include <string>

#include "number/error.h"
#include "number/value/arithmetic.h"
#include "number/value/literal.h"
#include "syntax/encoding.h"

namespace bc::vm {
namespace {

constexpr int kEnd = -1;

// The next character, past any backslash-newlines.
int peek(syntax::TextReader& data) {
  while (true) {
    const std::string_view rest = data.peek_data();
    if (rest.empty()) return kEnd;
    if (!rest.starts_with("\\\n") && !rest.starts_with("\\\r")) return static_cast<unsigned char>(rest[0]);
    data.consume_data(rest.size());
  }
}

bool take(syntax::TextReader& data, char wanted) {
  if (peek(data) != wanted) return false;
  data.consume_data(1);
  return true;
}

// The length of an exponent such as e-3 at the start of the text, or 0.
std::size_t exponent_length(std::string_view text) {
  if (text.size() < 2 || text[0] != 'e') return 0;
  const std::size_t first = text[1] == '-' || text[1] == '+' ? 2 : 1;
  std::size_t end = first;
  while (end < text.size() && syntax::is_digit(text[end])) ++end;
  return end > first ? end : 0;
}

}  // namespace

bool skip_to_data(syntax::TextReader& data) {
  int c = peek(data);
  for (; c != kEnd && c <= ' '; c = peek(data)) data.consume_data(1);
  return c != kEnd;
}

// As in GNU bc, digits may be in lower case, and what is no number at all reads as 0.
Value read_number(syntax::TextReader& data, unsigned base) {
  if (!skip_to_data(data)) throw MathError("read() found the end of input instead of a number");

  const bool negative = !take(data, '+') && take(data, '-');
  std::string text;
  bool has_point = false;
  bool is_decimal = base == 10;
  for (int c = peek(data); c != kEnd; c = peek(data)) {
    if (const std::size_t length = exponent_length(data.peek_data());
        length > 0 && is_decimal && !text.empty()) {
      text += data.peek_data().substr(0, length);
      data.consume_data(length + 1);
      break;
    }
    data.consume_data(1);
    if (c >= 'a' && c <= 'z') c += 'A' - 'a';
    if (c >= 'A' && c <= 'Z') {
      is_decimal = false;
    } else if (!syntax::is_digit(c) && (c != '.' || std::exchange(has_point, true))) {
      break;
    }
    text += static_cast<char>(c);
  }
  Value value;
  parse_literal(value, text, base, LiteralOrigin::Data);
  if (negative) negate(value, value);
  return value;
}

}  // namespace bc::vm
