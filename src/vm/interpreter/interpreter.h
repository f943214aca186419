// What the steps of the interpreter's loop work with.
#pragma once

#include "number/interrupt.h"
#include "vm/interpreter/fast_paths.h"
#include "vm/machine.h"

namespace bc::vm {

// Everything here is inlined into dispatch(), so that these members live in the processor's registers.
struct Machine::Interpreter {
  Machine& machine;
  Registers r;
  const Instruction* pc;

  // Carries out one instruction, and moves to the next. The steps are in general_steps.h and word_steps.h.
  // A word form may instead do nothing and return false.
  template <ir::Op>
  bool step();
  // For that case: runs the general form, and checks what was assumed of its result.
  static void step_generally(Machine& machine, const Instruction& instruction);

  [[gnu::always_inline]] Value& a() const { return r[pc->a]; }
  [[gnu::always_inline]] Value& b() const { return r[pc->b]; }
  [[gnu::always_inline]] Value& c() const { return r[pc->c]; }
  [[gnu::always_inline]] Value& reciprocal() const { return (&c())[1]; }
  [[gnu::always_inline]] std::size_t scale() const { return static_cast<std::size_t>(r[pc->scale].word()); }
  [[gnu::always_inline]] Array& array() const { return r.array(pc->b); }

  [[gnu::always_inline]] bool next() {
    ++pc;
    return true;
  }
  // After the machine has chosen the next instruction, and perhaps moved the registers.
  [[gnu::always_inline]] bool resume_at(const Instruction* instruction) {
    pc = instruction;
    r = machine.storage_.registers();
    return true;
  }
  [[gnu::always_inline]] bool jump_if(bool is_taken) {
    if (!usually(is_taken)) return next();
    poll_interrupt();
    pc = pc->target();
    return true;
  }
  // The result of a word form, whose register is known to hold an integer word already.
  [[gnu::always_inline]] bool give_word(std::int64_t word) {
    a().replace_word(word);
    return next();
  }

  template <typename Overflows>
  bool on_words(Overflows overflows);
  template <typename Overflows>
  bool on_integers(Overflows overflows);
  template <typename Relation>
  bool jump_if_holds(Relation relation);
  template <void (*Operate)(Value&, const Value&, const Value&)>
  bool change_element();
};

#define BC_STEP(name) \
  template <>         \
  [[gnu::always_inline]] inline bool Machine::Interpreter::step<ir::Op::name>()

}  // namespace bc::vm
