// scale, ibase, obase and history, as a program reads and assigns them.
#include <algorithm>
#include <limits>

#include "diagnostics/runtime_error.h"
#include "syntax/extensions.h"
#include "vm/fast_paths.h"
#include "vm/machine.h"

namespace bc::vm {
namespace {

using syntax::SettingName;

std::string notation_advice(std::int64_t base) {
  const std::string digit = std::to_string(base);
  return std::string("; for ") + (base == 0 ? "scientific" : "engineering") + " notation use -O " + digit +
         ", output(x," + digit + "), or --std=bsd";
}

[[gnu::cold]] std::string range_warning(std::string_view name, std::int64_t asked, std::int64_t given) {
  const std::string fault = asked < 0 ? "negative " + std::string(name)
                                      : std::string(name) + (asked < given ? " too small" : " too large");
  const bool names_notation = name == "obase" && (asked == 0 || asked == 1);
  return fault + ", set to " + std::to_string(given) + (names_notation ? notation_advice(asked) : "");
}

}  // namespace

std::int64_t Machine::setting(SettingName which) const {
  switch (which) {
    case SettingName::Scale: return static_cast<std::int64_t>(settings_.scale);
    case SettingName::Ibase: return settings_.ibase;
    case SettingName::Obase: return settings_.obase;
    case SettingName::History: break;
  }
  return history_;
}

inline std::int64_t Machine::within_range(const Instruction& at, std::string_view name, std::int64_t least,
                                          std::int64_t most) {
  const std::int64_t asked = saturate(storage_.registers()[at.a]);
  const std::int64_t given = std::clamp(asked, least, most);
  if (given != asked) warn(at, range_warning(name, asked, given));
  return given;
}

void Machine::store_setting(const Instruction& instruction, SettingName which) {
  const Value& value = storage_.registers()[instruction.a];
  switch (which) {
    case SettingName::Scale:
      set_scale(within_range(instruction, "scale", 0, kMaxScale));
      scale_was_set_ = scale_was_set_ || (running().function == nullptr && running().optimised == nullptr);
      return;
    case SettingName::Obase:
      settings_.obase = within_range(instruction, "obase", configuration_.least_obase(), kMaxObase);
      return;
    case SettingName::History:
      history_ =
          value.is_negative() ? -1 : within_range(instruction, "history", 0, std::numeric_limits<int>::max());
      return;
    case SettingName::Ibase: break;
  }
  if (configuration_.standard.dialects.has(Dialect::Posix) && saturate(value) > syntax::kLargestPosixIbase) {
    if (configuration_.is_posix()) throw RuntimeError(std::string(syntax::kLargeIbaseRefusal));
    warn(instruction, syntax::kLargeIbaseWarning);
  }
  set_ibase(within_range(instruction, "ibase", 2, kMaxIbase));
}

}  // namespace bc::vm
