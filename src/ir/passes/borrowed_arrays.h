// An array that is passed by value need not be copied if nothing can tell the copy from the original. The
// function then borrows it, and reads past its end without lengthening it.
#pragma once

#include "ir/passes/routine.h"

namespace bc::ir {

// `parameter` is the register of one of the function's array parameters.
bool can_borrow(Routine& routine, const Function& function, Register parameter);

}  // namespace bc::ir
