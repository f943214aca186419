// Lines, strings and streams.
#include "vm/io/printer.h"

#include <algorithm>
#include <string>

#include "number/natural/radix.h"
#include "text/encoding.h"
#include "text/escapes.h"

namespace bc::vm {
namespace {

constexpr std::string_view kLineBreak = "\\\n";

}  // namespace

Printer::Printer(Sink& out, const Configuration& configuration)
    : out_(out),
      configuration_(configuration),
      width_(configuration.line_length == 0 ? kNoLimit : configuration.line_length - 2),
      wraps_text_(!configuration.is_posix()),
      leading_zero_(configuration.leading_zero),
      adjusts_numbers_(configuration.rounded_places || configuration.trims_zeros ||
                       !configuration.prints_values) {
  if (configuration.format && configuration.prints_values) format_.emplace(*configuration.format);
}

void Printer::show(const Value& value, Style style) {
  if (!value.is_string()) return number(value, style);
  if (!configuration_.prints_values) return;
  text(unescape(value.text(), StringKind::Value));
  if (style.ends_line) newline();
}

void Printer::newline() {
  out_.write("\n");
  column_ = 0;
}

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

// The end of a number and its newline go out in one write. There must be room for a byte at `end`.
void Printer::last_digits(char* first, char* end, bool ends_line) {
  const auto count = static_cast<std::size_t>(end - first);
  if (ends_line && column_ + count <= width_) {
    *end = '\n';
    column_ = 0;
    return out_.write({first, count + 1});
  }
  digits({first, count});
  if (ends_line) newline();
}

// Columns are counted in bytes, as GNU bc does, but a break waits for the end of a character.
void Printer::text(std::string_view text) {
  std::size_t written = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool continues = awaited_continuations_ > 0 && is_continuation_byte(text[at]);
    awaited_continuations_ = continues ? awaited_continuations_ - 1 : continuation_count(text[at]);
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

void Printer::stream(const Value& value) {
  if (value.is_string()) return unwrapped(value.text());
  const std::vector<std::uint32_t> places = to_radix(DecimalView(value)->whole_part(), 256);
  std::string bytes(std::max<std::size_t>(places.size(), 1), '\0');
  std::ranges::transform(places, bytes.begin(), [](std::uint32_t place) { return static_cast<char>(place); });
  unwrapped(bytes);
}

void Printer::unwrapped(std::string_view bytes) {
  out_.write(bytes);
  const std::size_t line_end = bytes.rfind('\n');
  column_ = line_end == std::string_view::npos ? column_ + bytes.size() : bytes.size() - line_end - 1;
}

}  // namespace bc::vm
