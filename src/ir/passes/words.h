#pragma once
#include "ir/chunk.h"
namespace bc::ir {
inline void drop_assumption(Optimised&, Register) noexcept {}
}  // namespace bc::ir
