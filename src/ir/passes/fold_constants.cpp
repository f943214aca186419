#include <optional>

#include "ir/passes/flow.h"
#include "ir/passes/passes.h"
#include "number/value/arithmetic.h"

namespace bc::ir {
namespace {

std::optional<std::int64_t> word_in(const Routine& routine, Slot slot) {
  const Value* const number = routine.number_in(slot);
  return number != nullptr && number->is_integer_word() ? std::optional(number->word()) : std::nullopt;
}

// For whole operands these do not depend on scale.
std::optional<Value> whole_result(Op op, std::int64_t left, std::int64_t right) {
  // Enough for 2^1024, and too little to be felt if the program never comes this way.
  constexpr std::int64_t kLargestExponent = 1024;
  Value result;
  if (op == Op::Add) {
    add(result, Value(left), Value(right));
  } else if (op == Op::Subtract) {
    subtract(result, Value(left), Value(right));
  } else if (op == Op::Multiply) {
    multiply(result, Value(left), Value(right), 0);
  } else if (op == Op::Power && right >= 0 && right <= kLargestExponent) {
    power(result, Value(left), right, 0);
  } else {
    return std::nullopt;
  }
  return result;
}

void fold_arithmetic(Routine& routine, Step& step) {
  if (step.op == Op::Negate && routine.number_in(step.b) != nullptr) {
    Value negative;
    negate(negative, routine[step.b].value);
    step = step.with(Op::Move, step.a, routine.constant(negative, "-" + routine[step.b].spelling));
    return;
  }
  const std::optional<std::int64_t> right =
      std::string_view(facts_of(step.op).operands) == "wrr" ? word_in(routine, step.c) : std::nullopt;
  if (!right) return;
  const std::optional<std::int64_t> left = word_in(routine, step.b);
  if (const std::optional<Value> result = left ? whole_result(step.op, *left, *right) : std::nullopt) {
    const std::string spelling =
        facts_of(step.op).name + ('(' + std::to_string(*left) + ',' + std::to_string(*right) + ')');
    step = step.with(Op::Move, step.a, routine.constant(*result, spelling));
  } else if (step.op == Op::Power && right == 2) {
    // The two have the same scale.
    step = step.with(Op::Multiply, step.a, step.b, step.b);
  } else if (step.op == Op::Divide && right >= 1) {
    step.op = right == 1 ? Op::DivideByOne : Op::DivideByConstant;
  } else if (step.op == Op::Modulo && right >= 2) {
    step.op = Op::ModuloByConstant;
  }
}

void fold_jump(const Routine& routine, Step& step) {
  if ((step.op == Op::JumpIfEqual || step.op == Op::JumpIfNotEqual) &&
      (step.a == Routine::kZeroSlot || step.b == Routine::kZeroSlot)) {
    step = step.with(step.op == Op::JumpIfEqual ? Op::JumpIfZero : Op::JumpIfNonZero,
                     step.a == Routine::kZeroSlot ? step.b : step.a, 0, step.c);
  }
  if (step.op == Op::Jump || routine.number_in(step.a) == nullptr) return;
  const bool has_one_operand = step.op == Op::JumpIfZero || step.op == Op::JumpIfNonZero;
  const Value* const right = routine.number_in(has_one_operand ? Routine::kZeroSlot : step.b);
  if (right == nullptr) return;
  const int order = any_form::compare(routine[step.a].value, *right);
  const bool is_taken = step.op == Op::JumpIfLess ? order < 0
                        : step.op == Op::JumpIfLessEqual
                            ? order <= 0
                            : (order == 0) == (step.op == Op::JumpIfZero || step.op == Op::JumpIfEqual);
  if (is_taken) {
    step.op = Op::Jump;
  } else {
    erase(step);
  }
}

}  // namespace

void fold_constants(Routine& routine) {
  for (Step& step : routine.steps)
    is_jump(step.op) ? fold_jump(routine, step) : fold_arithmetic(routine, step);
  drop_deleted(routine);
}

}  // namespace bc::ir
