// Numbers and strings as bc prints them, wrapped into lines.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "builtins/environment.h"
#include "builtins/format/format.h"
#include "dialect/configuration.h"
#include "number/value/value.h"
#include "vm/host.h"

namespace bc::vm {

class Printer {
 public:
  using Style = builtins::NumberStyle;

  Printer(Sink& out, const Configuration& configuration);

  // The value of an expression statement, with its newline, and an item of `print`. Either may be a string.
  void result(const Value& value, unsigned base) {
    return format_ ? formatted(value) : show(value, {base, leading_zero_, true});
  }
  void item(const Value& value, unsigned base) { show(value, {base, leading_zero_, false}); }
  // An item of `stream`.
  void stream(const Value& value);

  void number(const Value& value, Style style);
  // A whole number, which no option changes.
  void digits_of(std::uint64_t whole, unsigned base) { word_in_base(whole, false, {base, false, false}); }
  void text(std::string_view text);
  void unwrapped(std::string_view bytes);
  void finish_line() {
    if (column_ != 0) newline();
  }
  void restart_columns() { column_ = 0; }

  // Under --test, which prints no values: whether the last number was other than zero.
  std::optional<bool> last_truth() const { return last_truth_; }

 private:
  static constexpr std::size_t kNoLimit = ~std::size_t{0};

  // Lines and strings.
  void show(const Value& value, Style style);
  void newline();
  void digits(std::string_view digits);
  void last_digits(char* first, char* end, bool ends_line);

  // Base ten.
  void exactly(const Value& value, Style style);
  void decimal(const Value& value, Style style);
  void long_decimal(const Value& value, Style style);
  void formatted(const Value& value);
  void with_exponent(const Value& value, Style style);

  // Other bases.
  void in_base(const Value& value, Style style);
  void word_in_base(std::uint64_t size, bool negative, Style style);
  void base_digits(std::span<const std::uint32_t> places, unsigned base, bool space_first);

  Sink& out_;
  const Configuration& configuration_;
  // The bytes that fit on a line before its backslash.
  std::size_t width_;
  bool wraps_text_;
  bool leading_zero_;
  // Whether an option changes how numbers look, or hides them.
  bool adjusts_numbers_;
  // From --format, unless values are hidden.
  std::optional<builtins::Format> format_;
  Bytes formatted_text_;
  std::optional<bool> last_truth_;
  std::size_t column_ = 0;
  unsigned awaited_continuations_ = 0;
};

}  // namespace bc::vm
