// The values that a setting can take. Any other is brought into the range, with a warning.
#pragma once

#include <cstdint>
#include <limits>
#include <string_view>

#include "dialect/configuration.h"
#include "syntax/ast.h"

namespace bc::vm {

struct SettingRange {
  std::string_view name;
  std::int64_t least;
  std::int64_t most;
};

inline SettingRange range_of(syntax::SettingName which, const Configuration& configuration) {
  switch (which) {
    case syntax::SettingName::Scale: return {"scale", 0, kMaxScale};
    case syntax::SettingName::Ibase: return {"ibase", 2, kMaxIbase};
    case syntax::SettingName::Obase: return {"obase", configuration.least_obase(), kMaxObase};
    case syntax::SettingName::History: break;
  }
  return {"history", 0, std::numeric_limits<int>::max()};
}

}  // namespace bc::vm
