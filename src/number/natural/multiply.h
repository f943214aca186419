// Products of spans of limbs, by whichever method suits their lengths.
#pragma once

#include "number/limb_span.h"

namespace bc {

// Writes a.size() + b.size() limbs, which overlap neither factor. It is a square if both are the same limbs.
void multiply_limbs(Limb* out, LimbSpan a, LimbSpan b);

// Whether factors of these lengths are multiplied by the transform.
bool suits_transform(std::size_t a_size, std::size_t b_size, bool square = false);

// Whether multiply_columns can take factors of these lengths, and is done soon enough to need no polling.
bool fits_columns(std::size_t a_size, std::size_t b_size);

// Limbs [first, last) of a * b by long multiplication, less what lower columns would carry into them: under
// B * min(a.size(), b.size()). Neither factor is empty.
void multiply_columns(Limb* out, LimbSpan a, LimbSpan b, std::size_t first, std::size_t last);

}  // namespace bc
