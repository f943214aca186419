// What a call of bc reads on standard input, where the script shows it.
#pragma once

#include "check/shell/script.h"

namespace bc::check::shell {

struct InputText {
  // Empty if the script does not show it.
  MappedText text;
  // Some shells give other text, as their echo leaves a backslash alone.
  bool depends_on_shell = false;
};

InputText standard_input_of(const Invocation& invocation, const Script& script);

}  // namespace bc::check::shell
