// The interpreter's loop: a step for each instruction. A bc call is a frame in Storage, never a native call.
#include <functional>

#include "number/interrupt.h"
#include "number/value/arithmetic.h"
#include "number/value/literal.h"
#include "vm/fast_paths.h"
#include "vm/machine.h"

namespace bc::vm {

using ir::Op;

// Everything here is inlined into dispatch(), so that these members live in the processor's registers.
struct Machine::Loop {
  Machine& machine;
  const Registers r;
  const Instruction* pc;

  // Carries out one instruction, and moves to the next. Those without a STEP below are in operations.cpp.
  template <Op>
  [[gnu::always_inline]] void step() {
    machine.execute_rare(*pc);
    ++pc;
  }

  [[gnu::always_inline]] Value& a() const { return r[pc->a]; }
  [[gnu::always_inline]] Value& b() const { return r[pc->b]; }
  [[gnu::always_inline]] Value& c() const { return r[pc->c]; }
  [[gnu::always_inline]] Value& reciprocal() const {
    return (&c())[ir::Constant::kToReciprocal / sizeof(Value)];
  }
  [[gnu::always_inline]] std::size_t& scale() const { return machine.settings_.scale; }
  [[gnu::always_inline]] Array& array() const { return machine.storage_.array_or_unused(pc->b); }

  // For whole words, going where one already is: then there is no tag to write, and nothing to release.
  template <typename Overflows>
  [[gnu::always_inline]] bool on_integers(const Value& right, Overflows overflows) {
    std::int64_t result = 0;
    if (usually(are_integer_words(a(), b(), right)) &&
        usually(!overflows(b().word(), right.word(), result))) {
      a().replace_word(result);
      return true;
    }
    forget_operands();
    return false;
  }
  // Or the compiler would work out, ahead of a quick way, the addresses that only the general way needs.
  [[gnu::always_inline]] void forget_operands() { asm volatile("" : "+r"(pc)); }

  [[gnu::always_inline]] void jump_if(bool is_taken) {
    if (usually(is_taken)) {
      poll_interrupt();
      pc = pc->target();
    } else {
      ++pc;
    }
  }
  // Two calls, so that comparing words leads straight to a jump.
  template <typename Relation>
  [[gnu::always_inline]] void jump_if_holds(Relation relation) {
    if (are_integer_words(a(), b())) [[likely]] {
      return jump_if(relation(a().word(), b().word()));
    }
    forget_operands();
    jump_if(holds(a(), relation, b()));
  }

  template <void (*Operate)(Value&, const Value&, const Value&)>
  [[gnu::always_inline]] void change_element() {
    if (Value* const element = c().is_integer_word() ? array().try_change(c().word()) : nullptr) {
      return Operate(*element, *element, a());
    }
    Value& element = machine.element_;
    if (!c().is_integer_word() || !array().try_load(c().word(), element)) [[unlikely]] {
      machine.load_element(*pc, element);
    }
    Operate(element, element, a());
    if (!c().is_integer_word() || !array().try_store(c().word(), element)) [[unlikely]] {
      machine.store_element(*pc, element);
    }
  }

  [[gnu::always_inline]] void use_base(ir::Chunk& chunk, unsigned base) const {
    if (chunk.constants_base != base) [[unlikely]] {
      machine.load_constants(chunk, base);
    }
  }
};

#define STEP(name) \
  template <>      \
  [[gnu::always_inline]] inline void Machine::Loop::step<Op::name>()

// clang-format off
STEP(Move)             { a() = b(); ++pc; }
STEP(Integer)          { a().set_word(pc->b); ++pc; }
STEP(Literal)          { machine.read_literal(a(), pc->b, pc->c); ++pc; }

STEP(Add)              { if (!on_integers(c(), kSum)) add(a(), b(), c()); ++pc; }
STEP(Increment)        { if (!on_integers(Value(1), kSum)) add_unit(a(), b(), 1); ++pc; }
STEP(Subtract)         { if (!on_integers(c(), kDifference)) subtract(a(), b(), c()); ++pc; }
STEP(Decrement)        { if (!on_integers(Value(1), kDifference)) add_unit(a(), b(), -1); ++pc; }
STEP(Multiply)         { if (!on_integers(c(), kProduct)) multiply(a(), b(), c(), scale()); ++pc; }
STEP(Divide)           { divide(a(), b(), c(), scale()); ++pc; }
STEP(DivideByOne)      { divide_by_one(a(), b(), scale()); ++pc; }
STEP(Modulo)           { modulo(a(), b(), c(), scale()); ++pc; }
STEP(Negate)           { negate(a(), b()); ++pc; }

STEP(Less)             { a().set_word(holds(b(), std::less(), c())); ++pc; }
STEP(LessEqual)        { a().set_word(holds(b(), std::less_equal(), c())); ++pc; }
STEP(Equal)            { a().set_word(holds(b(), std::equal_to(), c())); ++pc; }
STEP(NotEqual)         { a().set_word(holds(b(), std::not_equal_to(), c())); ++pc; }
STEP(Not)              { a().set_word(b().is_zero()); ++pc; }

STEP(AddToElement)     { change_element<add>(); ++pc; }
STEP(TakeFromElement)  { change_element<subtract>(); ++pc; }
STEP(LoadScale)        { a().set_word(static_cast<std::int64_t>(scale())); ++pc; }

STEP(Jump)             { jump_if(true); }
STEP(JumpIfZero)       { jump_if(a().is_zero()); }
STEP(JumpIfNonZero)    { jump_if(!a().is_zero()); }
STEP(JumpIfLess)       { jump_if_holds(std::less()); }
STEP(JumpIfLessEqual)  { jump_if_holds(std::less_equal()); }
STEP(JumpIfEqual)      { jump_if_holds(std::equal_to()); }
STEP(JumpIfNotEqual)   { jump_if_holds(std::not_equal_to()); }

STEP(Watch)            { machine.show_watches(*pc); }
// clang-format on

STEP(DivideByConstant) {
  if (b().is_word_of_scale(scale()) && reciprocal_serves(b(), reciprocal())) [[likely]] {
    a().set_word(quotient_by(b(), reciprocal()), b().word_scale());
  } else {
    forget_operands();
    divide(a(), b(), c(), scale());
  }
  ++pc;
}

STEP(ModuloByConstant) {
  if (usually(scale() == 0) && usually(b().is_integer_word()) && reciprocal_serves(b(), reciprocal())) {
    a().set_word(b().word() - quotient_by(b(), reciprocal()) * c().word());
  } else {
    forget_operands();
    modulo(a(), b(), c(), scale());
  }
  ++pc;
}

STEP(Power) {
  if (c().is_integer_word()) [[likely]] {
    power(a(), b(), c().word(), scale());
  } else {
    machine.raise(*pc);
  }
  ++pc;
}

STEP(LoadElement) {
  if (!usually(c().is_integer_word()) || !usually(array().try_load(c().word(), a()))) {
    forget_operands();
    machine.load_element(*pc, a());
  }
  ++pc;
}

STEP(StoreElement) {
  if (!usually(c().is_integer_word()) || !usually(array().try_store(c().word(), a()))) {
    forget_operands();
    machine.store_element(*pc, a());
  }
  ++pc;
}

STEP(StoreScale) {
  if (usually(a().is_integer_word()) && usually(static_cast<std::uint64_t>(a().word()) <= kMaxScale)) {
    scale() = static_cast<std::size_t>(a().word());
  } else {
    machine.store_setting(*pc, ir::Setting::Scale);
  }
  ++pc;
}

STEP(StoreSetting) {
  machine.store_setting(*pc, static_cast<ir::Setting>(pc->b));
  ++pc;
}

STEP(Call) {
  poll_interrupt();
  const ir::Link& link = site_of(*pc).link;
  if (usually(link.plain_generation == machine.generation_) && machine.storage_.has_room_for(link)) {
    machine.storage_.enter_plainly(r, link, machine.settings_.ibase);
  } else if (!machine.call(*pc)) {
    ++pc;
    return;
  }
  pc = link.entry;
  use_base(*link.callee, machine.settings_.ibase);
}

STEP(Return) {
  const ir::Link& link = *machine.storage_.frame().link;
  if (link.hides_more) [[unlikely]] {
    machine.restore_arrays_and_settings(link);
  }
  machine.storage_.place_for_result(r, link) = a();
  machine.storage_.leave(r, link);
  pc = link.call;
  use_base(*link.caller, machine.storage_.frame().base);
  ++pc;
}

// Each handler ends in its own indirect jump, which predicts far better than the one of a switch.
// NOLINTBEGIN(bugprone-macro-parentheses): labels and statements
Machine::Outcome Machine::dispatch() {
#define BC_ADDRESS(name, operands) &&name,
#define BC_PAIR_ADDRESS(first, second) &&first##Then##second,
  static const void* const kHandlers[] = {BC_OPCODES(BC_ADDRESS) BC_PAIRS(BC_PAIR_ADDRESS)};

#define BC_NEXT() goto* handlers[static_cast<std::size_t>(loop.pc->op)];
#define BC_HANDLER(name, operands)                             \
  name:                                                        \
  if constexpr (Op::name == Op::End) return Outcome::Finished; \
  if constexpr (Op::name == Op::Halt) return Outcome::Halted;  \
  loop.step<Op::name>();                                       \
  BC_NEXT()
#define BC_PAIR_HANDLER(first, second)          \
  first##Then##second : loop.step<Op::first>(); \
  loop.step<Op::second>();                      \
  BC_NEXT()

  // Hidden from the compiler, which would rather find the address again at each step than keep it.
  const void* const* handlers = kHandlers;
  asm("" : "+r"(handlers));
  Loop loop{*this, storage_.registers(), block_->code.data()};
  try {
    BC_NEXT()
    BC_OPCODES(BC_HANDLER)
    BC_PAIRS(BC_PAIR_HANDLER)
  } catch (...) {
    current_ = loop.pc;
    throw;
  }
}
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace bc::vm
