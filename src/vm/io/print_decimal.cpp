// Numbers in base ten, and the options that change how numbers look.
#include <array>
#include <string>

#include "builtins/format/decimal_text.h"
#include "vm/io/printer.h"

namespace bc::vm {

using builtins::kEngineering;

void Printer::number(const Value& value, Style style) {
  if (!adjusts_numbers_) [[likely]] {
    return exactly(value, style);
  }
  if (!configuration_.prints_values) {
    last_truth_ = !value.is_zero();
    return;
  }
  if (style.base != 10) return exactly(value, style);
  const auto [adjusted, leading_zero] = builtins::adjust(value, style.leading_zero, configuration_);
  decimal(adjusted, {10, leading_zero, style.ends_line});
}

void Printer::exactly(const Value& value, Style style) {
  if (value.is_zero()) {
    std::array<char, 2> zero{'0'};
    return last_digits(zero.data(), &zero[1], style.ends_line);
  }
  if (style.base == 10) return decimal(value, style);
  return style.base > kEngineering ? in_base(value, style) : with_exponent(value, style);
}

void Printer::decimal(const Value& value, Style style) {
  if (value.is_long()) return long_decimal(value, style);
  // With room for the newline.
  std::array<char, builtins::kLongestShortText + 1> buffer;
  char* first = builtins::write_short_size(value, style.leading_zero, &buffer.back());
  if (value.is_negative()) *--first = '-';
  last_digits(first, &buffer.back(), style.ends_line);
}

[[gnu::noinline]] void Printer::long_decimal(const Value& value, Style style) {
  if (value.is_negative()) digits("-");
  builtins::write_size(*DecimalView(value), style.leading_zero,
                       [this](std::string_view piece) { digits(piece); });
  if (style.ends_line) newline();
}

void Printer::with_exponent(const Value& value, Style style) {
  const auto [mantissa, exponent] =
      builtins::to_scientific(value, style.base == kEngineering ? 3 : 1, configuration_.rounded_places);
  const std::string suffix = 'e' + std::to_string(exponent);
  number(mantissa, {10, false, false});
  digits(suffix);
  if (style.ends_line) newline();
}

void Printer::formatted(const Value& value) {
  if (value.is_string()) return show(value, {10, false, true});
  const Value* const argument = &value;
  formatted_text_.clear();
  format_->apply({&argument, 1}, configuration_, formatted_text_);
  formatted_text_.push_back('\n');
  unwrapped(view(formatted_text_));
}

}  // namespace bc::vm
