// Powers in any ring, by a window that slides along the exponent's bits.
#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "mathlib/discrete/binary.h"
#include "number/interrupt.h"

namespace bc::mathlib {

// Raises x to the exponent, which has no leading zero and is not zero. multiply(out, a, b) may be given one
// object for any of the three.
template <typename Residue, typename Multiply>
void raise_to(Residue& x, std::span<const Word> exponent, const Multiply& multiply) {
  // A window of w bits costs 2^(w - 1) products first, and then one for every w + 1 bits. These are the
  // lengths past which one more bit pays.
  constexpr std::array<std::uint64_t, 5> kWidenAfter = {20, 24, 80, 240, 672};
  std::uint64_t left = bit_length(exponent);
  const unsigned window = 1 + (std::ranges::lower_bound(kWidenAfter, left) - kWidenAfter.begin());

  std::array<Residue, std::size_t{1} << kWidenAfter.size()> odd_powers;
  odd_powers[0] = x;
  if (window > 1) multiply(x, x, x);
  for (unsigned i = 1; i < 1U << (window - 1); ++i) multiply(odd_powers[i], odd_powers[i - 1], x);

  const auto bit = [&](std::uint64_t index) {
    return static_cast<unsigned>(exponent[static_cast<std::size_t>(index / kWordBits)] >> index % kWordBits &
                                 1);
  };
  for (bool first = true; left != 0; first = false) {
    poll_interrupt();
    if (bit(left - 1) == 0) {
      multiply(x, x, x);
      --left;
      continue;
    }
    unsigned length = std::min<std::uint64_t>(window, left), digit = 0;
    for (unsigned i = 1; i <= length; ++i) digit = 2 * digit + bit(left - i);
    const int zeros = std::countr_zero(digit);
    length -= zeros;
    left -= length;
    const Residue& factor = odd_powers[digit >> zeros >> 1];
    if (first) {
      x = factor;
    } else {
      for (unsigned i = 0; i < length; ++i) multiply(x, x, x);
      multiply(x, x, factor);
    }
  }
}

}  // namespace bc::mathlib
