// The interpreter's loop.
#include "ir/opcodes.h"
#include "vm/interpreter/general_steps.h"
#include "vm/interpreter/word_steps.h"

namespace bc::vm {

using ir::Op;

[[gnu::noinline]] void Machine::Interpreter::step_generally(Machine& machine,
                                                            const Instruction& instruction) {
  Interpreter interpreter{machine, machine.storage_.registers(), &instruction};
  const Op op = general_form(instruction.op);
#define BC_CASE(general) \
  case Op::general: interpreter.step<Op::general>(); break;
  switch (op) {
    BC_WORD_FORMS(BC_CASE)
    default: __builtin_unreachable();
  }
#undef BC_CASE
  if (has_result(op)) machine.check_word(instruction.a);
}

// Each handler ends in its own indirect jump, which predicts far better than the one of a switch.
// NOLINTBEGIN(bugprone-macro-parentheses): labels and statements
Machine::Outcome Machine::dispatch() {
#define BC_ADDRESS(name, operands, traits) &&name,
#define BC_WORD_ADDRESS(general) &&general##Words,
#define BC_PAIR_ADDRESS(first, second) &&first##Then##second,
  static const void* const kHandlers[] = {BC_OPCODES(BC_ADDRESS) BC_WORD_FORMS(BC_WORD_ADDRESS)
                                              BC_PAIRS(BC_PAIR_ADDRESS)};

#define BC_NEXT() goto* handlers[static_cast<std::size_t>(interpreter.pc->op)];
#define BC_RUN(name) \
  if (!usually(interpreter.step<Op::name>())) goto word_form_failed;
#define BC_HANDLER(name, operands, traits)     \
  name:                                        \
  if constexpr (Op::name == Op::End) {         \
    return Outcome::Finished;                  \
  } else if constexpr (Op::name == Op::Halt) { \
    return Outcome::Halted;                    \
  } else {                                     \
    BC_RUN(name)                               \
    BC_NEXT()                                  \
  }
#define BC_WORD_HANDLER(general) general##Words : BC_RUN(general##Words) BC_NEXT()
#define BC_PAIR_HANDLER(first, second) first##Then##second : BC_RUN(first) BC_RUN(second) BC_NEXT()

  // Hidden from the compiler, which in position-independent code would find the address again at each step.
  const void* const* handlers = kHandlers;
  asm("" : "+r"(handlers));
  Interpreter interpreter{*this, storage_.registers(), running().entry};
  try {
    BC_NEXT()
    BC_OPCODES(BC_HANDLER)
    BC_WORD_FORMS(BC_WORD_HANDLER)
    BC_PAIRS(BC_PAIR_HANDLER)
  word_form_failed:
    Interpreter::step_generally(*this, *interpreter.pc);
    interpreter.next();
    BC_NEXT()
  } catch (...) {
    failed_ = interpreter.pc;
    throw;
  }
}
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace bc::vm
