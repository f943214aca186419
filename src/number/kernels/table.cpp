// Compiled once for each instruction set.
#include "number/kernels/linear.h"
#include "number/kernels/long_division.h"
#include "number/kernels/schoolbook.h"
#include "number/kernels/thresholds.h"
#include "number/kernels/transform/columns.h"
#include "number/kernels/transform/leaves.h"
#include "number/kernels/transform/recombine.h"
#include "number/kernels/word_division.h"

namespace bc::BC_ISA {

static_assert(kThresholds.karatsuba <= kMaxSchoolbookLimbs &&
              kThresholds.karatsuba_square <= kMaxSchoolbookLimbs);
static_assert(kThresholds.newton_division <= kMaxLongDivisionLimbs);

extern constexpr Kernels kKernels = {
    .name = kName,
    .lanes = kLanes,
    .thresholds = kThresholds,
    .add = add,
    .subtract = subtract,
    .multiply_limb = multiply_limb,
    .divide_word = divide_word,
    .write_digits = write_digits,
    .multiply_columns = multiply_columns,
    .square_columns = square_columns,
    .combine_rows = combine_rows,
    .long_divide = long_divide,
    .forward_columns = forward_columns,
    .inverse_columns = inverse_columns,
    .forward_pass = forward_pass,
    .inverse_pass = inverse_pass,
    .forward_chunk = forward_chunk,
    .multiply_chunk = multiply_chunk,
    .recombine = recombine,
};

}  // namespace bc::BC_ISA
