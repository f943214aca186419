// The instructions that are too rare or too slow to gain from being inside the loop.
#include <algorithm>
#include <limits>

#include "diagnostics/diagnostic.h"
#include "number/error.h"
#include "number/value/arithmetic.h"
#include "syntax/extensions.h"
#include "vm/machine.h"

namespace bc::vm {
namespace {

using ir::Op;
using ir::Setting;

// The value without its fraction, or the nearest that a word holds.
std::int64_t saturate(const Value& value) {
  constexpr std::int64_t kLargest = std::numeric_limits<std::int64_t>::max();
  if (value.is_integer_word()) return value.word();
  return value.to_integer().value_or(value.is_negative() ? -kLargest : kLargest);
}

std::string notation_advice(std::int64_t base) {
  const std::string digit = std::to_string(base);
  return std::string("; for ") + (base == 0 ? "scientific" : "engineering") + " notation use -O " + digit +
         ", output(x," + digit + ") under -l, or --std=bsd";
}

[[gnu::cold]] std::string range_warning(std::string_view name, std::int64_t asked, std::int64_t given) {
  const std::string fault = asked < 0 ? "negative " + std::string(name)
                                      : std::string(name) + (asked < given ? " too small" : " too large");
  const bool names_notation = name == "obase" && (asked == 0 || asked == 1);
  return fault + ", set to " + std::to_string(given) + (names_notation ? notation_advice(asked) : "");
}

// The right operand of @, << or >>.
std::int64_t place_count(const Value& value) {
  if (value.is_negative() || !value.is_whole())
    throw RuntimeError("A count of places must be a whole number, 0 or more");
  const std::int64_t count = saturate(value);
  require_digits_fit(static_cast<double>(count));
  return count;
}

}  // namespace

void Machine::execute_rare(const Instruction& instruction) {
  current_ = &instruction;
  const Registers r = storage_.registers();
  const auto [op, a, b, c] = instruction;
  switch (op) {
    case Op::String: return void(r[a] = Value::from_text(chunk().strings[b]));
    case Op::AddTerms:
      return add_terms(r[a], r[a], chunk().text->slice(b, c), storage_.frame().base, digit_rule());
    case Op::Places: return with_scale(r[a], r[b], place_count(r[c]));
    case Op::ShiftLeft: return move_point(r[a], r[b], place_count(r[c]));
    case Op::ShiftRight: return move_point(r[a], r[b], -place_count(r[c]));
    case Op::Truncate: return with_scale(r[a], r[b], 0);
    case Op::Sqrt: return root(r[a], r[b]);
    case Op::Length: return r[a].set_word(r[b].length());
    case Op::ScaleOf: return r[a].set_word(r[b].scale());
    case Op::ArrayLength: return r[a].set_word(storage_.array(b).length());
    case Op::LoadSetting: return r[a].set_word(setting(static_cast<Setting>(b)));
    case Op::Stream: return printer_.stream(r[a]);
    case Op::Print: remember(r[a]); return printer_.item(r[a], settings_.obase);
    case Op::PrintResult:
      if (site_of((&instruction)[-1]).link.is_void) return;
      [[fallthrough]];
    case Op::PrintLine: remember(r[a]); return printer_.result(r[a], settings_.obase);
    case Op::PrintText: return printer_.text(chunk().strings[b]);
    case Op::Read:
      if (const std::string doubt = library_.read(r[a]); !doubt.empty()) warn(doubt);
      return;
    case Op::Random: return r[a].set_word(library_.random());
    case Op::WarnOfLargeDigit: return warn_of_large_digit(instruction);
    default: return warn_of_misspelt_number(instruction);
  }
}

std::size_t Machine::subscript(const Instruction& access) {
  const std::int64_t index = saturate(storage_.registers()[access.c]);
  if (index < 0 || index > std::int64_t{Array::kMaxSubscript}) {
    throw RuntimeError("Array " + spelling(access.b) + " subscript out of bounds. It must be from 0 to " +
                       std::to_string(Array::kMaxSubscript));
  }
  return static_cast<std::size_t>(index);
}

void Machine::load_element(const Instruction& access, Value& out) {
  const std::size_t index = subscript(access);
  storage_.array(access.b).load(index, out);
}

void Machine::store_element(const Instruction& access, const Value& value) {
  const std::size_t index = subscript(access);
  storage_.array(access.b).store(index, value);
}

void Machine::raise(const Instruction& instruction) {
  current_ = &instruction;
  const Registers r = storage_.registers();
  const Value& exponent = r[instruction.c];
  const auto whole = exponent.to_integer();
  if (!whole) throw RuntimeError("exponent too large in raise: the limit is 9223372036854775807");
  if (!exponent.is_whole()) {
    warn(configuration_.is_posix()
             ? "non-zero scale in exponent: its fraction is ignored"
             : "non-zero scale in exponent: its fraction is ignored; under -l, p(x,y) takes any power");
  }
  power(r[instruction.a], r[instruction.b], *whole, settings_.scale);
}

void Machine::root(Value& out, const Value& operand) const {
  // GNU bc gives these two roots a scale of 0, where POSIX makes no exception.
  if (!configuration_.is_posix()) {
    if (operand.is_zero()) return out.set_word(0);
    if (holds(operand, std::equal_to(), Value(1))) return out.set_word(1);
  }
  square_root(out, operand, settings_.scale);
}

std::int64_t Machine::setting(Setting which) const {
  switch (which) {
    case Setting::Scale: return static_cast<std::int64_t>(settings_.scale);
    case Setting::Ibase: return settings_.ibase;
    case Setting::Obase: return settings_.obase;
    case Setting::History: break;
  }
  return history_;
}

inline std::int64_t Machine::clamp_setting(std::string_view name, const Value& value, std::int64_t least,
                                           std::int64_t most) {
  const std::int64_t asked = saturate(value);
  const std::int64_t given = std::clamp(asked, least, most);
  if (given != asked) warn(range_warning(name, asked, given));
  return given;
}

void Machine::store_setting(const Instruction& instruction, Setting which) {
  current_ = &instruction;
  const Value& value = storage_.registers()[instruction.a];
  switch (which) {
    case Setting::Scale:
      settings_.scale = clamp_setting("scale", value, 0, kMaxScale);
      scale_was_set_ = scale_was_set_ || !storage_.in_call();
      return;
    case Setting::Obase:
      settings_.obase = clamp_setting("obase", value, configuration_.least_obase(), kMaxObase);
      return;
    case Setting::History:
      history_ =
          value.is_negative() ? -1 : clamp_setting("history", value, 0, std::numeric_limits<int>::max());
      return;
    case Setting::Ibase: break;
  }
  if (configuration_.standard.policy != ExtensionPolicy::Allow &&
      saturate(value) > syntax::kLargestPosixIbase) {
    if (configuration_.is_posix()) throw RuntimeError(std::string(syntax::kLargeIbaseRefusal));
    warn(syntax::kLargeIbaseWarning);
  }
  settings_.ibase = clamp_setting("ibase", value, 2, kMaxIbase);
  storage_.block_frame().base = settings_.ibase;
  if (!storage_.in_call() && block_->constants_base != settings_.ibase)
    load_constants(*block_, settings_.ibase);
}

void Machine::remember(const Value& printed) {
  if (!printed.is_string()) storage_.registers()[ir::Program::kLast] = printed;
}

void Machine::show_watches(const Instruction& instruction) {
  const Registers r = storage_.registers();
  const auto position = static_cast<std::uint32_t>(&instruction - chunk().code.data());
  auto watch = std::ranges::lower_bound(chunk().watches, position, {}, &ir::Watch::position);
  chunk().code[position].op = watch->replaced;
  for (; watch != chunk().watches.end() && watch->position == position; ++watch) {
    host_.watch({watch->node, r[watch->left], r[watch->right], settings_, scale_was_set_});
  }
}

void Machine::warn_of_large_digit(const Instruction& instruction) {
  const std::string_view number = chunk().text->slice(instruction.b, instruction.c);
  const unsigned base = storage_.frame().base;
  if (const std::size_t large = find_large_digit(number, base); large != number.npos) {
    warn("in " + abridge(number) + " the digit " + number[large] + " is too large for base " +
         std::to_string(base) + ", and BSD bc takes it at face value");
  }
  // A loop pays for this once.
  Instruction& spent = chunk().code[&instruction - chunk().code.data()];
  spent.op = Op::Jump;
  spent.aim(&spent + 1);
}

void Machine::warn_of_misspelt_number(const Instruction& instruction) {
  // Both forms are valid POSIX, which must raise nothing.
  if (configuration_.is_posix() || instruction.c == 0) return;
  const std::string written = abridge(chunk().text->slice(instruction.b, instruction.c));
  std::string meant = written;
  if (instruction.op == Op::WarnOfCapitalE && storage_.frame().base == 10) {
    std::ranges::replace(meant, 'E', 'e');
    warn("the E in " + written + " is read as a digit; for an exponent write " + meant);
  } else if (instruction.op == Op::WarnOfHexName && settings_.ibase == 16) {
    for (char& c : meant) c = c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c;
    warn(written + " is a variable that was never assigned; hexadecimal digits are upper case: " + meant);
  } else {
    return;
  }
  // Once is enough, even in a loop.
  chunk().code[&instruction - chunk().code.data()].c = 0;
}

}  // namespace bc::vm
