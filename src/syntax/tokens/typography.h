// Typeset signs and spaces in a program, as editors and web pages leave them.
#pragma once

#include <vector>

#include "syntax/tokens/scanner.h"
#include "text/encoding.h"

namespace bc::syntax {

// From `start` on, replaces them by ASCII and drops byte-order marks, but not in strings and comments.
// `context` is the one in force at `start`.
std::vector<Replacement> replace_typeset_code(Bytes& text, Offset start, Scanner::Context context);

}  // namespace bc::syntax
