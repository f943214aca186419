// The unit that numbers are made of: nine decimal digits in 32 bits.
#pragma once

#include <cstddef>
#include <cstdint>

#include "platform/floating_point.h"
#include "platform/int128.h"

namespace bc {

using Limb = std::uint32_t;
inline constexpr Limb kLimbBase = 1'000'000'000;
// The base of limbs taken two at a time.
inline constexpr std::uint64_t kPairBase = std::uint64_t{kLimbBase} * kLimbBase;
inline constexpr std::size_t kLimbDigits = 9;
inline constexpr Limb kLimbPowersOfTen[kLimbDigits + 1] = {
    1, 10, 100, 1'000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000, 1'000'000'000};

}  // namespace bc
