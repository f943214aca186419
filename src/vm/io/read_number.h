// bc's read().
#pragma once

#include "number/value/value.h"
#include "syntax/text_reader.h"

namespace bc::vm {

// Passes over white space, and returns whether anything is left.
bool skip_to_data(syntax::TextReader& data);
// Takes the next number and the character that ends it. Throws MathError at the end of input.
Value read_number(syntax::TextReader& data, unsigned base);

}  // namespace bc::vm
