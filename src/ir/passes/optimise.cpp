#include "ir/passes/optimise.h"
namespace bc::ir {
std::unique_ptr<Optimised> optimise(const Plain&, std::uint32_t, unsigned, Program&, Tuning) {
  return nullptr;
}
}  // namespace bc::ir
