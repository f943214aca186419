#include "ir/passes/translate.h"

#include <algorithm>

#include "ir/numerals.h"
#include "ir/passes/borrowed_arrays.h"

namespace bc::ir {
namespace {

class Translator {
 public:
  Translator(Routine& routine, const Chunk& code, std::unordered_map<Register, Slot> locals,
             std::uint32_t inlined_call)
      : routine_(routine), code_(code), slots_(std::move(locals)), inlined_call_(inlined_call) {}

  Steps translate(std::uint32_t start) {
    if (start != 0)
      steps_.push_back(
          {{Op::Jump, kScale, 0, 0, label_of(&code_.code[start - 1])}, code_.offsets[start - 1], {}});
    for (const Instruction& instruction : code_.code) {
      if (is_jump(instruction.op)) label_of(instruction.target());
      // A version that takes over in a loop has its copies already.
      if (instruction.op == Op::CopyArray && start == 0 &&
          can_borrow(routine_, *code_.function, instruction.b))
        borrowed_.push_back(instruction.b);
    }
    for (const Instruction& instruction : code_.code) {
      Step step{instruction, code_.offsets[&instruction - code_.code.data()], {inlined_call_, 0}};
      if (const auto label = labels_.find(&instruction); label != labels_.end())
        steps_.push_back(step.beside(Op::Label, label->second));
      if (!is_needed(instruction)) continue;
      step = translated(instruction, step);
      // A number's temporary is written only here, so its readers can have the constant instead.
      const bool is_number = instruction.op == Op::ShortNumber || instruction.op == Op::Number;
      if (is_number && step.op == Op::Move &&
          routine_.program.use(instruction.a).role == Program::Role::Private) {
        slots_[instruction.a] = step.b;
      } else {
        steps_.push_back(std::move(step));
      }
    }
    return std::move(steps_);
  }

 private:
  LabelId label_of(const Instruction* target) {
    const auto known = labels_.find(target);
    return known != labels_.end() ? known->second : labels_[target] = routine_.add_label();
  }

  Slot slot_of(Register r) {
    const auto known = slots_.find(r);
    return known != slots_.end() ? known->second : routine_.fixed(r);
  }

  // For a PrintResult. Null if the call before it is to no function of the user's.
  const Function* callee_before(const Instruction& print) const {
    return routine_.program.callee(site_of((&print)[-1]));
  }

  bool is_borrowed(Register array) const { return std::ranges::count(borrowed_, array) != 0; }

  bool is_needed(const Instruction& instruction) const {
    if (instruction.op == Op::Watch) return !code_.watches[instruction.c]->is_spent;
    if (instruction.op == Op::PrintResult)
      return callee_before(instruction) == nullptr || !callee_before(instruction)->is_void;
    if (instruction.op == Op::CopyArray) return !is_borrowed(instruction.b);
    return instruction.op != Op::Enter && instruction.op != Op::Loop;
  }

  Step translated(const Instruction& instruction, Step step) {
    const Op op = instruction.op;
    if (facts_of(op).operands[1] == 'n') {
      step.origin.array = routine_.program.use(instruction.b).id;
      step.origin.is_borrowed = is_borrowed(instruction.b);
    }
    if (op == Op::Call) {
      step.site = &site_of(instruction);
      step.arguments = step.site->arguments;
    }
    for_each_slot_read(step, [&](std::uint32_t& operand) { operand = slot_of(operand); });
    if (has_result(op)) {
      const bool is_new_value =
          op != Op::Merge && routine_.program.use(step.a).role == Program::Role::Private;
      step.a = is_new_value ? slots_[step.a] = routine_.add_temporary() : slot_of(step.a);
    }
    if (is_jump(op)) step.c = label_of(instruction.target());

    Optimised& result = *routine_.result;
    if (op == Op::Merge) step.op = Op::Move;
    if (op == Op::ShortNumber) return number(step, ShortSpelling(instruction).text());
    if (op == Op::Number) return number(step, code_.text_of(instruction));
    if (op == Op::String) {
      const std::string_view text = code_.text_of(instruction);
      return step.with(Op::Move, step.a,
                       routine_.constant(Value::from_text(text), '"' + std::string(text) + '"'));
    }
    if (op == Op::StoreSetting && static_cast<syntax::SettingName>(step.b) == syntax::SettingName::Scale)
      step.op = Op::StoreScale;
    if (op == Op::PrintResult && callee_before(instruction) != nullptr) step.op = Op::PrintLine;
    if (op == Op::PrintText) {
      step.c = result.texts.size();
      result.texts.append(code_.text_of(instruction));
    } else if (op == Op::Watch) {
      step.c = result.watches.size();
      result.watches.push_back(code_.watches[instruction.c]);
    } else if (op == Op::RunChain) {
      step.c = result.chains.size();
      result.chains.push_back(code_.chains[instruction.c]);
    }
    return step;
  }

  Step number(const Step& step, std::string_view spelling) {
    // A longer one may take time to read, and may never be reached.
    constexpr std::size_t kLongestConstant = 1000;
    // A function's numbers keep the base of its call. An exponent may fail, and must do so in its turn.
    const bool is_base_fixed = routine_.plain.function != nullptr || !routine_.changes_base;
    const bool has_exponent = spelling.find('e') != spelling.npos && !spelling.starts_with("0x");
    const bool is_short_exponent =
        has_exponent && routine_.base == 10 && spelling.size() - spelling.find('e') <= 3;
    if (!is_base_fixed || spelling.size() > kLongestConstant || (has_exponent && !is_short_exponent)) {
      return step.with(Op::CachedNumber, step.a, routine_.add_cache(spelling));
    }
    Value value;
    read_numeral(value, spelling, routine_.base, routine_.program.configuration());
    return step.with(Op::Move, step.a, routine_.constant(value, std::string(spelling)));
  }

  Routine& routine_;
  const Chunk& code_;
  // For the renamed locals, and the latest value of each temporary.
  std::unordered_map<Register, Slot> slots_;
  const std::uint32_t inlined_call_;
  std::unordered_map<const Instruction*, LabelId> labels_;
  std::vector<Register> borrowed_;
  Steps steps_;
};

}  // namespace

Steps translate(Routine& routine, const Chunk& code, std::unordered_map<Register, Slot> locals,
                std::uint32_t inlined_call, std::uint32_t start) {
  return Translator(routine, code, std::move(locals), inlined_call).translate(start);
}

}  // namespace bc::ir
