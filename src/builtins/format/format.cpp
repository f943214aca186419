#include "builtins/format/format.h"

#include <algorithm>

#include "diagnostics/diagnostic.h"
#include "number/error.h"
#include "text/encoding.h"
#include "text/escapes.h"

namespace bc::builtins {
namespace {

constexpr std::string_view kLetters = "dfesxXob";
constexpr std::string_view kTooWide = "a width or precision can be at most 2147483647";

bool take(std::string_view& rest, char wanted) {
  if (!rest.starts_with(wanted)) return false;
  rest.remove_prefix(1);
  return true;
}

bool take_flag(std::string_view& rest, Conversion& conversion) {
  if (take(rest, '-')) {
    conversion.aligns_left = true;
  } else if (take(rest, '0')) {
    conversion.pads_with_zeros = true;
  } else if (take(rest, '\'')) {
    conversion.groups_thousands = true;
  } else if (take(rest, '+')) {
    conversion.plus_sign = '+';
  } else if (take(rest, ' ')) {
    if (conversion.plus_sign == 0) conversion.plus_sign = ' ';
  } else {
    return false;
  }
  return true;
}

// Takes a width or a precision. Gives 0 if there are no digits, and kMaxDigits + 1 if it is too large.
std::size_t take_count(std::string_view& rest) {
  std::uint64_t count = 0;
  for (; !rest.empty() && is_digit(rest[0]); rest.remove_prefix(1)) {
    count = std::min<std::uint64_t>(count * 10 + (rest[0] - '0'), kMaxDigits + 1);
  }
  return static_cast<std::size_t>(count);
}

// The absolute value of the whole part of an argument for `*`.
std::size_t count_from(const Value& argument) {
  constexpr auto kMost = static_cast<std::int64_t>(kMaxDigits);
  const std::optional<std::int64_t> count = argument.to_integer();
  if (!count || *count > kMost || *count < -kMost)
    throw RuntimeError(std::string("printf: ").append(kTooWide));
  return static_cast<std::size_t>(std::max(*count, -*count));
}

}  // namespace

Format::Format(std::string_view written) {
  const std::string plain = unescape(written, StringKind::Value);
  for (std::string_view rest = plain; !rest.empty() && error_.empty();) {
    if (take(rest, '%') && !rest.starts_with('%')) {
      parse_conversion(rest);
    } else {
      (steps_.empty() ? prefix_ : steps_.back().suffix) += rest[0];
      rest.remove_prefix(1);
    }
  }
}

// `rest` starts after the percent sign.
void Format::parse_conversion(std::string_view& rest) {
  const std::string_view start = rest;
  Step& step = steps_.emplace_back();
  Conversion& conversion = step.conversion;
  while (take_flag(rest, conversion)) {
  }
  step.takes_width = take(rest, '*');
  if (!step.takes_width) conversion.width = take_count(rest);
  if (take(rest, '.')) {
    step.takes_precision = take(rest, '*');
    if (!step.takes_precision) conversion.precision = take_count(rest);
  }
  argument_count_ += 1 + step.takes_width + step.takes_precision;

  if (rest.empty() || kLetters.find(rest[0]) == kLetters.npos) {
    const bool shows_letter = !rest.empty() && static_cast<unsigned char>(rest[0]) > ' ';
    const std::size_t length = start.size() - rest.size() + (shows_letter ? character_length(rest) : 0);
    error_.append("%").append(abridge(start.substr(0, length)));
    error_ += " is no conversion; there are %d %f %e %s %x %X %o %b, and %% for a percent sign";
    return;
  }
  conversion.letter = rest[0];
  rest.remove_prefix(1);
  if (std::max(conversion.width, conversion.precision.value_or(0)) > kMaxDigits) error_ = kTooWide;
}

std::string Format::misfit(std::span<const ArgumentKind> arguments) const {
  if (!error_.empty()) return "printf: " + error_;
  if (arguments.size() != argument_count_) {
    return "printf: the format takes " + std::to_string(argument_count_) +
           (argument_count_ == 1 ? " argument" : " arguments") + ", and was given " +
           std::to_string(arguments.size());
  }
  std::size_t next = 0;
  for (const Step& step : steps_) {
    for (int stars = step.takes_width + step.takes_precision; stars >= 0; --stars) {
      const char taker = stars > 0 ? '*' : step.conversion.letter;
      if (arguments[next++] != ArgumentKind::String || taker == 's') continue;
      return "printf: argument " + std::to_string(next + 1) + " is a string, and %" + taker +
             " needs a number" + (stars > 0 ? "" : "; a string takes %s");
    }
  }
  return {};
}

void Format::refuse(std::span<const Value* const> arguments) const {
  std::vector<ArgumentKind> kinds(arguments.size());
  std::ranges::transform(arguments, kinds.begin(), [](const Value* argument) {
    return argument->is_string() ? ArgumentKind::String : ArgumentKind::Number;
  });
  throw RuntimeError(misfit(kinds));
}

void Format::apply(std::span<const Value* const> arguments, const Configuration& configuration,
                   Bytes& text) const {
  if (!error_.empty() || arguments.size() != argument_count_) refuse(arguments);
  auto next = [&, at = arguments.begin()](bool may_be_string) mutable -> const Value& {
    if ((*at)->is_string() && !may_be_string) refuse(arguments);
    return **at++;
  };
  text.append(prefix_);
  for (const Step& step : steps_) {
    Conversion conversion = step.conversion;
    // As in C, a negative width aligns left, and a negative precision is none.
    if (step.takes_width) {
      const Value& width = next(false);
      conversion.width = count_from(width);
      if (width.is_negative()) conversion.aligns_left = true;
    }
    if (step.takes_precision) {
      if (const Value& precision = next(false); !precision.is_negative())
        conversion.precision = count_from(precision);
    }
    convert(conversion, next(conversion.letter == 's'), configuration, text);
    for (const char c : step.suffix) text.push_back(c);
  }
}

}  // namespace bc::builtins
