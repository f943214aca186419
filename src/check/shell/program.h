// The program that one call gives to bc, and checking it although parts of it are not known.
#pragma once

#include "check/shell/script.h"
#include "check/surroundings.h"
#include "diagnostics/diagnostic.h"
#include "dialect/configuration.h"

namespace bc::check::shell {

struct Program {
  MappedText text;
  Configuration configuration;
  Surroundings surroundings;
  // Even with no expansion in it, bc may not read just this text as its program.
  bool is_uncertain = false;
};

// The findings have offsets in the script. There are none if the program does not parse and is uncertain or
// has an expansion, since the fault may lie in the guess at its text.
Diagnostics check_program(Program program, const Script& script);

}  // namespace bc::check::shell
