// The ways in which a number is read otherwise than it was meant, where more than one rule must agree on
// them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "check/test.h"

namespace bc::check {

// For a Number: whether a digit of it may be too large for its base, and so is clamped.
bool may_have_large_digit(const Site& site);
// As in "in 12 the digit 2 is too large for base 2". Empty if no digit is.
std::string large_digit_in(std::string_view number, unsigned base);

// The length of `1.5E-3` or `1E3` at the start of the text, or 0 if it has another form.
std::size_t capital_exponent_length(std::string_view text);

// Whether the node assigns ibase or obase.
bool sets_base(const syntax::Tree& tree, const syntax::Node& node);

struct MisreadBase {
  std::int64_t meant;
  std::int64_t read;
};
// For a number that is assigned to ibase or obase: was it written for base ten, and is it read in another?
std::optional<MisreadBase> misread_base(std::string_view number, unsigned base);

}  // namespace bc::check
