// The instructions that are too rare or too slow to gain from being inside the interpreter's loop.
#include "diagnostics/messages.h"
#include "ir/numerals.h"
#include "ir/packed_chain.h"
#include "number/error.h"
#include "number/value/arithmetic.h"
#include "vm/interpreter/fast_paths.h"
#include "vm/machine.h"

namespace bc::vm {

void Machine::read_number(Value& out, std::string_view spelling) const {
  ir::read_numeral(out, spelling, stack_.top().base, configuration_);
}

void Machine::read_in_other_base(const Instruction& short_number) {
  read_number(storage_.registers()[short_number.a], ir::ShortSpelling(short_number).text());
}

// The cache is three registers: the spelling, the base that it was last read in, and the value there.
void Machine::refresh_cached_number(ir::Register cache) {
  Value* const registers = &storage_.registers()[cache];
  read_number(registers[2], registers[0].text());
  registers[1].set_word(stack_.top().base);
}

void Machine::raise(const Instruction& power_instruction) {
  const Registers r = storage_.registers();
  const auto [op, scale, a, b, c] = power_instruction;
  const auto whole = r[c].to_integer();
  if (!whole) throw RuntimeError("exponent too large in raise: the limit is 9223372036854775807");
  if (!r[c].is_whole() && !configuration_.rules.allowed.has(Rule::FractionalExponent)) {
    warn(power_instruction, exponent_has_fraction(!configuration_.standard.objects_to(kBsdOnly)));
  }
  power(r[a], r[b], *whole, static_cast<std::size_t>(r[scale].word()));
}

void Machine::root(Value& out, const Value& operand, std::size_t scale) const {
  // GNU bc gives these two roots a scale of 0, where POSIX makes no exception.
  if (!configuration_.is_posix()) {
    if (operand.is_zero()) return out.set_word(0);
    if (holds(operand, std::equal_to(), Value(1))) return out.set_word(1);
  }
  square_root(out, operand, scale);
}

// The right operand of @, << or >>.
std::int64_t Machine::place_count(const Value& value) {
  if (value.is_negative() || !value.is_whole())
    throw RuntimeError("A count of places must be a whole number, 0 or more");
  const std::int64_t count = saturate(value);
  require_digits_fit(static_cast<double>(count));
  return count;
}

std::size_t Machine::subscript(const Instruction& access) {
  const std::int64_t index = saturate(storage_.registers()[access.c]);
  if (index >= 0 && index <= std::int64_t{Array::kMaxSubscript}) return static_cast<std::size_t>(index);
  const ir::Optimised* const optimised = running().optimised;
  const ir::NameId name = optimised != nullptr ? optimised->origins[&access - optimised->code.data()].array
                                               : program_.use(access.b).id;
  throw RuntimeError(subscript_out_of_range(program_.names()[name], Array::kMaxSubscript));
}

void Machine::load_element(const Instruction& access, Value& out) {
  const std::size_t index = subscript(access);
  Array& array = storage_.registers().array(access.b);
  const ir::Optimised* const optimised = running().optimised;
  if (optimised != nullptr && index >= array.length() &&
      optimised->origins[&access - optimised->code.data()].is_borrowed) {
    return out.set_word(0);
  }
  array.load(index, out);
}

void Machine::store_element(const Instruction& access, const Value& value) {
  const std::size_t index = subscript(access);
  storage_.registers().array(access.b).store(index, value);
}

void Machine::add_local_array(ir::Register target, Array* original) {
  storage_.registers().set_array(target, storage_.add_local_array(original, stack_.top().depth));
}

void Machine::print(const Value& value, bool ends_line) {
  if (!value.is_string()) storage_.registers()[ir::kLast] = value;
  ends_line ? printer_.result(value, settings_.obase) : printer_.item(value, settings_.obase);
}

// For the PrintResult that follows a call.
bool Machine::was_void_call(const Instruction& instruction) const {
  const ir::CallSite& site = site_of((&instruction)[-1]);
  return site.callee != nullptr ? site.callee->is_void
                                : static_cast<const builtins::Builtin*>(site.builtin)->is_void();
}

void Machine::read(const Instruction& instruction) {
  Value number;
  const std::string warning = library_.read(number);
  if (!warning.empty()) warn(instruction, warning);
  storage_.registers()[instruction.a] = std::move(number);
}

void Machine::show_watch(const Instruction& instruction) {
  ir::Watch& watch = *running().watches[instruction.c];
  if (watch.is_spent) return;
  const Registers r = storage_.registers();
  const std::string warning = watch.observe({r[instruction.a], r[instruction.b], settings_, stack_.top().base,
                                             !r[ir::kScaleWasSet].is_zero(), *this});
  if (!warning.empty()) warn(instruction, warning);
}

const ir::Instruction* Machine::run_chain(const Instruction& instruction) {
  ir::PackedChain& chain = *running().chains[instruction.c];
  const Registers r = storage_.registers();
  r[chain.temporaries[0]] = r[instruction.b];
  chain.start(instruction, running());
  stack_.top().running = &chain;
  return next_piece();
}

const ir::Instruction* Machine::next_piece() {
  auto& chain = static_cast<ir::PackedChain&>(running());
  if (chain.unpack()) return chain.code.data();
  const Registers r = storage_.registers();
  r[chain.call().a] = std::move(r[chain.temporaries[0]]);
  stack_.top().running = &chain.caller();
  return &chain.call() + 1;
}

}  // namespace bc::vm
