// A step for each instruction, whatever its operands hold. Only dispatch.cpp includes this.
#pragma once

#include <functional>

#include "ir/numerals.h"
#include "number/value/arithmetic.h"
#include "vm/interpreter/interpreter.h"

namespace bc::vm {

// The quick way when both operands and the result's register hold integer words: there is no tag to write,
// and nothing to release. Returns false if they do not, or on overflow.
template <typename Overflows>
[[gnu::always_inline]] inline bool Machine::Interpreter::on_integers(Overflows overflows) {
  std::int64_t result = 0;
  if (usually(are_integer_words(a(), b(), c())) && usually(!overflows(b().word(), c().word(), result))) {
    a().replace_word(result);
    return true;
  }
  return false;
}

// Two calls, so that comparing words leads straight to a jump.
template <typename Relation>
[[gnu::always_inline]] inline bool Machine::Interpreter::jump_if_holds(Relation relation) {
  if (usually(are_integer_words(a(), b()))) return jump_if(relation(a().word(), b().word()));
  return jump_if(holds(a(), relation, b()));
}

template <void (*Operate)(Value&, const Value&, const Value&)>
[[gnu::always_inline]] inline bool Machine::Interpreter::change_element() {
  if (Value* const element = c().is_integer_word() ? array().try_change(c().word()) : nullptr) {
    Operate(*element, *element, a());
    return next();
  }
  Value& element = machine.element_;
  if (!c().is_integer_word() || !array().try_load(c().word(), element)) machine.load_element(*pc, element);
  Operate(element, element, a());
  if (!c().is_integer_word() || !array().try_store(c().word(), element)) machine.store_element(*pc, element);
  return next();
}

// clang-format off
BC_STEP(Move)            { a() = b(); return next(); }
BC_STEP(Merge)           { a() = b(); return next(); }
BC_STEP(Integer)         { a().set_word(pc->b); return next(); }
BC_STEP(Number)          { machine.read_number(a(), machine.running().text_of(*pc)); return next(); }
BC_STEP(String)          { a() = Value::from_text(machine.running().text_of(*pc)); return next(); }

BC_STEP(Add)             { if (!on_integers(kSum)) add(a(), b(), c()); return next(); }
BC_STEP(Subtract)        { if (!on_integers(kDifference)) subtract(a(), b(), c()); return next(); }
BC_STEP(Multiply)        { if (!on_integers(kProduct)) multiply(a(), b(), c(), scale()); return next(); }
BC_STEP(Divide)          { divide(a(), b(), c(), scale()); return next(); }
BC_STEP(DivideByOne)     { divide_by_one(a(), b(), scale()); return next(); }
BC_STEP(Modulo)          { modulo(a(), b(), c(), scale()); return next(); }
BC_STEP(Places)          { with_scale(a(), b(), place_count(c())); return next(); }
BC_STEP(ShiftLeft)       { move_point(a(), b(), place_count(c())); return next(); }
BC_STEP(ShiftRight)      { move_point(a(), b(), -place_count(c())); return next(); }
BC_STEP(Negate)          { negate(a(), b()); return next(); }
BC_STEP(Truncate)        { with_scale(a(), b(), 0); return next(); }
BC_STEP(Sqrt)            { machine.root(a(), b(), scale()); return next(); }
BC_STEP(Length)          { a().set_word(b().length()); return next(); }
BC_STEP(ScaleOf)         { a().set_word(b().scale()); return next(); }

BC_STEP(Less)            { a().set_word(holds(b(), std::less(), c())); return next(); }
BC_STEP(LessEqual)       { a().set_word(holds(b(), std::less_equal(), c())); return next(); }
BC_STEP(Equal)           { a().set_word(holds(b(), std::equal_to(), c())); return next(); }
BC_STEP(NotEqual)        { a().set_word(holds(b(), std::not_equal_to(), c())); return next(); }
BC_STEP(Not)             { a().set_word(b().is_zero()); return next(); }

BC_STEP(AddToElement)    { return change_element<add>(); }
BC_STEP(TakeFromElement) { return change_element<subtract>(); }
BC_STEP(ArrayLength)     { a().set_word(array().length()); return next(); }
BC_STEP(NewArray)        { machine.add_local_array(pc->a, nullptr); return next(); }
BC_STEP(CopyArray)       { machine.add_local_array(pc->a, &array()); return next(); }
BC_STEP(LoadSetting)     { a().set_word(machine.setting(static_cast<syntax::SettingName>(pc->b))); return next(); }
BC_STEP(StoreSetting)    { machine.store_setting(*pc, static_cast<syntax::SettingName>(pc->b)); return next(); }

BC_STEP(Jump)            { return jump_if(true); }
BC_STEP(JumpIfZero)      { return jump_if(a().is_zero()); }
BC_STEP(JumpIfNonZero)   { return jump_if(!a().is_zero()); }
BC_STEP(JumpIfLess)      { return jump_if_holds(std::less()); }
BC_STEP(JumpIfLessEqual) { return jump_if_holds(std::less_equal()); }
BC_STEP(JumpIfEqual)     { return jump_if_holds(std::equal_to()); }
BC_STEP(JumpIfNotEqual)  { return jump_if_holds(std::not_equal_to()); }
BC_STEP(Label)           { return next(); }
BC_STEP(RunChain)        { return resume_at(machine.run_chain(*pc)); }
BC_STEP(NextPiece)       { poll_interrupt(); return resume_at(machine.next_piece()); }

BC_STEP(Print)           { machine.print(a(), false); return next(); }
BC_STEP(PrintLine)       { machine.print(a(), true); return next(); }
BC_STEP(PrintResult)     { if (!machine.was_void_call(*pc)) machine.print(a(), true); return next(); }
BC_STEP(PrintText)       { machine.printer_.text(machine.running().text_of(*pc)); return next(); }
BC_STEP(Stream)          { machine.printer_.stream(a()); return next(); }
BC_STEP(Read)            { machine.read(*pc); return next(); }
BC_STEP(Random)          { a().set_word(machine.library_.random()); return next(); }
BC_STEP(Watch)           { machine.show_watch(*pc); return next(); }
// clang-format on

BC_STEP(ShortNumber) {
  if (usually(machine.stack_.top().base == 10)) {
    const ir::ShortDecimal number = ir::ShortDecimal::in(*pc);
    a().set_word(static_cast<std::int64_t>(number.mantissa), number.places);
  } else {
    machine.read_in_other_base(*pc);
  }
  return next();
}

// Once the function may be hot, the next call from the same site looks for a version of it.
BC_STEP(Enter) {
  auto& code = static_cast<ir::Plain&>(machine.running());
  code.heat += pc->a;
  if (code.heat >= code.next_review) site_of(*machine.stack_.top().call).key = 0;
  return next();
}

BC_STEP(Loop) {
  auto& code = static_cast<ir::Plain&>(machine.running());
  code.heat += pc->a;
  return usually(code.heat < code.next_review) ? next() : resume_at(machine.review_loop(*pc));
}

BC_STEP(CachedNumber) {
  const Value* const cache = &b();
  if (!usually(cache[1].word() == machine.stack_.top().base)) machine.refresh_cached_number(pc->b);
  a() = cache[2];
  return next();
}

BC_STEP(DivideByConstant) {
  if (b().is_word_of_scale(scale()) && reciprocal_serves(b(), reciprocal())) {
    a().set_word(quotient_by(b(), reciprocal()), b().word_scale());
  } else {
    divide(a(), b(), c(), scale());
  }
  return next();
}

BC_STEP(ModuloByConstant) {
  if (usually(scale() == 0) && usually(b().is_integer_word()) && reciprocal_serves(b(), reciprocal())) {
    a().set_word(b().word() - quotient_by(b(), reciprocal()) * c().word());
  } else {
    modulo(a(), b(), c(), scale());
  }
  return next();
}

BC_STEP(Power) {
  if (usually(c().is_integer_word())) {
    power(a(), b(), c().word(), scale());
  } else {
    machine.raise(*pc);
  }
  return next();
}

BC_STEP(LoadElement) {
  if (!usually(c().is_integer_word()) || !usually(array().try_load(c().word(), a()))) {
    machine.load_element(*pc, a());
  }
  return next();
}

BC_STEP(TouchElement) {
  if (!usually(c().is_integer_word()) ||
      !usually(static_cast<std::uint64_t>(c().word()) < array().length())) {
    machine.load_element(*pc, machine.element_);
  }
  return next();
}

BC_STEP(StoreElement) {
  if (!usually(c().is_integer_word()) || !usually(array().try_store(c().word(), a()))) {
    machine.store_element(*pc, a());
  }
  return next();
}

BC_STEP(StoreScale) {
  if (usually(a().is_integer_word()) && usually(static_cast<std::uint64_t>(a().word()) <= kMaxScale)) {
    machine.set_scale(static_cast<std::size_t>(a().word()));
  } else {
    machine.store_setting(*pc, syntax::SettingName::Scale);
  }
  return next();
}

BC_STEP(CheckWords) {
  if (!usually(are_integer_words(a(), b(), c()))) {
    for (const auto operand : ir::kOperands) machine.check_word(pc->*operand);
  }
  return next();
}

BC_STEP(Call) {
  poll_interrupt();
  const ir::CallSite& site = site_of(*pc);
  CallStack& stack = machine.stack_;
  if (!usually(site.key == machine.key_) || !usually(stack.has_room(site.saved_size)) ||
      !usually(stack.top().depth < CallStack::kMaxOptimisedDepth)) {
    return resume_at(machine.call(*pc));
  }
  ir::Chunk& callee = *site.target;
  stack.push(r, *pc, site, callee, machine.settings_.ibase);
  const ir::Register* parameter = callee.parameters.data();
  for (const ir::Register argument : site.arguments) r[*parameter++] = r[argument];
  pc = callee.entry;
  return true;
}

BC_STEP(Return) {
  Value result = a();
  if (!usually(!machine.stack_.top().entered->needs_cleanup)) machine.clean_up_call();
  pc = &machine.stack_.pop(r);
  a() = std::move(result);
  return next();
}

}  // namespace bc::vm
