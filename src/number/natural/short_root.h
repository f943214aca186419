// Square roots of up to about 300 digits, a limb at a time.
#pragma once

#include "number/limb_span.h"
#include "number/natural/natural.h"

namespace bc {

// short_root.cpp derives this from the size of a column.
inline constexpr std::size_t kMaxShortRadicandDigits = 36 * 2 * kLimbDigits;

// floor(sqrt(a * 10^digits)), for a radicand that is not zero and has no leading zero.
Natural short_root(LimbSpan a, std::size_t digits);

}  // namespace bc
