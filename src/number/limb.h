// The unit that numbers are made of: nine decimal digits in 32 bits.
#pragma once

#include <cstddef>
#include <cstdint>

namespace bc {

using Limb = std::uint32_t;
using Uint128 = unsigned __int128;
using Int128 = __int128;
inline constexpr Limb kLimbBase = 1'000'000'000;
inline constexpr std::size_t kLimbDigits = 9;
inline constexpr Limb kLimbPowersOfTen[kLimbDigits + 1] = {
    1, 10, 100, 1'000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000, 1'000'000'000};

}  // namespace bc
