// The comment `bc-check: allow RULE, ...`.
#pragma once

#include <string_view>

#include "diagnostics/diagnostic.h"

namespace bc::check {

// The rules that a comment allows: none, for an ordinary comment. `comment` starts at `offset`, with or
// without its # or /*. A name that no rule has adds a warning to `problems`.
RuleSet read_directive(std::string_view comment, Offset offset, Diagnostics& problems);

}  // namespace bc::check
