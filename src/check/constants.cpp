#include "check/constants.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "check/advice.h"
#include "number/error.h"
#include "number/value/arithmetic.h"
#include "number/value/literal.h"
#include "syntax/extensions.h"
#include "syntax/walk.h"
#include "vm/array.h"

namespace bc::check {
namespace {

using namespace syntax;

std::int64_t whole_part(const Value& value) {
  constexpr std::int64_t kLargest = std::numeric_limits<std::int64_t>::max();
  return value.to_integer().value_or(value.is_negative() ? -kLargest : kLargest);
}

unsigned as_base(const Value& value) {
  return static_cast<unsigned>(std::clamp<std::int64_t>(whole_part(value), 2, kMaxIbase));
}

}  // namespace

void Constants::enter(std::optional<syntax::NameId> function) {
  function_ = function;
  function_has_branched_ = false;
  explained_ = nullptr;
}

void Constants::visit(const Node& node) {
  if (const auto* number = node.as<Number>(); number != nullptr && &node != explained_) {
    check_number(node.offset, text_.slice(node.offset, number->length));
  }
  if (node.is<If>()) function_has_branched_ = function_.has_value();
  if (const auto operation = operation_of(node)) {
    if (operation->op == Arithmetic::Divide || operation->op == Arithmetic::Modulo)
      check_divisor(node, *operation);
    if (operation->op == Arithmetic::Power) {
      judge(node.offset, operation->right, [](const Value& exponent) -> Verdict {
        if (exponent.is_whole()) return {};
        return Fault{Level::Warning, "non-zero scale in exponent: its fraction is ignored"};
      });
    }
  }
  if (const auto* element = node.as<Element>()) {
    judge(node.offset, element->subscript, [](const Value& subscript) -> Verdict {
      const std::int64_t index = whole_part(subscript);
      if (index >= 0 && std::cmp_less_equal(index, vm::Array::kMaxSubscript)) return {};
      return Fault{Level::Error, "subscript out of bounds: it must be from 0 to " +
                                     std::to_string(vm::Array::kMaxSubscript)};
    });
  }
  if (node.is<Assign>()) return check_setting(*node.as<Assign>());
  if (is_setting(tree_[assigned_place(node)], SettingName::Ibase)) note_new_base(kNoNode);
}

void Constants::check_number(Offset offset, std::string_view number) {
  const std::optional<unsigned> base = function_ ? configuration_.initial.ibase : base_;
  if (!base) return;
  Fault fault{Level::Warning, {}};
  bool needs_a_call = true;
  if (const std::size_t length = capital_exponent_length(text_.from(offset));
      *base == 10 && length >= number.size()) {
    const std::string written = abridge(text_.slice(offset, length));
    std::string meant = written;
    std::ranges::replace(meant, 'E', 'e');
    const bool has_exponents = !configuration_.standard.objects_to(kBsdOnly);
    fault.message = "the E in " + written + " is read as a digit; for an exponent " +
                    (has_exponents ? "write " + meant : "multiply by a power of ten");
    // 3E8 may well be hexadecimal.
    needs_a_call = written.find_first_of(".+-") == written.npos;
  } else if (*base != 10 && number.find('e') != number.npos && !number.starts_with("0x")) {
    fault = {Level::Error, "an exponent needs ibase ten; if this 'e' is a digit, write it in upper case"};
  } else {
    fault.message = explain_large_digit(number, *base, configuration_);
  }
  if (fault.message.empty()) return;
  if (!function_) return findings_.add(findings_.place(offset), fault.level, std::move(fault.message));
  presumed_.push_back({findings_.place(offset), std::move(fault), *function_, needs_a_call});
}

void Constants::check_divisor(const Node& node, const Binary& operation) {
  // bc has no statement that fails, so scripts write `1/0` for one, or `if (x < 0) return 1/0`.
  const Node& dividend = tree_[operation.left];
  const bool is_idiom =
      dividend.is<Number>() && dividend.as<Number>()->length == 1 && text_.from(dividend.offset)[0] <= '1';
  if (is_idiom && tree_[node.parent].is<ExpressionStatement, Print>()) return;
  const bool is_deliberate = is_idiom && function_has_branched_;
  judge(node.offset, operation.right, [&](const Value& divisor) -> Verdict {
    if (!divisor.is_zero()) return {};
    return Fault{is_deliberate ? Level::Warning : Level::Error,
                 std::string(operation.op == Arithmetic::Divide ? "Divide" : "Modulo") + " by zero" +
                     (is_deliberate ? ": a call that comes this way ends in an error" : "")};
  });
}

void Constants::check_setting(const Assign& assignment) {
  const Node& setting = tree_[assignment.place];
  if (!setting.is<Setting>() || is_setting(setting, SettingName::History)) return;
  const SettingName which = setting.as<Setting>()->which;
  if (which == SettingName::Ibase) note_new_base(assignment.value);
  // A function's numbers keep the base of its call, whatever it assigns.
  const Node& value = tree_[assignment.value];
  if (which != SettingName::Scale && value.is<Number>() && !function_ && base_) {
    std::string why = explain_misread_base(which == SettingName::Ibase ? "ibase" : "obase",
                                           text_.slice(value.offset, value.as<Number>()->length), *base_);
    if (!why.empty()) {
      findings_.add(findings_.place(setting.offset), Level::Warning, std::move(why));
      explained_ = &value;
      // POSIX's refusal matters more than its cause.
      if (!configuration_.is_posix()) return;
    }
  }
  judge(setting.offset, assignment.value, [&](const Value& given) { return rate_setting(which, given); });
}

void Constants::note_new_base(NodeId value) {
  const unsigned first = configuration_.initial.ibase;
  const std::optional<Value> given = constant(value, first);
  // A value out of range is reported, and must not hide its own report.
  const bool is_faulty = function_ && given && rate_setting(SettingName::Ibase, *given);
  base_varies_ = base_varies_ || !given || (as_base(*given) != first && !is_faulty);
}

Constants::Verdict Constants::rate_setting(SettingName setting, const Value& value) const {
  const std::int64_t asked = whole_part(value);
  if (setting == SettingName::Ibase && asked > syntax::kLargestPosixIbase &&
      configuration_.standard.objects_to(kAllButPosix)) {
    if (configuration_.is_posix()) return Fault{Level::Error, std::string(syntax::kLargeIbaseRefusal)};
    if (asked <= kMaxIbase) return Fault{Level::Warning, std::string(syntax::kLargeIbaseWarning)};
  }
  const std::string name = setting == SettingName::Scale   ? "scale"
                           : setting == SettingName::Ibase ? "ibase"
                                                           : "obase";
  const std::int64_t least = setting == SettingName::Scale   ? 0
                             : setting == SettingName::Ibase ? 2
                                                             : configuration_.least_obase();
  const std::int64_t most = setting == SettingName::Scale   ? kMaxScale
                            : setting == SettingName::Ibase ? kMaxIbase
                                                            : kMaxObase;
  const std::int64_t given = std::clamp(asked, least, most);
  if (given == asked) return {};
  const std::string fault =
      asked < 0 ? "negative " + name : name + (asked < given ? " too small" : " too large");
  return Fault{Level::Warning, fault + ", set to " + std::to_string(given)};
}

void Constants::judge(Offset offset, NodeId operand, const std::function<Verdict(const Value&)>& rate) {
  const auto verdict_in = [&](unsigned base) -> Verdict {
    const std::optional<Value> value = constant(operand, base);
    return value ? rate(*value) : Verdict();
  };
  const bool is_base_known = !function_ && base_;
  // A number's size moves one way with the base, so what holds in the two extremes holds between them.
  Verdict fault = verdict_in(is_base_known ? *base_ : 2);
  if (fault && (is_base_known || fault == verdict_in(kMaxIbase))) {
    return findings_.add(findings_.place(offset), fault->level, std::move(fault->message));
  }
  if (!function_) return;
  fault = verdict_in(configuration_.initial.ibase);
  if (fault) presumed_.push_back({findings_.place(offset), std::move(*fault), *function_, false});
}

// A number, perhaps with signs.
std::optional<Value> Constants::constant(NodeId id, unsigned base) const {
  // Longer ones, and longer exponents, are not worth their memory.
  constexpr std::size_t kLongest = 100;
  constexpr std::size_t kLongestExponent = 4;
  bool is_negative = false;
  for (; is_unary(tree_[id], UnaryOperator::Negate) || is_unary(tree_[id], UnaryOperator::Plus); --id) {
    is_negative ^= is_unary(tree_[id], UnaryOperator::Negate);
  }
  if (!tree_[id].is<Number>() || tree_[id].as<Number>()->length > kLongest) return {};
  const std::string_view number = text_.slice(tree_[id].offset, tree_[id].as<Number>()->length);
  if (const std::size_t mark = number.find('e'); mark != number.npos && !number.starts_with("0x")) {
    if (base != 10 || number.size() - mark > kLongestExponent) return {};
  }
  try {
    Value value;
    parse_literal(value, number, base, LiteralOrigin::Program,
                  configuration_.clamps_digits ? DigitRule::Clamp : DigitRule::FaceValue);
    if (is_negative) negate(value, value);
    return value;
  } catch (const RuntimeError&) {
    return {};
  }
}

std::optional<unsigned> Constants::base_set_by(NodeId statement) const {
  bool sets_base = false;
  for (; tree_[statement].is<Assign>(); --statement) {
    const Node& place = tree_[assigned_place(tree_[statement])];
    if (place.is<Element>()) return {};
    sets_base = sets_base || is_setting(place, SettingName::Ibase);
  }
  if (!sets_base) return {};
  const std::optional<Value> least = constant(statement, base_.value_or(2));
  const std::optional<Value> most = constant(statement, base_.value_or(kMaxIbase));
  if (!least || !most || as_base(*least) != as_base(*most)) return {};
  return as_base(*least);
}

void Constants::expect_any_base() {
  base_.reset();
  base_varies_ = has_unread_base_ = true;
}

void Constants::note_call(syntax::NameId callee) {
  if (!function_ && base_ == configuration_.initial.ibase) called_in_first_base_.insert(callee);
}

void Constants::finish(const std::vector<bool>& is_called) {
  for (Presumed& each : presumed_) {
    const bool holds = called_in_first_base_.contains(each.function) ||
                       (!base_varies_ && (!each.needs_a_call || is_called[each.function]));
    if (holds) findings_.add(each.place, each.fault.level, std::move(each.fault.message));
  }
}

}  // namespace bc::check
