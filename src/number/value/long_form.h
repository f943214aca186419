// bc's operators worked on limbs, straight into the destination's box. They take operands of any form, and
// are for those whose result the short forms could not give.
#pragma once

#include "number/value/value.h"

namespace bc::long_form {

void add(Value& out, const Value& a, const Value& b, bool subtracts);
void multiply(Value& out, const Value& a, const Value& b, std::size_t scale);
void divide(Value& out, const Value& a, const Value& b, std::size_t scale);
void modulo(Value& out, const Value& a, const Value& b, std::size_t scale);
int compare(const Value& a, const Value& b);
void negate(Value& out, const Value& a);
void with_scale(Value& out, const Value& a, std::size_t places);

}  // namespace bc::long_form
