// Square roots of up to about 300 digits, a limb at a time.
#pragma once

#include "number/limb_span.h"
#include "number/natural/natural.h"

namespace bc {

// The longest radicand, for which a column of products in short_root.cpp still fits a word.
inline constexpr std::size_t kMaxShortRadicandDigits = 36 * 2 * kLimbDigits;

// floor(sqrt(a * 10^digits)), for a radicand that is not zero and has no leading zero.
Natural short_root(LimbSpan a, std::size_t digits);

}  // namespace bc
