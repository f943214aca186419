// Finds quit inside an if, a loop or a function. bc obeys quit as soon as it reads it, whether or not the
// code around it would run.
//
//   bad:   x = 1; if (x == 0) quit
//   bad:   define stop() { quit }
//   good:  x = 1; if (x == 0) halt
//   good:  quit
#include "check/program/flow.h"
#include "check/rules.h"

namespace bc::check::rules {
using namespace syntax;

Test early_quit(const Site& site) {
  if (!site.is_in_function && !site.flow->is_conditional()) return {};
  const bool has_halt = !site.configuration.standard.objects_to(kAllButPosix);
  return found({std::string("quit ends bc as soon as it is read, even here; ") +
                (has_halt ? "write halt, which waits until it runs"
                          : "POSIX has no halt, so put what follows under an if")});
}

}  // namespace bc::check::rules
