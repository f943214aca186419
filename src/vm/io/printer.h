// Numbers and strings as bc prints them, wrapped into lines.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "number/value/value.h"
#include "vm/host.h"
#include "vm/settings.h"

namespace bc::vm {

class Printer {
 public:
  Printer(Sink& out, const Configuration& configuration)
      : out_(out),
        width_(configuration.line_length == 0 ? kNoLimit : configuration.line_length - 2),
        wraps_text_(!configuration.is_posix()),
        leading_zero_(configuration.leading_zero) {}

  // The value of an expression statement, with its newline, and an item of `print`.
  void result(const Value& value, unsigned base) {
    item(value, base);
    newline();
  }
  void item(const Value& value, unsigned base) { number(value, base, leading_zero_); }

  void number(const Value& value, unsigned base, bool leading_zero);
  void text(std::string_view text);
  void newline() {
    out_.write("\n");
    column_ = 0;
  }
  void finish_line() {
    if (column_ != 0) newline();
  }

 private:
  static constexpr std::size_t kNoLimit = ~std::size_t{0};

  void digits(std::string_view digits);
  void short_decimal(const Value& value, bool leading_zero);
  void long_decimal(const Decimal& value, bool leading_zero);
  void decimal_digits(const Natural& value, std::size_t from, std::size_t to);
  void in_base(const Decimal& value, unsigned base, bool leading_zero);
  void base_digits(std::span<const std::uint32_t> places, unsigned base, bool space_first);

  Sink& out_;
  // The bytes that fit on a line before its backslash.
  std::size_t width_;
  bool wraps_text_;
  bool leading_zero_;
  std::size_t column_ = 0;
  unsigned awaited_continuations_ = 0;
};

}  // namespace bc::vm
