// The variables that steer arithmetic and printing, and the choices made at start-up.
#pragma once

#include <cstddef>
#include <cstdint>

#include "syntax/extensions.h"

namespace bc::vm {

inline constexpr std::int64_t kMaxScale = 2147483647;
inline constexpr std::int64_t kMaxIbase = 36;
inline constexpr std::int64_t kMaxObase = 2147483647;
inline constexpr std::size_t kDefaultLineLength = 70;

struct Settings {
  std::size_t scale = 0;
  unsigned ibase = 10;
  unsigned obase = 10;
};

struct Configuration {
  Settings initial;
  syntax::ExtensionPolicy policy = syntax::ExtensionPolicy::Allow;
  // With the backslash and the newline; 0 for no wrapping.
  std::size_t line_length = kDefaultLineLength;
  bool math_library = false;
  bool leading_zero = false;
  bool global_stacks = false;

  bool is_posix() const { return policy == syntax::ExtensionPolicy::Refuse; }
};

}  // namespace bc::vm
