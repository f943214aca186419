// The word forms. Their operands and their result's register are known to hold integer words, so they test
// no tag. One that meets an overflow, a fraction or an element that is not at hand returns false. Only
// dispatch.cpp includes this.
#pragma once

#include "number/value/arithmetic.h"
#include "vm/interpreter/interpreter.h"

namespace bc::vm {

template <typename Overflows>
[[gnu::always_inline]] inline bool Machine::Interpreter::on_words(Overflows overflows) {
  std::int64_t result = 0;
  return usually(!overflows(b().word(), c().word(), result)) && give_word(result);
}

// Refuses 0, and also -1, since the least word divided by -1 overflows.
[[gnu::always_inline]] inline bool can_divide_by(std::int64_t divisor) {
  return usually(static_cast<std::uint64_t>(divisor) + 1 > 1);
}

// clang-format off
BC_STEP(MoveWords)            { return give_word(b().word()); }
BC_STEP(AddWords)             { return on_words(kSum); }
BC_STEP(SubtractWords)        { return on_words(kDifference); }
BC_STEP(MultiplyWords)        { return on_words(kProduct); }
BC_STEP(DivideByOneWords)     { return usually(scale() == 0) && give_word(b().word()); }
BC_STEP(DivideWords)          { return usually(scale() == 0) && can_divide_by(c().word()) && give_word(b().word() / c().word()); }
BC_STEP(ModuloWords)          { return usually(scale() == 0) && can_divide_by(c().word()) && give_word(b().word() % c().word()); }

BC_STEP(LessWords)            { return give_word(b().word() < c().word()); }
BC_STEP(LessEqualWords)       { return give_word(b().word() <= c().word()); }
BC_STEP(EqualWords)           { return give_word(b().word() == c().word()); }
BC_STEP(NotEqualWords)        { return give_word(b().word() != c().word()); }
BC_STEP(NotWords)             { return give_word(b().word() == 0); }

BC_STEP(TouchElementWords)    { return usually(static_cast<std::uint64_t>(c().word()) < array().length()) && next(); }
BC_STEP(StoreElementWords)    { return usually(array().try_store_word(c().word(), a().word())) && next(); }

BC_STEP(JumpIfZeroWords)      { return jump_if(a().word() == 0); }
BC_STEP(JumpIfNonZeroWords)   { return jump_if(a().word() != 0); }
BC_STEP(JumpIfLessWords)      { return jump_if(a().word() < b().word()); }
BC_STEP(JumpIfLessEqualWords) { return jump_if(a().word() <= b().word()); }
BC_STEP(JumpIfEqualWords)     { return jump_if(a().word() == b().word()); }
BC_STEP(JumpIfNotEqualWords)  { return jump_if(a().word() != b().word()); }
// clang-format on

BC_STEP(NegateWords) {
  std::int64_t negative = 0;
  return usually(!kDifference(0, b().word(), negative)) && give_word(negative);
}

// The constant of these two is 2 or more.
BC_STEP(DivideByConstantWords) {
  if (!usually(scale() == 0)) return false;
  return give_word(reciprocal_serves(b(), reciprocal()) ? quotient_by(b(), reciprocal())
                                                        : b().word() / c().word());
}

BC_STEP(ModuloByConstantWords) {
  if (!usually(scale() == 0)) return false;
  const std::int64_t dividend = b().word();
  return give_word(reciprocal_serves(b(), reciprocal())
                       ? dividend - quotient_by(b(), reciprocal()) * c().word()
                       : dividend % c().word());
}

BC_STEP(PowerWords) {
  const auto exponent = static_cast<std::uint64_t>(c().word());
  if (!usually(exponent < 63)) return false;
  std::int64_t square = b().word();
  if (usually(square == 2)) return give_word(std::int64_t{1} << exponent);
  std::int64_t result = 1;
  for (std::uint64_t bits = exponent;;) {
    if ((bits & 1) != 0 && kProduct(result, square, result)) return false;
    if ((bits >>= 1) == 0) return give_word(result);
    if (kProduct(square, square, square)) return false;
  }
}

BC_STEP(LoadElementWords) {
  std::int64_t element = 0;
  return usually(array().try_load_word(c().word(), element)) && give_word(element);
}

BC_STEP(AddToElementWords) {
  std::int64_t element = 0;
  return usually(array().try_load_word(c().word(), element)) &&
         usually(!kSum(element, a().word(), element)) &&
         usually(array().try_store_word(c().word(), element)) && next();
}

}  // namespace bc::vm
