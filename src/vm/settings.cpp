// scale, ibase, obase and history, as a program reads and assigns them.
#include <algorithm>

#include "diagnostics/messages.h"
#include "diagnostics/runtime_error.h"
#include "syntax/extensions.h"
#include "vm/interpreter/fast_paths.h"
#include "vm/machine.h"
#include "vm/setting_range.h"

namespace bc::vm {

using syntax::SettingName;

std::int64_t Machine::setting(SettingName which) const {
  switch (which) {
    case SettingName::Scale: return static_cast<std::int64_t>(settings_.scale);
    case SettingName::Ibase: return settings_.ibase;
    case SettingName::Obase: return settings_.obase;
    case SettingName::History: break;
  }
  return history_;
}

inline std::int64_t Machine::within_range(const Instruction& at, SettingName which) {
  const SettingRange range = range_of(which, configuration_);
  const std::int64_t asked = saturate(storage_.registers()[at.a]);
  const std::int64_t given = std::clamp(asked, range.least, range.most);
  if (given != asked && !configuration_.rules.allowed.has(Rule::Range)) [[unlikely]] {
    warn(at, setting_out_of_range(range.name, asked, given, configuration_.standard.objects_to(kBsdOnly)));
  }
  return given;
}

void Machine::store_setting(const Instruction& instruction, SettingName which) {
  const Value& value = storage_.registers()[instruction.a];
  switch (which) {
    case SettingName::Scale: set_scale(within_range(instruction, which)); return;
    case SettingName::Obase: settings_.obase = within_range(instruction, which); return;
    case SettingName::History: history_ = value.is_negative() ? -1 : within_range(instruction, which); return;
    case SettingName::Ibase: break;
  }
  if (configuration_.standard.dialects.has(Dialect::Posix) && saturate(value) > syntax::kLargestPosixIbase) {
    if (configuration_.is_posix()) throw RuntimeError(std::string(syntax::kLargeIbaseRefusal));
    if (!configuration_.rules.allowed.has(Rule::Range)) warn(instruction, syntax::kLargeIbaseWarning);
  }
  set_ibase(within_range(instruction, which));
}

}  // namespace bc::vm
