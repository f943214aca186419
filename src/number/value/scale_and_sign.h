// The scale and the sign of a long number, in one word that is also its tag in a Value. Code calls it a
// label.
#pragma once

#include <cstddef>
#include <cstdint>

namespace bc {

class ScaleAndSign {
 public:
  ScaleAndSign(std::size_t scale, bool negative)
      : tag_(std::uint64_t{scale} << 32 | (negative ? kNegative : 0) | kLong) {}

  std::size_t scale() const { return static_cast<std::size_t>(tag_ >> 32); }
  bool negative() const { return (tag_ & kNegative) != 0; }
  ScaleAndSign negated_if(bool negates) const { return ScaleAndSign(tag_ ^ (negates ? kNegative : 0)); }
  bool operator==(const ScaleAndSign&) const = default;

 private:
  friend class Value;
  static constexpr std::uint64_t kLong = 128;
  static constexpr std::uint64_t kNegative = 256;

  explicit ScaleAndSign(std::uint64_t tag) : tag_(tag) {}

  std::uint64_t tag_;
};

}  // namespace bc
