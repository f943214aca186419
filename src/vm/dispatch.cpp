// The interpreter's loop. A bc call is a frame in Storage, never a native call.
#include <functional>

#include "number/interrupt.h"
#include "number/value/arithmetic.h"
#include "number/value/literal.h"
#include "vm/machine.h"

namespace bc::vm {
namespace {

using ir::Instruction;

[[gnu::always_inline]] inline const Instruction* branch(const Instruction* pc, bool taken) {
  if (!taken) return pc + 1;
  poll_interrupt();
  return reinterpret_cast<const Instruction*>(reinterpret_cast<const char*>(pc) +
                                              static_cast<std::int32_t>(pc->c));
}

// Two calls of branch(), so that comparing words leads straight to a jump.
template <typename Relation>
[[gnu::always_inline]] inline const Instruction* branch_if(const Instruction* pc, const Value& a,
                                                           Relation relation, const Value& b) {
  if (are_words_of_one_scale(a, b)) [[likely]] {
    return branch(pc, relation(a.word(), b.word()));
  }
  return branch(pc, relation(any_form::compare(a, b), 0));
}

[[gnu::always_inline]] inline void add_unit(Value& out, const Value& a, std::int64_t unit) {
  std::int64_t sum = 0;
  if (a.is_integer_word() && !__builtin_add_overflow(a.word(), unit, &sum)) [[likely]] {
    return out.set_word(sum);
  }
  any_form::add(out, a, Value(unit));
}

}  // namespace

// Each handler ends in its own indirect jump, which predicts far better than the one of a switch.
// NOLINTNEXTLINE(bugprone-macro-parentheses): a statement
#define GO_TO(next) goto* kHandlers[static_cast<std::size_t>((pc = (next))->op)]
#define NEXT() GO_TO(pc + 1)

Machine::Outcome Machine::dispatch() {
  static const void* const kHandlers[] = {
#define BC_HANDLER(name, operands) &&name,  // NOLINT(bugprone-macro-parentheses): a label
      BC_OPCODES(BC_HANDLER)
#undef BC_HANDLER
  };
  const Registers r = storage_.registers();
  const Instruction* pc = chunk_->code.data();
  const auto element = [&]() __attribute__((always_inline))->std::size_t {
    const Value& index = r[pc->c];
    const bool is_plain =
        index.is_integer_word() && static_cast<std::size_t>(index.word()) <= Array::kMaxSubscript;
    return is_plain ? index.word() : subscript(index, pc->b);
  };

  try {
    GO_TO(pc);
    // clang-format off
  Move:      r[pc->a] = r[pc->b]; NEXT();
  Integer:   r[pc->a].set_word(pc->b); NEXT();
  Literal:   parse_literal(r[pc->a], chunk_->text->slice(pc->b, pc->c), chunk_->constants_base, LiteralOrigin::Program, digit_rule()); NEXT();

  Add:       add(r[pc->a], r[pc->b], r[pc->c]); NEXT();
  Subtract:  subtract(r[pc->a], r[pc->b], r[pc->c]); NEXT();
  Multiply:  multiply(r[pc->a], r[pc->b], r[pc->c], settings_.scale); NEXT();
  Divide:    divide(r[pc->a], r[pc->b], r[pc->c], settings_.scale); NEXT();
  Modulo:    modulo(r[pc->a], r[pc->b], r[pc->c], settings_.scale); NEXT();
  Increment: add_unit(r[pc->a], r[pc->b], 1); NEXT();
  Decrement: add_unit(r[pc->a], r[pc->b], -1); NEXT();
  Negate:    negate(r[pc->a], r[pc->b]); NEXT();

  Less:      r[pc->a].set_word(holds(r[pc->b], std::less(), r[pc->c])); NEXT();
  LessEqual: r[pc->a].set_word(holds(r[pc->b], std::less_equal(), r[pc->c])); NEXT();
  Equal:     r[pc->a].set_word(holds(r[pc->b], std::equal_to(), r[pc->c])); NEXT();
  NotEqual:  r[pc->a].set_word(holds(r[pc->b], std::not_equal_to(), r[pc->c])); NEXT();
  Not:       r[pc->a].set_word(r[pc->b].is_zero()); NEXT();

  LoadElement:  storage_.array(pc->b).load(element(), r[pc->a]); NEXT();
  StoreElement: storage_.array(pc->b).store(element(), r[pc->a]); NEXT();

  Jump:            GO_TO(branch(pc, true));
  JumpIfZero:      GO_TO(branch(pc, r[pc->a].is_zero()));
  JumpIfNonZero:   GO_TO(branch(pc, !r[pc->a].is_zero()));
  JumpIfLess:      GO_TO(branch_if(pc, r[pc->a], std::less(), r[pc->b]));
  JumpIfLessEqual: GO_TO(branch_if(pc, r[pc->a], std::less_equal(), r[pc->b]));
  JumpIfEqual:     GO_TO(branch_if(pc, r[pc->a], std::equal_to(), r[pc->b]));
  JumpIfNotEqual:  GO_TO(branch_if(pc, r[pc->a], std::not_equal_to(), r[pc->b]));

  Power: Places: ShiftLeft: ShiftRight: Truncate: Sqrt: Length: ScaleOf: ArrayLength: LoadSetting: StoreSetting:
  String: AddTerms: Stream: Print: PrintLine: PrintResult: PrintText: Read: Random: WarnOfCapitalE: WarnOfHexName:
    execute_rare(*pc); NEXT();

  Watch: show_watches(*pc); GO_TO(pc);
  Halt: return Outcome::Halted;
  End:  return Outcome::Finished;
    // clang-format on

  Call : {
    poll_interrupt();
    ir::CallSite& site = chunk_->calls[pc->b];
    if (__builtin_expect(site.generation != program_.generation(), 0) && !link(site)) {
      current_ = pc;
      call_builtin(site, r[pc->a]);
      NEXT();
    }
    if (configuration_.global_stacks) [[unlikely]] {
      save_settings();
    }
    storage_.enter(site, chunk_, pc);
    chunk_ = site.callee;
    pc = chunk_->code.data();
    if (chunk_->constants_base != settings_.ibase) [[unlikely]] {
      load_constants(settings_.ibase);
    }
    GO_TO(pc);
  }

  Return : {
    Value result = r[pc->a];
    const Storage::Frame& frame = storage_.leave();
    if (configuration_.global_stacks) [[unlikely]] {
      settings_ = saved_settings_[storage_.depth()];
    }
    returned_nothing_ = frame.callee->is_void;
    chunk_ = frame.caller;
    pc = frame.call;
    r[pc->a] = std::move(result);
    // A function keeps the base of its call, while a block follows ibase.
    const unsigned base = storage_.in_call() ? frame.caller_base : settings_.ibase;
    if (chunk_->constants_base != base) [[unlikely]] {
      load_constants(base);
    }
  }
    NEXT();
  } catch (...) {
    current_ = pc;
    throw;
  }
}

}  // namespace bc::vm
