// The formats of printf and --format.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "builtins/format/conversion.h"

namespace bc::builtins {

// What is known of an argument before the program runs.
enum class ArgumentKind : std::uint8_t { Unknown, Number, String };

class Format {
 public:
  // `written` is the text of a string as it stands in the program, with its escapes.
  explicit Format(std::string_view written);

  // Why the text is no format; empty if it is one.
  const std::string& error() const { return error_; }
  // One for each conversion, and one for each `*`.
  std::size_t argument_count() const { return argument_count_; }
  // The format must have a conversion.
  const Conversion& first_conversion() const { return steps_.front().conversion; }

  // Why a call to printf with these arguments after the format would fail; empty if it need not.
  std::string misfit(std::span<const ArgumentKind> arguments) const;
  // Appends to `text`. Throws RuntimeError for a misfit, and for a result that is too long.
  void apply(std::span<const Value* const> arguments, const Configuration& configuration, Bytes& text) const;

 private:
  // A conversion, and the plain text that follows it.
  struct Step {
    Conversion conversion;
    bool takes_width = false;
    bool takes_precision = false;
    std::string suffix;
  };

  void parse_conversion(std::string_view& rest);
  [[noreturn]] void refuse(std::span<const Value* const> arguments) const;

  std::string prefix_;
  std::vector<Step> steps_;
  std::size_t argument_count_ = 0;
  std::string error_;
};

}  // namespace bc::builtins
