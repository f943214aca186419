// Writing limbs into a Value, which ends up in the first form that holds the number.
//
// An operation gets a box, fills it and hands it to finish(); nothing may throw in between. The box may be
// the one that `out` already has, and so hold an operand.
#pragma once

#include "number/value/long_form/operand.h"

namespace bc {

// out's own box if it is unshared and has room for `size` limbs, or else a spare one. Null if there is
// neither, which spares the quickest operations a call and its saving of registers.
[[gnu::always_inline]] inline Box* box_at_hand(Value& out, std::size_t size) {
  if (size > Box::kMaxInlineLimbs) return nullptr;
  Box* const own = out.unshared_box();
  return own != nullptr && size <= own->capacity ? own : Box::take_spare(size);
}

// out's own box, as above, or else a new one.
inline Box* box_for(Value& out, std::size_t size) {
  Box* const own = out.unshared_box();
  // finish() may refuse more than kSafeLimbs, and `out` must then be as it was.
  return own != nullptr && size <= own->capacity && size <= kSafeLimbs ? own : Box::make(size);
}

// Sets `out` to the first `size` limbs of the box, which may have leading zeros.
//
// This and the functions below throw MathError for a number past the limit on size, and give zero no sign.
void finish(Value& out, Box* box, std::size_t size, ScaleAndSign label);

// Sets `out` to a copy of the limbs, which may have leading zeros or be its own.
void set_limbs(Value& out, LimbSpan limbs, ScaleAndSign label);

// Sets `out` to floor(a * 10^digits) units. `a` has no leading zero, and may be out's own limbs.
void set_shifted(Value& out, LimbSpan a, std::int64_t digits, ScaleAndSign label);

// Sets `out` to that many units, and takes over their buffer if it is worth having.
void set_natural(Value& out, Natural&& units, ScaleAndSign label);

}  // namespace bc
