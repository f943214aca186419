// Numbers as text in base ten. Ordinary printing, --round, --trim and printf all come here.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "dialect/configuration.h"
#include "number/value/value.h"

namespace bc::builtins {

// The longest text of a short value: a sign, a zero, the point and the places.
inline constexpr std::size_t kLongestShortText = Value::kMaxShortScale + 3;

// Writes the absolute value of a short value backwards from `end`, and returns its start. `leading_zero` is
// for a whole part of zero, which otherwise has no digit.
char* write_short_size(const Value& value, bool leading_zero, char* end);
// The same for any number, forwards and in pieces. An interrupt may come between them.
void write_size(const Decimal& value, bool leading_zero, const std::function<void(std::string_view)>& write);

// A number after --round and --trim, and whether it then has a leading zero.
struct AdjustedNumber {
  Value value;
  bool leading_zero;
};
AdjustedNumber adjust(const Value& number, bool leading_zero, const Configuration& configuration);
void trim_zeros(Value& number);

// mantissa * 10^exponent.
struct Scientific {
  Value mantissa;
  std::int64_t exponent = 0;
};
// The exponent is the greatest multiple of `step` that leaves the mantissa a whole part. The mantissa is
// rounded to `most_places` if it has more.
Scientific to_scientific(const Value& number, int step, std::optional<std::size_t> most_places);

}  // namespace bc::builtins
