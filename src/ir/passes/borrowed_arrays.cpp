#include "ir/passes/borrowed_arrays.h"

#include <algorithm>

namespace bc::ir {

bool can_borrow(Routine& routine, const Function& function, Register parameter) {
  const Effects& effects = routine.effects(function);
  if (effects.writes_arrays || effects.measures_arrays) return false;
  // Any other code that reads the array must do so through a copy of its own.
  return std::ranges::all_of(function.calls, [&](const CallSite& site) {
    const Function* const callee = routine.program.callee(site);
    if (callee == nullptr) return true;
    for (std::size_t i = 0; i < site.arguments.size(); ++i) {
      if (site.arguments[i] == parameter && callee->locals[i].kind != syntax::LocalKind::Array) return false;
    }
    return !routine.effects(*callee).may_use(parameter);
  });
}

}  // namespace bc::ir
